import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.js";
import { compileAndRun } from "../support/process.js";

const filename = "prog.bdw";
const nest = (open, middle, close, levels = 1000) => open.repeat(levels) + middle + close.repeat(levels);

describe("within the limits", () => {
  test.each([
    ["1,000 operators", `echo ${nest("(+ 1 ", "0", ")")}`, "1000.000000"],
    ["1,000 groups", `var x a; echo ${nest("(($ x); ", "b", ")")}`, "b"],
    ["1,000 computed bodies", `echo ${nest("(do ", "(^ a)", ")")}`, "a"],
    ["1,000 holes", `echo ${nest("[a@(^ ", "b", ")]")}`, `${"a".repeat(1000)}b`],
    ["1,000 loops", `echo (do [${nest("loop i 2 [", "return a", "]")}])`, "a"],
    ["5,000 calls without arguments", `var f (^ [^ 1])\n${"($ f); # [a remark]\n".repeat(5000)}echo a`, "a"],
    ["200,000 tokens in a statement", `[echo ($ 199998)] ${"a ".repeat(199998)}b`, "b"],
  ])("%s", async (_, source, stdout) => {
    expect(await compileAndRun(source, { filename })).toMatchObject({ stdout, stderr: "", status: 0 });
  });
});

test.each([
  ["groups", nest("(", "", ")", 100_000), "too-deep"],
  ["blocks", nest("[", "", "]", 100_000), "too-deep"],
  ["tokens", "a ".repeat(1_000_001), "too-large"],
])("too many %s are refused", (_, source, code) => {
  expect(compile(source, { filename })).toMatchObject({ code: undefined, diagnostics: [{ code }] });
});

describe("deep recursion", () => {
  test("output from before and during it appears once", async () => {
    const source = `var down [echo [@@(int ($ 0)) ]; ? (> ($ 0) 0) [($ down) (- ($ 0) 1)]]
      echo [start ]; ($ down) 50000; echo end`;
    const numbers = Array.from({ length: 50001 }, (_, index) => `${50000 - index} `).join("");
    const { stdout, stderr } = await compileAndRun(source, { filename });
    expect(stderr).toBe("");
    expect(stdout).toBe(`start ${numbers}end`);
  });

  test("it works in text that is made at run time", async () => {
    const source = `var sum [? (== ($ 0) 0) [^ @(^ 0)] [+ ($ 0) (do [($ sum) (- ($ 0) 1)])]]
      echo (int (($ sum) 10000))`;
    expect((await compileAndRun(source, { filename })).stdout).toBe("50005000");
  });
});
