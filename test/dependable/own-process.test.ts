// A program takes over only a process that is its own, and copes with one that is not as usual.
import { renameSync } from "node:fs";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { inProject, lacks } from "../cli/support.js";
import { codeOf, node } from "../support/process.js";
import { runCode, withProgram } from "./support.js";

const DOWN = "= down { :+ ? == n 0 {: 0 } . := + 1 : down [ down down n - n 1 ] }";
const DEEP = `${DOWN} ;; : down [ down down n 50000 ]`;
const DEEP_AS_READ = `${DOWN} ;; : down [ down down n %~ << _< "ln" ]`;
const FAILS = ";; / 1 - $ Args 1";
const isLinux = process.platform === "linux";

describe("loaded by another program", () => {
  const files = {
    "deep.cjs": codeOf(`; "deep" ${DEEP}`),
    "reads.cjs": codeOf(DEEP_AS_READ),
    "fails.cjs": codeOf(FAILS),
    "host.cjs": `
      const state = () => [Error.prepareStackTrace, Error.stackTraceLimit, process.exitCode].join();
      const before = state();
      require("./deep.cjs"), require("./reads.cjs"), require("./fails.cjs");
      console.log("host", state() === before);`,
  };

  test.for(["host.cjs", "bundle.cjs"])("as in %s, it runs in turn and leaves the process alone", (entry) =>
    inProject(files, async ({ cwd, path }) => {
      buildSync({
        entryPoints: [path("host.cjs")],
        outfile: path("bundle.cjs"),
        bundle: true,
        platform: "node",
      });
      const { status, stdout, stderr } = await node([entry], { cwd, input: "5\n" });
      expect([status, stdout]).toEqual([0, "deep\n5\nhost true\n"]);
      expect(stderr).toMatch(
        /nested too deeply.*unless node runs the compiled file itself.*division by zero/s,
      );
    }),
  );

  test("joined to its code, it does not run that twice", async () => {
    const { stdout } = await runCode(`${codeOf(DEEP, { sourceMap: "none" })}fs.writeSync(1, "host\\n");`);
    expect(stdout).toBe("host\n");
  });

  test("it leaves the engine's flags alone", () => {
    const heavy = `= x $ Args ~ 9 { ${"= x + * x x _ ".repeat(8)} } ; "done"`;
    const spy = 'require("v8").setFlagsFromString = () => console.error("flag");';
    return withProgram(
      codeOf(heavy),
      async ({ cwd }) => {
        const flagsSet = async (...args) => (await node(["-r", "./spy.cjs", ...args], { cwd })).stderr;
        expect(await flagsSet("-e", 'require("./out.js")')).toBe("");
        expect(await flagsSet("out.js")).toBe(
          Number.parseInt(process.versions.node, 10) > 22 ? "" : "flag\n",
        );
      },
      { "spy.cjs": spy },
    );
  });
});

describe("as the entry", () => {
  test("it may be named by a link, without its extension, under a notice and with Windows line ends", () => {
    const code = `#!/usr/bin/env node\n/* A\nnotice. */\n${codeOf(`${DEEP} ${FAILS}`)}`.replaceAll(
      "\n",
      "\r\n",
    );
    return withProgram(code, async ({ shell }) => {
      const { stdout } = await shell('ln -s out.js link.js; "$NODE" link; echo $?');
      expect(stdout).toBe("50000\n1\n");
    });
  });

  test("it ends as the program that it started as, though its file has been replaced", () =>
    withProgram(
      codeOf(`~ 100000 { ; "old program" } ${DEEP}`),
      ({ start, path }) =>
        // The program cannot get past its output until that is read.
        start([], async ({ child, seen, ended }) => {
          child.stdout.once("data", () => renameSync(path("next.js"), path("out.js")));
          expect(await ended).toMatchObject({ status: 0 });
          expect(seen.stdout === `${"old program\n".repeat(100000)}50000\n`).toBe(true);
        }),
      { "next.js": codeOf('; "new program"') },
    ));

  test("options that only sound like a debugger's or a profiler's leave it the deep stack", () =>
    withProgram(codeOf(DEEP), async ({ run }) => {
      const flags = ["--inspect-port=127.0.0.1:0", "--inspect-publish-uid=http", "--no-cpu-prof"];
      expect(await run({ flags })).toMatchObject({ stdout: "50000\n", stderr: "" });
    }));

  test.skipIf(!isLinux).for([1000, 1300, 2048])(
    "under ulimit -v of %i MB, it and the REPL run",
    (megabytes) =>
      inProject({ "out.js": codeOf(DEEP_AS_READ) }, ({ shell }) => {
        const limited = (line) => shell(`ulimit -c 0; ulimit -v ${megabytes * 1024}; ${line}`).stdout;
        const depth = megabytes > 2000 ? 500000 : 5;
        // Some versions of Node need more than this for themselves.
        if (limited('"$NODE" -p 1') !== "1\n") return;
        expect(limited(`echo ${depth} | "$NODE" out.js`)).toBe(`${depth}\n`);
        expect(limited("echo '+ 2 3' | cy2js repl")).toBe("5\n");
      }),
  );

  test("a worker that runs out of memory says so", async () => {
    const code = codeOf(`${DEEP_AS_READ} = l () ~ { +) l [ a ( 1 2 3 ) ] }`);
    const result = await runCode(code, { flags: ["--max-old-space-size=32"], input: "1\n" });
    expect(result).toMatchObject({ status: 1, stderr: "prog.cy: out of memory\n" });
  });

  test("it recurses and places its error under --frozen-intrinsics", async () => {
    const result = await runCode(codeOf(`${DEEP}\n${FAILS}`), {
      flags: ["--frozen-intrinsics", "--no-warnings"],
    });
    expect(result).toMatchObject({ status: 1, stdout: "50000\n" });
    expect(result.stderr).toMatch(/^prog\.cy:2:8: division by zero.*\n.*\n.*\^\n$/);
  });

  test.skipIf(!isLinux)("a title for the process does not take its arguments", () =>
    withProgram(codeOf("; Args.2"), async ({ shell }) => {
      expect((await shell(`FLAGS=--title=job; prog "$(printf '\\351')" second`)).stdout).toBe("second\n");
    }),
  );

  test.skipIf(lacks("head"))("a lost reader of standard error is a failure", () =>
    withProgram(codeOf('~ { >> _>! "ln" "progress" }'), async ({ shell }) => {
      const { stderr } = await shell('{ prog 2>&1; echo "exit $?" >&2; } | head -1');
      expect(stderr).toBe("exit 1\n");
    }),
  );
});
