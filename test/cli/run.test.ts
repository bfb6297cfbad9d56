import { chmodSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLI, compileAndRun, cy2js } from "../support/process.js";
import { BROKEN, expectRefusal, inProject, withCommand } from "./support.js";

const COUNT_DOWN = `= down {
	:+ ? == n 0 {: / 0 last } .
	:= + 1 : down [ down down last last n - n 1 ]
}
; "start"
;; : down [ down down n %~ Args.1 last %~ Args.2 ]
`;

test("everything after the file goes to the program", () =>
  inProject({ "a.cy": ";; Args" }, async ({ cli, list }) => {
    const { stdout } = await cli([
      "run",
      "--no-optimize",
      "a.cy",
      "--help",
      "-o",
      "x",
      "--",
      "",
      "-e",
      "é b",
    ]);
    expect(stdout).toBe('( "a.cy" "--help" "-o" "x" "--" "" "-e" "é b" )\n');
    expect(list()).toEqual(["a.cy"]);
  }));

test("any bytes pass through, as input and as arguments", () =>
  inProject({ "a.cy": '>> _> "str" + Args.1 << _< "str"' }, ({ shell, read }) => {
    shell("printf '\\000\\377' | cy2js run a.cy \"$(printf '\\351')\" > out");
    expect(read("out", "hex")).toBe("e900ff");
  }));

test("-e runs code, with arguments", async () => {
  expect((await cy2js(["run", "-e", ";; (> Args 1", "a", "-b"])).stdout).toBe('( "a" "-b" )\n');
  expect(await cy2js(["run", "-e", ""])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect((await cy2js(["run", "-e", ";; / 1 $ (> Args 1"])).stderr).toMatch(/^<code>:1:\d+: /);
});

test("a program with a compile error does not start", () =>
  inProject({ "a.cy": BROKEN }, async ({ cli }) => {
    expect(await cli(["run", "a.cy"])).toMatchObject({ status: 1, stdout: "" });
  }));

test("a million calls deep", () =>
  inProject({ "a.cy": COUNT_DOWN }, async ({ cli }) => {
    expect(await cli(["run", "a.cy", "1000000", "1"])).toMatchObject({
      status: 0,
      stdout: "start\n1000000\n",
    });
  }));

test.each([
  ["a plain program", '; "start"\n;; / 1 %~ Args.2\n'],
  ["a recursive program", COUNT_DOWN],
])("an error in %s is reported as by the compiled file", (_name, source) =>
  inProject({ "prog.cy": source }, async ({ cli }) => {
    const { stderr } = await compileAndRun(source, { args: ["3", "0"] });
    expect(stderr).toMatch(/^prog.cy:2:\d+: /);
    expect(await cli(["run", "prog.cy", "3", "0"])).toMatchObject({ status: 1, stdout: "start\n", stderr });
  }),
);

test.each([
  ["SIGINT", "a busy loop", "~ { }"],
  ["SIGTERM", "a blocked read", '<< _< "ln"'],
  ["SIGINT", "a recursive program", "= f { ? > n 0 { : f [ f f n - n 1 ] } { ~ { } } } : f [ f f n 5 ]"],
])("%s ends %s and leaves no file", (signal, _name, code) =>
  inProject({ "a.cy": `>> _>! "ln" "ready" ${code}` }, ({ cwd, list }) =>
    withCommand(["run", "a.cy"], { cwd, env: { TMPDIR: cwd } }, async ({ child, sees, ended }) => {
      await sees("stderr", "ready");
      child.kill(signal);
      expect([await ended, list()]).toEqual([{ status: null, signal }, ["a.cy"]]);
    }),
  ),
);

test("an endless printer ends quietly with its reader", () =>
  inProject({}, ({ shell }) => {
    expect(shell("cy2js run -e '~ { ;; 1 }' | head -1")).toMatchObject({ stdout: "1\n", stderr: "" });
  }));

test("a script with a #! line runs by itself", ({ skip }) =>
  inProject({ greet: '#!/usr/bin/env -S cy2js run\n; + "hello, " Args.1\n' }, ({ shell, path }) => {
    skip(shell("/usr/bin/env -S true").status !== 0);
    chmodSync(path("greet"), 0o755);
    symlinkSync(CLI, path("cy2js"));
    expect(shell('PATH="$PWD:$PATH" ./greet --help').stdout).toBe("hello, --help\n");
  }));

test.each([
  ["a.cy", "cy-classic", "! n 6 `` * n 7", "42"],
  ["a.fyt", "fyt", "?put. * 6 7", "42.0"],
  ["a.isp", "ispish", "PRINT 6 * 7", "42"],
  ["a.bdw", "boodew", "echo (* 6 7)", "42.000000"],
])("%s runs as %s, by itself or with --lang", (name, lang, source, printed) =>
  inProject({ [name]: source }, async ({ cli }) => {
    expect((await cli(["run", name])).stdout.trim()).toBe(printed);
    expect((await cli(["--lang", lang, "run", "-"], { input: source })).stdout.trim()).toBe(printed);
  }),
);

describe("an include of fyt", () => {
  const places = ["one", "two", "home/fytlib", "src", "."];
  const files = Object.fromEntries(places.map((place) => [`${place}/lib.fyt`, `?put. "${place}"`]));

  test.each([
    [{ FYT_PATH: "none:two:one" }, "two"],
    [{ FYT_PATH: "none", HOME: "home" }, "."],
    [{ HOME: "home" }, "home/fytlib"],
  ])("with %j is found in %s", (env, place) =>
    inProject({ ...files, "src/a.fyt": '%in "lib.fyt"' }, async ({ cli }) => {
      expect((await cli(["run", "src/a.fyt"], { env })).stdout.trim()).toBe(place);
    }),
  );
});

test.each([
  ["isp", "ispish", "PRINT 1", "1\n"],
  ["fyt", "fyt", '?put. "1"', "1"],
  ["bdw", "Boodew", "echo 1", "1"],
])(
  "a .%s program has no arguments, so a second program is refused and others are noted",
  (extension, title, text, stdout) =>
    inProject({ [`a.${extension}`]: text }, async ({ cli }) => {
      const reason = `a program in ${title} has no arguments`;
      const second = await cli(["run", `a.${extension}`, `b.${extension}`]);
      expectRefusal(second, `b.${extension} would not be run: run takes one program, and ${reason}`);
      const stderr = `cy2js: ignoring x: ${reason}\n`;
      expect(await cli(["run", `a.${extension}`, "x"])).toMatchObject({ status: 0, stdout, stderr });
    }),
);
