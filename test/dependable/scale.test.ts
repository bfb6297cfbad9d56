// Large inputs and large values. In quadratic time, none of these would end before the test does.
import { describe, test } from "vitest";
import { codeOf } from "../support/process.js";
import { INTERPRETED, OPTIMISED } from "../support/ways.js";
import { runCode, SETTINGS, withProgram } from "./support.js";

describe.concurrent.for(SETTINGS.slice(0, 2))("%s", ([, build]) => {
  test("a line filter runs 400 MB in a 64 MB heap", ({ expect }) =>
    withProgram(build('~ { = line << _< "ln" :- line ; line }'), async ({ shell }) => {
      const line = `yes ${"x".repeat(199)} | head -n 2000000 | FLAGS=--max-old-space-size=64 prog | wc -c`;
      const { stdout, stderr } = await shell(line);
      expect([Number(stdout), stderr]).toEqual([400_000_000, ""]);
    }));

  test("a line may have 100 MB", ({ expect }) =>
    withProgram(build('; << _< "ln"'), async ({ shell }) => {
      const { stdout } = await shell("dd if=/dev/zero bs=100000 count=1000 | prog | wc -c");
      expect(Number(stdout)).toBe(100_000_001);
    }));

  test("100,000 files are opened and read with few descriptors", ({ expect }) =>
    withProgram(
      build('= n 0 ~ 100000 { = k % _ 2 = n + n %~ << <~ %% "f\\(k)" "ln" } ;; n'),
      async ({ shell }) => {
        expect(await shell("ulimit -n 64; prog")).toMatchObject({ stdout: "150000\n", stderr: "" });
      },
      { f0: "1\nunread\n", f1: "2\nunread\n" },
    ));

  test("more files than descriptors are written and read in turn", ({ expect }) => {
    const source = `= outs () ~ 300 { +) outs ~> %% "f\\(_)" }
      ~ 3 { = pass _ ~ outs { >> _ "ln" %% "\\(pass)" } }
      = ins () ~ 300 { +) ins <~ %% "f\\(_)" }
      = n 0 ~ 3 { ~ ins { = n + n %~ << _ "ln" } } ;; n`;
    return withProgram(build(source), async ({ shell, read }) => {
      expect(await shell("ulimit -n 64; prog")).toMatchObject({ stdout: "900\n", stderr: "" });
      expect(read("f0")).toBe("0\n1\n2\n");
    });
  });
});

const GROWING = [
  ["a queue", "= q () ~ 2000000 { +) q _ } ~ 2000000 { +) q -( q } ~ 1999999 { -( q } ;; q", "( 1999999 )"],
  ["pushes at the head", "= l () ~ 2000000 { +( l _ } ;; .. l 1999998", "1"],
  ["a queue that runs backwards", "= q () ~ 1000000 { +( q _ } ~ 2000000 { +( q -) q } ;; -) q", "0"],
  [
    "removals at either end",
    "= l () ~ 1000000 { +) l _ } ~ 499999 { - l 0 - l - $ l 1 } ;; l",
    "( 499999 500000 )",
  ],
  [
    "a list that grows under its loop",
    "= l ( 0 ) ~ l { ? < _ 1000000 { +) l + _ 1 +( l 0 } . } ;; $ l",
    "2000001",
  ],
  ["a string grown at both ends", '= s "" = n 0 ~ 1000000 { = s + + "<" s ">" = n $ s } ;; n', "2000000"],
  ["a string grown by a format", '= s "" ~ 1000000 { = s %% "\\(s)ab" } ;; $ s', "2000000"],
  [
    "the size of a growing map",
    '= m [] = n 0 ~ 300000 { = k %% "k\\(_)" = m..k 1 = n $ m -. m } ;; n',
    "300000",
  ],
  [
    "a map changed under its loop",
    '= m [ a 0 ] = n 0 ~ m { - m _ = n + n 1 ? < n 200000 { = k %% "k\\(n:%07d)" = m..k 1 = k + "z" k = m..k 1 } . } ;; $ m',
    "0",
  ],
  [
    "the first key of a shrinking map",
    '= m [] ~ 200000 { = k %% "\\(_)" = m..k 1 } = n 0 ~ { :- -. m - m ~ m {: _ } = n + n 1 } ;; n',
    "200000",
  ],
  [
    "a list nested 100,000 deep",
    "= l () ~ 100000 { = l ( l ) } ;; l",
    `${"( ".repeat(100_001)})${" )".repeat(100_000)}`,
  ],
  [
    "a map nested 100,000 deep",
    "= m [] ~ 100000 { = m [ k m ] } ;; m",
    `${"[ k ".repeat(100_000)}[ ]${" ]".repeat(100_000)}`,
  ],
];

describe.concurrent.for([OPTIMISED, INTERPRETED])("%s", ([, options]) => {
  test.for(GROWING)("%s", async ([, source, printed], { expect }) => {
    const { stdout, stderr } = await runCode(codeOf(source, options));
    expect(stderr).toBe("");
    expect(stdout === `${printed}\n`, stdout.slice(0, 100)).toBe(true);
  });
});

describe.concurrent.for([OPTIMISED, INTERPRETED])("past what the engine holds, %s", ([, options]) => {
  const HALF = '; "kept" = s "x" ~ 28 { = s + s s }\n';

  test.for([
    ["a sum of strings", `${HALF}~ { = s + s s }`, /^prog\.cy:2:\d+: this string is too long to hold\n/],
    [
      "a format",
      `${HALF}; %% "\\(s)\\(s)\\(s)\\(s)\\(s)"`,
      /^prog\.cy:2:\d+: this string is too long to hold\n/,
    ],
    ["a shown value", `${HALF};; ( s s s s s )`, /^prog\.cy:2:\d+: this string is too long to hold\n/],
    [
      "a width",
      '; "kept" = n 1\n; %% "\\(n:%9999999999d)"',
      /^prog\.cy:2:3: this string is too long to hold\n/,
    ],
    [
      "a precision",
      `; "kept" = n 1\n; %% "\\(n:%.${"9".repeat(400)}d)"`,
      /^prog\.cy:2:3: this string is too long/,
    ],
  ])("%s is an error with its place", async ([, source, report], { expect }) => {
    const result = await runCode(codeOf(source, options));
    expect(result).toMatchObject({ status: 1, stdout: "kept\n", stderr: expect.stringMatching(report) });
  });
});

test.concurrent("a sum of lists that is too long is an error with its place", async ({ expect }) => {
  const { status, stderr } = await runCode(codeOf("= l ( 1 )\n~ { = l + l l }"));
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^prog\.cy:2:9: this list is too long to hold\n/),
  ]);
});

test.concurrent("a recursive program that runs out of memory says so", async ({ expect }) => {
  const code = SETTINGS[1][1]("= l () ~ { = l ( l l ) }");
  expect(await runCode(code, { flags: ["--max-old-space-size=32"] })).toMatchObject({
    status: 1,
    stderr: "prog.cy: out of memory\n",
  });
});

test.concurrent("a list that is pushed to without end is an error with its place", async ({ expect }) => {
  const { status, stderr } = await runCode(codeOf("= l ()\n~ { +) l 1 }"));
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^prog\.cy:2:5: this list is too long to hold\n/),
  ]);
});
