import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { MAX_NESTING } from "../../src/source/limits.js";
import { cy2js, inFolder, node } from "../support/process.js";

/** Compiles with the command, whose stack is Node's own, and runs the result. */
function build(source) {
  return inFolder({ "prog.fyt": source }, async (cwd) => {
    const compiled = await cy2js(["prog.fyt", "-o", "out.js"], { cwd });
    return compiled.status === 0 ? node(["out.js"], { cwd }) : compiled;
  });
}

const nest = (before, after) => (depth) =>
  `a = 1; f = { ?@.0; }; ?put.${before.repeat(depth)}a${after.repeat(depth)};`;
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(" ");

describe.for([
  ["parentheses", nest("(", ")"), "1.0"],
  ["left operands", nest("+ ", " 1"), "1001.0"],
  ["right operands", nest("(+ 1 ", ")"), "1001.0"],
  ["maps", nest("[ ", " ]"), `${"[ 0.0 => ".repeat(1000)}1.0${" ]".repeat(1000)}`],
  ["assignments", nest("a = ", ""), "1.0"],
  ["patterns", (depth) => `${"[ a ] = ".repeat(depth)}[ 1 ]; ?put.a;`, "1.0"],
  ["arguments", nest("?f.", ""), "1.0"],
  ["arguments of what may be a map", (depth) => `g = <1>if.[ 0 ] put; ?put.${"?g.".repeat(depth)}0;`, "0.0"],
  ["arguments of a choice", nest("?(<1>if.f 2).", ""), "1.0"],
  ["callees", (depth) => `f = { f; }; ?put.${"?".repeat(depth)}f${".".repeat(depth)};`, "<block>"],
  ["keys", (depth) => `m = [ 0 ]; ?put.${"?m.".repeat(depth)}0;`, "0.0"],
  ["conditions", nest("<", ">if.1 0"), "1.0"],
  ["choices", nest("<0>if.0 ", ""), "1.0"],
  ["blocks", nest("?{ a = + a 1; ", "; }."), "1001.0"],
  ["export blocks", nest("?%ex{ a = + a 1; ", "; }."), "1001.0"],
  ["branches", nest("?(<a>if.{ a = + a 1; ", "; } { 0; })."), "1001.0"],
])("nested %s", ([, program, printed]) => {
  test("run 1,000 levels deep", async () => {
    expect(await build(program(1000))).toMatchObject({ stdout: printed, stderr: "" });
  });

  test("are refused above the limit", () => {
    expect(check(program(MAX_NESTING + 1), { lang: "fyt" })).toMatchObject([{ code: "too-deep" }]);
  });
});

test.for([
  ["items", `m = [ ${times(200_000, (at) => at)} ]; ?put.?m.199999;`, "199999.0"],
  ["keyed entries", `m = [ ${times(200_000, (at) => `!k${at} => ${at}`)} ]; ?put.?m.k199999;`, "199999.0"],
  ["arguments", `?put.?{ ?@.199999; }.${times(200_000, (at) => at)};`, "199999.0"],
])("200,000 %s compile and run", async ([, source, printed]) => {
  expect(await build(source)).toMatchObject({ stdout: printed, stderr: "" });
});

test("a program too tangled to analyse still runs", async () => {
  const blocks = times(1500, (at) => `{ + ${at} ?@.0; }`);
  const source = `m = [ ${blocks} ]; n = 0; ${times(1500, (at) => `n = ?(?m.${at}).n;`)} ?put.n;`;
  expect(await build(source)).toMatchObject({ stdout: "1124250.0", stderr: "" });
});

test("too many tokens are refused, also when includes multiply them", () => {
  expect(check("1;".repeat(500_001), { lang: "fyt" })).toMatchObject([{ code: "too-large" }]);
  const include = (path) => ({ filename: path, source: path.length < 50 ? `%in "${path}x";`.repeat(2) : "" });
  expect(check('%in "x";', { lang: "fyt", include })).toMatchObject([{ code: "too-large" }]);
});

test("20,000 nested calls work, and what was printed before them is printed once", async () => {
  const source = `?put.* "x" 100000;
    down = { [ n ] = @; ?put.(<%lt n 19990>if."." ""); ?(<n>if.{ + 1 ?down.- n 1; } { 0; }).; };
    ?put.?down.20000;`;
  expect(await build(source)).toMatchObject({
    stdout: `${"x".repeat(100_000)}${".".repeat(19_990)}20000.0`,
    status: 0,
  });
});

test("export blocks that call one another in turn use no stack", async () => {
  const source = `n = 0; done = %ex { n; };
    steps = [ %ex { n = + n 1; <n>?steps.1 .; } %ex { ?(<%lt $ 3000000>if.(?steps.0) done).; } ];
    ?put.??steps.0 .;`;
  expect(await build(source)).toMatchObject({ stdout: "3000000.0", stderr: "" });
});

test("a list of 100,000 nested maps can be compared and printed", async () => {
  const source = `n = 0; list = []; done = %ex { 0; };
    grow = %ex { list = [ list ]; n = + n 1; ?(<%lt n 100000>if.grow done).; };
    ?grow.; ?put.(%eq list list) (/ (+ "" list) "[");`;
  expect(await build(source)).toMatchObject({ stdout: "1.0 100001.0", stderr: "" });
});
