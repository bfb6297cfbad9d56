import { describe, test } from "vitest";
import { run } from "../../src/index.js";
import { codeOf, node } from "../support/process.js";
import { OPTIMISED, WAYS } from "../support/ways.js";
import { RECURSIONS } from "./recursive-programs.js";
import { runCode, withProgram } from "./support.js";

const TOO_DEEP = /^prog\.cy:\d+:\d+: the calls are nested too deeply.*does this recursion end\?\n/;
const PLAIN = RECURSIONS["a plain block"];
const SLOWEST = ["an eval of the call", "a block that enters a namespace"];

// Each takes up to gigabytes of memory, so they run one at a time. The conformance cases have a deep and an
// endless recursion in all three ways; FULL_SIZE=1 runs every shape in every way.
describe.for(process.env.FULL_SIZE ? WAYS : [OPTIMISED])("%s", ([, options]) => {
  const shapes = Object.keys(RECURSIONS).filter((shape) => process.env.FULL_SIZE || !SLOWEST.includes(shape));

  test.for(shapes)("recursion goes a million deep with %s", async (shape, { expect }) => {
    const result = await runCode(codeOf(RECURSIONS[shape], options), { args: ["1000000"] });
    expect(result).toMatchObject({ stdout: "1000000\n", stderr: "" });
  });

  test("endless recursion is an error with its place and a short report", async ({ expect }) => {
    const { status, stdout, stderr } = await runCode(codeOf(`; "kept" ${PLAIN}`, options), { args: ["-1"] });
    expect([status, stdout]).toEqual([1, "kept\n"]);
    expect(stderr).toMatch(TOO_DEEP);
    expect(stderr.split("\n").length).toBeLessThan(40);
  });
});

test("what was written just before the stack ran out is kept", ({ expect }) => {
  const source = `= line "x" ~ 10 { = line + line line }
    = f { = n + n 1 >> count "b" 0 ; line >> copy "ln" line : f __ }
    = n 0 = count ~> "count" = copy ~> "copy" : f __`;
  // A program that is piped into node has no file to load again, so it stays on the small stack.
  return withProgram("", async ({ cwd, read }) => {
    const { stdout, stderr } = await node(["-"], { cwd, input: codeOf(source) });
    expect(stderr).toMatch(TOO_DEEP);
    const calls = read("count").length;
    expect(calls).toBeGreaterThan(1000);
    for (const text of [stdout, read("copy")]) expect(text.length / 1025).toBeGreaterThanOrEqual(calls - 1);
  });
});

test("a system that refuses the whole stack is asked for less", ({ expect }) =>
  withProgram(codeOf(PLAIN, { interpret: true }), async ({ shell }) => {
    const result = await shell("ulimit -d 1500000; prog 20000");
    expect(result).toMatchObject({ status: 0, stdout: "20000\n", stderr: "" });
  }));

test("the library's run reports an overflow of its caller's stack", ({ expect }) => {
  const { exitCode, stderr } = run(PLAIN, { filename: "prog.cy", args: ["1000000"] });
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(TOO_DEEP)]);
});
