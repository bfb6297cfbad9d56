import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.js";
import { CLI, inFolder, node } from "../support/process.js";
import { BROKEN, expectRefusal, HELLO, inProject, lacks, WARNED } from "./support.js";

const FILES = { "a.cy": HELLO, "bad.cy": BROKEN };
const LARGE = `; "${"0123456789".repeat(50_000)}"\n`;

const inlineMap = (code) => JSON.parse(Buffer.from(/base64,(.*)\n$/.exec(code)[1], "base64").toString());

test.each([
  [[], {}],
  [["--source-map", "none"], { sourceMap: "none" }],
  [["--no-optimize"], { optimize: false }],
  [["--interpret"], { interpret: true }],
  [["--lang", "cy-classic"], { lang: "cy-classic" }],
])("with %j it prints what the library gives", (flags, options) => {
  const source = "= n 2 ; %% '\\(n)'\n";
  return inProject({ "a.cy": source }, async ({ cli }) => {
    const { code } = compile(source, { filename: "a.cy", ...options });
    expect(await cli(["a.cy", ...flags])).toMatchObject({ stdout: code, status: 0 });
  });
});

test("- is standard input", () =>
  inProject({}, async ({ cli, shell }) => {
    expect(shell("echo ';; + 1 2' | cy2js - | \"$NODE\"").stdout).toBe("3\n");
    expect((await cli(["-"], { input: BROKEN })).stderr).toMatch(/^<stdin>:2:12: /);
  }));

test("an error shows its line, in no colour on a pipe, and gives no code", () =>
  inProject(FILES, async ({ cli }) => {
    const { stdout, stderr, status } = await cli(["bad.cy"]);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/^bad.cy:2:12: error: .*\n 2 \| = list \( 1 2\)\n/);
  }));

test("a warning goes to standard error, and the code is still given", () =>
  inProject({ "a.cy": WARNED }, async ({ cli }) => {
    const { stdout, stderr, status } = await cli(["a.cy"]);
    expect(stderr).toMatch(/^a.cy:1:7: warning: /);
    expect([status, stdout]).toEqual([0, compile(WARNED, { filename: "a.cy" }).code]);
  }));

test("the engine knows the flags that a long source sets", () =>
  inProject({ "a.cy": ";; 1\n".repeat(1000) }, async ({ cli }) => {
    expect(await cli(["check", "a.cy"])).toMatchObject({ stdout: "", stderr: "", status: 0 });
  }));

describe("the command's bytecode", () => {
  const CHUNKS = join(dirname(CLI), "chunks");
  const SPY = `const vm = require("node:vm");
    const say = (text) => require("node:fs").writeSync(2, text);
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        say({ true: "refused", false: "taken", undefined: "missing" }[this.cachedDataRejected]);
      }
    };
    process.on("exit", () => say(process.moduleLoadList.filter((name) => / (child_process|stream)$/.test(name)).join()));`;
  const name = readdirSync(CHUNKS).find((name) => name.endsWith(".cache"));
  const bytecode = readFileSync(join(CHUNKS, name));

  test.each([
    ["is taken", { [name]: bytecode }, [], "taken"],
    ["is not needed", {}, [], "missing"],
    ["of another Node is not tried", { [name.replace(process.version, "v20.0.0")]: bytecode }, [], "missing"],
    ["is refused under other flags", { [name]: bytecode }, ["--no-opt"], "refused"],
    ["is refused if it is cut short", { [name]: bytecode.subarray(0, 5000) }, [], "refused"],
  ])("%s, and no library or slow module of Node is loaded", (_, caches, flags, verdict) => {
    const files = {
      "cli.mjs": readFileSync(CLI),
      "chunks/command.cjs": readFileSync(join(CHUNKS, "command.cjs")),
      ...Object.fromEntries(Object.entries(caches).map(([name, bytes]) => [`chunks/${name}`, bytes])),
    };
    return inFolder({ ...FILES, ...files, "spy.cjs": SPY }, async (cwd) => {
      const { stdout, stderr } = await node([...flags, "--require", "./spy.cjs", "cli.mjs", "a.cy"], { cwd });
      expect([stderr, stdout]).toEqual([verdict, compile(HELLO, { filename: "a.cy" }).code]);
    });
  });
});

