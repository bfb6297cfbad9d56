import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { check, compile, run } from "../../src/index.js";
import { LANGUAGES } from "../../src/languages/registry.js";
import { readCases } from "../support/cases.js";
import { compileAndRun, node, ROOT } from "../support/process.js";

const latin1 = (bytes) => Buffer.from(bytes).toString("latin1");

describe.each(LANGUAGES.map(({ name }) => name))("the cases of %s, in memory", (lang) => {
  const cases = readCases(lang).filter(
    ({ name, topic }) => topic !== "generated" && !/deep|recurs/.test(name),
  );

  test("give their output, their files and the line of their error", () => {
    for (const { name, source, filename, args, stdin, files, stdout, leaves, fails, rejected } of cases) {
      const result = run(source, { lang, filename, args, input: stdin, files });
      const line = fails ?? rejected;
      expect.soft(latin1(result.bytes.stdout), name).toBe(latin1(stdout));
      expect.soft(result.exitCode, name).toBe(line === undefined ? 0 : 1);
      if (line) expect.soft(result.stderr, name).toMatch(new RegExp(`^${filename}:${line}:`, "m"));
      for (const [path, content] of Object.entries(leaves)) {
        expect.soft(latin1(result.bytes.files[path]), name).toBe(latin1(content));
      }
    }
  });
});

test("a run-time error is reported as under node, after the earlier output", async () => {
  const source = '= f { := / 1 n }\n; "é"\n;; : f [ n $ (> Args 1 ]\n';
  const { stdout, stderr } = await compileAndRun(source);
  expect(stderr).toMatch(/^prog.cy:1:/);
  expect(run(source, { filename: "prog.cy" })).toMatchObject({ exitCode: 1, stdout, stderr });
});

test("endless recursion is an error of the program, and the process is as it was", () => {
  const state = () => [process.exitCode, Error.stackTraceLimit, Error.prepareStackTrace];
  const before = state();
  const { exitCode, stderr } = run("= f { ;; : f __ } : f __");
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^input.cy:1:\d+: .*nested too deeply/)]);
  expect(state()).toEqual(before);
});

test("a worker with a large stack recurses deeply", async () => {
  const program = "= f { := ? == n 0 {: 0 } {: + 1 : f [ f f n - n 1 ] } } ;; : f [ f f n 100000 ]";
  const work = `import("${new URL("../../dist/index.js", import.meta.url)}")
    .then(({ run }) => console.log(run(${JSON.stringify(program)}).stdout))`;
  const script = `new worker_threads.Worker(${JSON.stringify(work)}, { eval: true, resourceLimits: { stackSizeMb: 200 } })`;
  expect((await node(["-e", script])).stdout).toBe("100000\n\n");
});

test("files are copies in memory, under any spelling of their path", () => {
  const given = Uint8Array.of(1, 2, 255);
  const source = '>> <~> "./é//x/../a" "b" 9 >> ~> "__proto__" "str" "p" ;; =. <~ "package.json"';
  const { bytes, files, stdout } = run(source, { files: { "é/a": given } });
  expect([[...bytes.files["é/a"]], [...given]]).toEqual([
    [9, 2, 255],
    [1, 2, 255],
  ]);
  expect([Object.keys(files), stdout]).toEqual([["é/a", "__proto__"], "TRUE\n"]);
});

test("a file can be made only in a folder that was given", () => {
  const source = '~ ( "out/a" "src/a" "src/lib/a" "new/a" "src" ) { ;; =. ~> _ }';
  const { stdout } = run(source, { files: { "out/": "", "src/lib/b": "" } });
  expect(stdout).toBe("FALSE\nFALSE\nFALSE\nTRUE\nTRUE\n");
});

test("env reaches the program", () => {
  const draw = (CY_SEED) => run(";; ( _? _? )", { env: { CY_SEED } }).stdout;
  expect(draw("1")).toBe(draw("1"));
  expect(draw("1")).not.toBe(draw("2"));
});

test("check gives the diagnostics of compile", () => {
  for (const source of ["( 1) $x", Buffer.from('; "\xe9"', "latin1")]) {
    expect(check(source)).not.toEqual([]);
    expect(check(source)).toEqual(compile(source).diagnostics);
  }
});

test("the library works with nothing of Node around it", async () => {
  const settings = {
    bundle: true,
    write: false,
    platform: "browser",
    globalName: "cy2js",
    external: ["url"],
  };
  const { outputFiles } = await build({ ...settings, entryPoints: [`${ROOT}/dist/index.js`] });
  const use =
    '[cy2js.run(";; * 6 7").stdout, cy2js.format("1  2").code, cy2js.compile("1").map.version].join("")';
  const globals = { TextEncoder, TextDecoder, URL, btoa };
  expect(runInNewContext(`${outputFiles[0].text}; ${use}`, globals)).toBe("42\n1 2\n3");
});
