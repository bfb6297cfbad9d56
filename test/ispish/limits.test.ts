import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.js";
import { compileAndRun, cy2js, inFolder, node } from "../support/process.js";

const filename = "prog.isp";
const nest = (open, core, close, levels = 1000) => open.repeat(levels) + core + close.repeat(levels);
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(" ");

/** Through the command, whose stack is the one that users have. */
function printed(source) {
  return inFolder({ [filename]: source }, async (cwd) => {
    expect(await cy2js([filename, "-o", "out.js"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    const { stdout, stderr } = await node(["out.js"], { cwd });
    return stdout + stderr;
  });
}

describe.concurrent("1,000 levels", () => {
  test.for([
    ["lists", `PRINT ${nest("[", "7", "]")}`, "7"],
    ["lists that may hold nothing", `PRINT ${nest("[", "[7] . 0", "]")}`, "7"],
    ["blocks", `LET N 0 ${nest("{ LET N N + 1 ", "PRINT N", "}")}`, "1000"],
    ["sums", `PRINT ${nest("1 + (", "0", ")")}`, "1000"],
    ["calls", `TO F [X] { X + 1 } PRINT ${nest("(F ", "0", ")")}`, "1000"],
    ["calls without parentheses", `TO F [X] { X + 1 } PRINT ${nest("F ", "0", "")}`, "1000"],
    [
      "block arguments",
      `TO F [X] { X + 1 } TO G [B] { :B } PRINT ${nest("G { 1 + (", "0", ") }", 500)}`,
      "500",
    ],
    ["IF", nest("IF 1 { ", "PRINT 7", " }"), "7"],
    ["IF with a value", `PRINT ${nest("IF 0 { 0 } ELSE { LET A 1 ", "7", " }")}`, "7"],
    [
      "IF with exits",
      `LET N 0 ${nest("IF N < 1000 { LET N N + 1 IF N == 1000 { PRINT N EXIT } ", "", " PRINT 0 }")}`,
      "1000",
    ],
    ["WHEN", `PRINT ${nest("WHEN [0 0 1 ", "7", "]")}`, "7"],
    ["REPEAT", nest("REPEAT 1 [", "PRINT 7", "]"), "7"],
    ["MAP", `PRINT ${nest("MAP [7] X { ", "X", " }")}`, "7"],
    ["MAP with exits", `TO F [] X PRINT ${nest("MAP [7] X { IF F < 0 { EXIT } ", "X", " }")}`, "7"],
    ["blocks with exits", `PRINT 0 + ${nest("{ IF 0 { EXIT } ", "7", " REM 0 }")}`, "7"],
    ["words", `${many(1000, (i) => `TO W${i} [] {`)} PRINT 7 ${many(1000, (i) => `} W${999 - i}`)}`, "7"],
    ["an outline", `PRINTCODE ${nest("[", "7", "]")}`, `→ ${nest("[ ", "7", " ]")}`],
  ])("of %s compile and run", async ([, source, expected], { expect }) => {
    expect(await printed(source)).toBe(`${expected}\n`);
  });
});

describe("a large program compiles and runs:", () => {
  test.for([
    ["a list of 200,000 numbers", () => `PRINT SUM [${many(200_000, (i) => i)}]`, "19999900000"],
    [
      "a call with 100,000 arguments",
      () => `TO F [] { SIZE _ARGS } PRINT (F ${"1 ".repeat(100_000)})`,
      "100000",
    ],
    ["a sum of 50,000 terms", () => `LET A 1 PRINT 0${" + A".repeat(50_000)}`, "50000"],
    [
      "a WHEN of 5,000 branches",
      () => `LET A 4999 PRINT WHEN [${many(5000, (i) => `A == ${i} ${i}`)}]`,
      "4999",
    ],
    [
      "5,000 times ELSE IF",
      () => `LET A 4999 ${many(5000, (i) => `IF A == ${i} PRINT ${i} ELSE`)} 0`,
      "4999",
    ],
    [
      "a chain of 5,000 words",
      () => `TO W0 [X] X ${many(5000, (i) => `TO W${i + 1} [X] { W${i} X }`)} PRINT W5000 "a"`,
      "a",
    ],
  ] as const)("%s", async ([, source, expected]) => {
    expect(await printed(source())).toBe(`${expected}\n`);
  });
});

test.for([
  ["too-deep", () => nest("[", "", "]", 100_000)],
  ["too-deep", () => "(".repeat(100_000)],
  ["too-deep", () => nest("PRINT ", "1", "", 100_000)],
  ["too-deep", () => nest("IF 1 ", "1", "", 100_000)],
  ["too-large", () => "1 ".repeat(1_000_001)],
] as const)("a program above the limits is refused as %s", ([code, source]) => {
  expect(compile(source(), { filename }).diagnostics).toMatchObject([{ code }]);
});

test("an error deep inside, and one after the depths, name their lines", async () => {
  const deep = (core) => nest("IF 1 {\n", core, "}\n", 300);
  const inside = await compileAndRun(deep("PRINT 1\n") + deep("SIZE 1\n"), { filename });
  expect(inside.stderr).toMatch(/^prog\.isp:902:1: /);
  const after = await compileAndRun(`${deep("PRINT 1\n")}SIZE 1`, { filename });
  expect(after.stderr).toMatch(/^prog\.isp:602:1: /);
});

test("recursion goes 200,000 calls deep, and the output before it comes once", async () => {
  const source = `REPEAT 20000 [ PRINT "early" ] TO DOWN [N] { IF N == 0 0 ELSE 1 + (DOWN N - 1) } PRINT DOWN 200000`;
  const { stdout } = await compileAndRun(source, { filename });
  expect(stdout).toBe(`${"early\n".repeat(20000)}200000\n`);
});

test("a list that a loop has nested 200,000 deep is printed, compared and measured", async () => {
  const source = `LET [A B] [[] []] REPEAT 200000 [ LET [A B] [[A "x"] [B "x"]] ] PRINT [A == B (SIZE A) A]`;
  const { stdout } = await compileAndRun(source, { filename });
  expect(stdout).toBe(`12${"x".repeat(200_000)}\n`);
});