describe("input that is no program gets one line", () => {
  test.each([
    ["none.cy", "cannot read none.cy: no such file or directory"],
    ["src", "src is a folder; add --out-dir FOLDER to compile the sources in it"],
    ["src/a.cy/b.cy", "cannot read src/a.cy/b.cy: a part of its path is not a folder"],
    ["two\nlines.cy", "cannot read two\ufffdlines.cy: no such file or directory"],
  ])("%j", (name, message) =>
    inProject({ "src/a.cy": HELLO }, async ({ cli }) => expectRefusal(await cli([name]), message)),
  );

  test("a picture", () =>
    inProject({ "a.png": Buffer.from("89504e470d0a1a0a0000000d49484452", "hex") }, async ({ cli }) => {
      const { stderr, status } = await cli(["a.png"]);
      expect(stderr).toMatch(/^a.png:\d+:\d+: error: this is a binary file.*\n$/);
      expect(status).toBe(1);
    }));
});

test.skipIf(lacks("yes"))("endless input is refused", () =>
  inProject({}, ({ shell }) => {
    for (const line of ["yes | cy2js -", "cy2js /dev/zero"]) {
      expect(shell(line)).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringContaining("too large"),
      });
    }
  }),
);

describe("-o", () => {
  test("creates its folder, and the map leads from there to the source", () =>
    inProject({ "src/100% a#é.cy": HELLO }, async ({ cli, cwd, read, list }) => {
      const result = await cli(["src/100% a#é.cy", "-o", "out/deep/a.js"]);
      expect(result).toMatchObject({ status: 0, stdout: "", stderr: "" });
      expect(list("out")).toEqual(["deep", "deep/a.js"]);
      expect((await node(["out/deep/a.js"], { cwd })).stdout).toBe("hello\n");
      const map = inlineMap(read("out/deep/a.js"));
      expect([map.sources[0], map.sourcesContent[0]]).toEqual(["../../src/100%25%20a%23%C3%A9.cy", HELLO]);
    }));

  test("puts an external map beside the output, where node finds it", () =>
    inProject(FILES, async ({ cli, cwd, read }) => {
      await cli(["a.cy", "-o", "out/a b.cjs", "--source-map", "external"]);
      expect(read("out/a b.cjs")).toMatch(/\n\/\/# sourceMappingURL=a%20b.cjs.map\n$/);
      const script =
        'require("./out/a b.cjs"); require("module").findSourceMap(require.resolve("./out/a b.cjs"))';
      const { stdout } = await node(["--enable-source-maps", "-p", `${script}.payload.sources[0]`], { cwd });
      expect(stdout).toMatch(/^hello\nfile:.*\/cy2js-\w+\/a.cy\n$/);
    }));

  test("keeps the old output, and makes no folder, when compiling fails", () =>
    inProject({ ...FILES, "a.js": "old" }, async ({ cli, read, list }) => {
      expect((await cli(["bad.cy", "-o", "a.js"])).status).toBe(1);
      expect((await cli(["bad.cy", "-o", "new/a.js"])).status).toBe(1);
      expect([read("a.js"), list()]).toEqual(["old", ["a.cy", "a.js", "bad.cy"]]);
    }));

  test("keeps the old output, and leaves nothing else, when the write fails halfway", () =>
    inProject({ "a.cy": LARGE, "a.js": "old" }, ({ shell, read, list }) => {
      expectRefusal(
        shell("trap '' XFSZ; ulimit -f 64; cy2js a.cy -o a.js"),
        "cannot write a.js: file too large",
      );
      expect([read("a.js"), list()]).toEqual(["old", ["a.cy", "a.js"]]);
    }));

  test("writes through a link, even a dangling one, and keeps permissions", () =>
    inProject({ ...FILES, "real/a.js": "old" }, async ({ cli, path, read }) => {
      chmodSync(path("real/a.js"), 0o750);
      for (const name of ["a.js", "b.js"]) {
        symlinkSync(`real/${name}`, path(name));
        await cli(["a.cy", "-o", name]);
        expect(lstatSync(path(name)).isSymbolicLink()).toBe(true);
        expect(inlineMap(read(`real/${name}`)).sources[0]).toBe("../a.cy");
      }
      expect(statSync(path("real/a.js")).mode & 0o777).toBe(0o750);
    }));

  test.each(["a.cy", "./a.cy", "soft.js", "hard.js", "here/a.cy", "new/../a.cy"])(
    "refuses the source as %s",
    (name) =>
      inProject(FILES, async ({ cli, path, read }) => {
        symlinkSync("a.cy", path("soft.js"));
        symlinkSync(".", path("here"));
        linkSync(path("a.cy"), path("hard.js"));
        expectRefusal(await cli(["a.cy", "-o", name]), `will not write ${name}: it is the source file a.cy`);
        expect(read("a.cy")).toBe(HELLO);
      }),
  );

  test("refuses the source as the map, as standard input and as an included file", () =>
    inProject({ "a.js.map": HELLO, "a.fyt": '%in "b.fyt"', "b.fyt": "1" }, ({ shell, read }) => {
      for (const line of [
        "a.js.map -o a.js --source-map external",
        "- -o a.js.map < a.js.map",
        "a.fyt -o b.fyt",
      ]) {
        expect(shell(`cy2js ${line}`)).toMatchObject({
          status: 2,
          stderr: expect.stringContaining("the source"),
        });
      }
      expect([read("a.js.map"), read("b.fyt")]).toEqual([HELLO, "1"]);
    }));

  test.each([
    ["src", "it is a folder"],
    ["new/", "it is a folder"],
    ["a.cy/a.js", "a part of its path is not a folder"],
  ])("cannot write %s", (name, reason) =>
    inProject({ ...FILES, "src/b.cy": "" }, async ({ cli }) => {
      expectRefusal(await cli(["a.cy", "-o", name]), `cannot write ${name}: ${reason}`);
    }),
  );

  test.skipIf(process.getuid?.() === 0)("respects a read-only file", () =>
    inProject({ ...FILES, "a.js": "old" }, async ({ cli, path }) => {
      chmodSync(path("a.js"), 0o444);
      expectRefusal(await cli(["a.cy", "-o", "a.js"]), "cannot write a.js: permission denied");
    }),
  );

  test("writes into /dev/stdout and appends as the shell said", () =>
    inProject({ ...FILES, log: "first\n" }, async ({ cli, shell, read }) => {
      const { stdout } = await cli(["a.cy"]);
      expect((await cli(["a.cy", "-o", "/dev/stdout"])).stdout).toBe(stdout);
      shell("cy2js a.cy -o /dev/stdout >> log");
      expect(read("log")).toBe(`first\n${stdout}`);
    }));

  test.skipIf(lacks("mkfifo"))("writes into a named pipe or a device, and does not replace it", () =>
    inProject(FILES, async ({ cli, shell, path }) => {
      expect(shell('mkfifo pipe; cy2js a.cy -o pipe & "$NODE" < pipe').stdout).toBe("hello\n");
      expect(statSync(path("pipe")).isFIFO()).toBe(true);
      expect(await cli(["a.cy", "-o", "/dev/null"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    }),
  );
});

describe("standard output", () => {
  test("ends quietly when the reader has gone", () =>
    inProject({ "a.cy": LARGE }, ({ shell }) => {
      const result = shell("(cy2js a.cy; echo $? >&2) | head -1");
      expect(result).toMatchObject({ stdout: '"use strict";\n', stderr: "0\n" });
    }));

  test("loses nothing between a slow writer and a slow reader, on non-blocking pipes", () =>
    inProject({ "a.cy": LARGE, "touch.cjs": "process.stdin; process.stdout;" }, ({ shell }) => {
      const line = '(sleep 0.5; cat a.cy) | "$NODE" -r ./touch.cjs "$CLI" - | (sleep 1.5; cat)';
      expect(shell(line).stdout === compile(LARGE, { filename: "<stdin>" }).code).toBe(true);
    }));

  test.skipIf(!existsSync("/dev/full"))("reports a full disk", () =>
    inProject(FILES, ({ shell }) => {
      expectRefusal(
        shell("cy2js a.cy > /dev/full"),
        "cannot write to standard output: no space left on device",
      );
    }),
  );
});

describe("--out-dir", () => {
  test("keeps the layout of the inputs, and goes on after an error", () =>
    inProject(
      { "src/a.cy": HELLO, "src/bad.cy": BROKEN, "src/sub/a.cy": ";; 2" },
      async ({ cli, cwd, list }) => {
        const { status, stderr } = await cli(["src/bad.cy", "src/a.cy", "src/sub/a.cy", "--out-dir", "out"]);
        expect(stderr).toMatch(/^src\/bad.cy:2:12: /);
        expect([status, list("out")]).toEqual([1, ["a.js", "sub", "sub/a.js"]]);
        expect((await node(["out/sub/a.js"], { cwd })).stdout).toBe("2\n");
      },
    ));

  test("refuses two inputs with one output", () =>
    inProject({ "a.cy": HELLO, "a.isp": "" }, async ({ cli }) => {
      const result = await cli(["a.cy", "a.isp", "--out-dir", "out"]);
      expectRefusal(result, "a.cy and a.isp would both be compiled to out/a.js");
    }));
});
