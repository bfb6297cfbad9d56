// The output as a file: what it holds, where it runs, and the names that it must not trip over.
import { describe, test } from "vitest";
import { pieces as own } from "../../src/generated/cy-runtime.js";
import { pieces as shared } from "../../src/generated/shared-runtime.js";
import { codeOf, inFolder, node } from "../support/process.js";
import { COMPILED_WAYS } from "../support/ways.js";
import { RECURSIONS } from "./recursive-programs.js";
import { runCode } from "./support.js";

test("hello world is under 3,000 bytes, with no interpreter, printf or file code", ({ expect }) => {
  const code = codeOf('; "Hello, world!"', { sourceMap: "none" });
  expect(code.length).toBeLessThan(3000);
  const everything = codeOf('; "Hello, world!"', { interpret: true });
  for (const part of ["readTokens", "parsePrintf", "openSync", "readSync", "worker_threads"])
    expect([code.includes(part), everything.includes(part)], part).toEqual([false, true]);
});

test.concurrent.for([
  ["out.cjs", "module"],
  ["out.mjs", "commonjs"],
  ["out.js", "module"],
  ["out.js", "commonjs"],
  ["100% é #1?.mjs", undefined],
  ["100% é #1.js", undefined],
])("%s recurses and places its error in a package of type %s", async ([name, type], { expect }) => {
  const code = codeOf(`${RECURSIONS["a plain block"]}\n;; / 1 - $ Args 2`);
  const files = { [name]: code, ...(type && { "package.json": JSON.stringify({ type }) }) };
  expect(await inFolder(files, (cwd) => node([name, "50000"], { cwd }))).toMatchObject({
    stdout: "50000\n",
    stderr: expect.stringMatching(/^prog\.cy:2:8: division by zero/),
  });
});

const RESERVED =
  `arguments async await break case catch class const continue debugger default delete do else enum
  eval export exports extends false finally for function get if implements import in instanceof interface let main
  module namespace new null of package private programInfo protected public require return set static super switch
  this throw true try typeof var void while with yield`.split(/\s+/);
const NAMES = [
  ...new Set([
    ...RESERVED,
    ...[globalThis, Object.prototype, Function.prototype, own, shared].flatMap(Object.getOwnPropertyNames),
  ]),
].filter((name) => /^[A-Za-z]\w*$/.test(name));

/** Needs many of the runtime's helpers and of JavaScript's globals. */
const WORK = `= one_ $ Args = l_ ( one_ ) +( l_ / 7 one_ = m_ [] = k_ %% "\\(one_:%3d)" = m_..k_ * * one_ 4294967297 4294967297
  ~ m_ { ; _ } ;; l_ ;; m_ ;; =. .. l_ 5`;
const WORKED = "  1\n( 7 1 )\n[   1 8589934593 ]\nTRUE\n";

describe.concurrent.for(COMPILED_WAYS)("any name of JavaScript or of the runtime, %s,", ([, options]) => {
  test.for([
    ["a variable", (name) => `= ${name} $ Args`, (name) => name],
    ["a block", (name) => `= ${name} {: + n_ 1 }`, (name) => `: ${name} [ n_ 0 ]`],
    ["a key", (name) => `= keys_.${name} $ Args`, (name) => `keys_.${name}`],
    ["a parameter", () => "", (name) => `: {: / ${name} $ ( 1 ) } [ ${name} $ Args ]`],
    ["a name that was never set", () => "", (name) => `.| ${name} .| keys_.${name} 1`],
  ])("can be %s", async ([, bind, use], { expect }) => {
    const source = `= keys_ [] ${NAMES.map(bind).join("\n")} ${WORK}
      = sum_ 0 ${NAMES.map((name) => `= sum_ + sum_ ${use(name)}`).join("\n")} ;; sum_`;
    expect(await runCode(codeOf(source, options))).toMatchObject({
      stdout: `${WORKED}${NAMES.length}\n`,
      stderr: "",
    });
  });

  test("is shadowed in a branch that is used as a value", async ({ expect }) => {
    const source = "= x 1 ;; ? == $ Args 1 {: : { = x + x 5 := x } [ x 2 ] } . ;; x";
    expect(await runCode(codeOf(source, options))).toMatchObject({ stdout: "7\n1\n" });
  });
});
