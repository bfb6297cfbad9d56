// What a debugger and a profiler show of a running program.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, codeOf, compileAndRun, inFolder, node } from "../support/process.js";
import { debug, debugNode } from "./debugger.js";

/** Calls `work` at the first stop on `line`. */
function stoppedAt(source, line, work, options = {}) {
  const stop = async (session) => {
    expect(await session.breakAt(line)).toBe(line);
    await session.go();
    expect(session.line).toBe(line);
    return work(session);
  };
  return debug(source, stop, options);
}

const AREA = `= area {
  = class * width height
  ~ ( 7 ) {
    ;; + class _
  }
}
= side 3
: area [ width side height 4 ]
`;

const FACTORIAL = `= factorial {
  ? < n 2 {
    ; "bottom"
  } .
  := ? < n 2 {: 1 } {: * n : factorial [ factorial factorial n - n 1 ] }
}
;; : factorial [ factorial factorial n 3 ]
`;

describe("variables", () => {
  test("locals, parameters and the cursor have their CY names, in each frame", () =>
    stoppedAt(AREA, 4, async (session) => {
      expect(await session.value("[width, height, _]")).toEqual([3, 4, 7]);
      expect(await session.value("side", 1)).toBe(3);
    }));

  test("one that JavaScript reserves has a $ after it, and its CY name in the map", () =>
    stoppedAt(AREA, 4, async (session) => {
      expect(await session.value("class$")).toBe(12);
      expect(session.mappings.map(({ name }) => name)).toContain("class");
    }));

  test("unoptimised, they are all in the namespace", () =>
    stoppedAt(
      AREA,
      4,
      async (session) => {
        expect(await session.value("[__, _]")).toEqual([{ width: 3, height: 4, class: 12 }, 7]);
      },
      { optimize: false },
    ));

  test("lists are arrays and maps are objects, with nothing else in them", () => {
    const source = `= l ( 1 "two" ( _+ ) )\n= m [ b 2 a ( 1 ) ]\n+( l 0\n~ m { = m.c $ m }\n;; ( l m )\n`;
    return stoppedAt(source, 5, async (session) => {
      const preview = async (name) => {
        const { description, properties } = (await session.inspect(name, { generatePreview: true })).preview;
        return `${description} ${properties.map(({ name, value }) => `${name}: ${value}`).join(", ")}`;
      };
      expect(await preview("l")).toBe("Array(4) 0: 0, 1: 1, 2: two, 3: Array(1)");
      expect(await preview("m")).toBe("Object b: 2, a: Array(1), c: 3");
    });
  });

  test("a long list that has changed at its front starts at its head", () =>
    stoppedAt("= l ()\n~ 40 { +) l + _ 1 }\n-( l\n-( l\n;; l\n", 5, async (session) => {
      expect(await session.value("[l.head, l.slice(0, 3), l.slice(l.head).length]")).toEqual([
        2,
        [0, 0, 3],
        38,
      ]);
    }));
});

describe("frames", () => {
  test.each([{}, { optimize: false }])("carry the names of blocks in a recursion, %j", (options) =>
    stoppedAt(
      FACTORIAL,
      3,
      async (session) => {
        expect(session.stack).toEqual(["factorial:3", "factorial:5", "factorial:5", "main:7"]);
        expect(session.frames[0].functionName).toBe("factorial");
        const name = options.optimize === false ? "__.n" : "n";
        for (const depth of [0, 1, 2]) expect(await session.value(name, depth)).toBe(depth + 1);
      },
      options,
    ),
  );

  test("show a compiled block above the interpreted statement that calls it", () => {
    const source = `= square {\n  := * n n\n}\n= words %/ .| Args.1 "+ 1"\n;; ( \` -( words 1 : square [ n 5 ] )\n`;
    return stoppedAt(source, 2, async (session) => {
      expect(session.frames.map(({ functionName }) => functionName)).toContain("readTokens");
      expect(session.stack).toEqual(["square:2", "main:5"]);
      expect(await session.value("__.n")).toBe(5);
    });
  });

  test("a profile has the names of blocks, though the program recurses", () => {
    const source =
      "= fib {: ? < n 2 {: n } {: + : fib [ fib fib n - n 1 ] : fib [ fib fib n - n 2 ] } }\n;; : fib [ fib fib n 32 ]";
    return inFolder({ "out.js": codeOf(source) }, async (cwd) => {
      const { stdout } = await node(["--cpu-prof", "--cpu-prof-dir=profiles", "out.js"], { cwd });
      const files = readdirSync(join(cwd, "profiles"));
      const { nodes } = JSON.parse(readFileSync(join(cwd, "profiles", files[0]), "utf8"));
      expect([stdout, files.length]).toEqual(["2178309\n", 1]);
      expect(nodes.map(({ callFrame }) => callFrame.functionName)).toContain("fib");
    });
  });
});

describe("the stack", () => {
  const DEEP =
    "= down {: ? == n 0 {: 0 } {: + 1 : down [ down down n - n 1 ] } }\n;; : down [ down down n 30000 ]";
  const INSPECT = "--inspect=127.0.0.1:0";

  test("is short under a debugger, and the error says so", async () => {
    const { status, stderr } = await compileAndRun(DEEP, { flags: [INSPECT] });
    expect(status).toBe(1);
    expect(stderr).toMatch(/nested too deeply.*hint: under a debugger .* --stack-size/s);
  });

  test.skipIf(process.platform === "win32")("grows with --stack-size", async () => {
    const { stdout } = await compileAndRun(DEEP, { flags: [INSPECT, "--stack-size=7000"] });
    expect(stdout).toBe("30000\n");
  });

  test("is short for a program that is piped into node, and the error says so", async () => {
    expect((await node([], { input: codeOf(DEEP) })).stderr).toMatch(
      /hint: piped into node.* run it from a file\n$/,
    );
  });
});

describe("a debugger stops", () => {
  test.each([
    ["cy-classic", "! twice {\n  <- * n 2\n}\n`` -> twice [ n 21 ]\n"],
    ["fyt", "twice = {\n  * (?@.0) 2;\n};\n?put.(?twice.21);\n"],
    ["ispish", "TO TWICE [N] {\n  N * 2\n}\nPRINT TWICE 21\n"],
    ["boodew", "var twice [\n  * ($ 0) 2\n]\necho (($ twice) 21)\n"],
  ])("in a function of %s", (lang, source) =>
    stoppedAt(
      source,
      2,
      async (session) => {
        expect(session.stack.join().toLowerCase()).toBe("twice:2,main:4");
        expect(await session.go()).toBe(false);
      },
      { lang },
    ),
  );

  test("in a program that `cy2js run` runs", () =>
    inFolder({ "prog.cy": FACTORIAL }, (cwd) =>
      debugNode([CLI, "run", "prog.cy"], cwd, async (session) => {
        await session.untilMappedScript();
        await session.breakAt(3);
        await session.go();
        expect(session.stack).toEqual(["factorial:3", "factorial:5", "factorial:5", "main:7"]);
      }),
    ));
});
