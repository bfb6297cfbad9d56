import fc from "fast-check";
import { expect, test } from "vitest";
import { mainIn } from "../../src/codegen/js/assemble.js";
import * as interval from "../../src/lower/flow/interval.js";
import { LIMITS } from "../../src/lower/limits.js";
import { PASSES, runPasses } from "../../src/lower/passes/index.js";
import { settle } from "../../src/lower/settle.js";
import { tokenize } from "../../src/parse/tokenize.js";
import { SourceFile } from "../../src/source/file.js";
import { embeddedCode, runEmbedded } from "../support/in-process.js";
import { optimised } from "../support/passes.js";
import { codeOf } from "../support/process.js";
import { verified } from "../support/verified.js";

const treeOf = (source) => tokenize(new SourceFile("prog.cy", source), []);

function settlements(source, limits) {
  const { statements, pairs } = settle(treeOf(source), { ...LIMITS, ...limits }).lowering.parser.parsed;
  const sites = [...statements.values(), ...pairs.values()].flat().flatMap((unit) => unit.sites);
  return sites.sort((a, b) => a.token.start - b.token.start).map(({ site }) => site.settlement);
}

test.each([
  ["evident", "? < 1 2 . ."],
  ["either", "= c _+ ? c . ."],
  ["assumed", "= c _+ ;; ( ? c . . 1 )"],
  ["assumed", "= step { := 1 } ~ step : step []"],
  ["forked", "= c .| -( ( _+ { } ) . ;; ( ? c . . 1 )"],
  ["forked", ";; ( ? -( ( _+ { } ) . . 1 )"],
  ["guarded", ";; ( ` Args.1 2 1 )"],
  ["interpreted", ";; ( ` -) Args 2 1 )"],
])("an arity is %s in %s", (settlement, source) => {
  expect(settlements(source)).toEqual([settlement]);
});

test("past its budget the analysis assumes nothing", () => {
  expect(settlements("= c _+ ;; ( ? c . . 1 )", { work: 3, workPerToken: 0 })).toEqual(["forked"]);
});

test("a program that exhausts the budget still runs", () => {
  // Each pass over the loop moves the block one name further.
  const copies = Array.from({ length: 700 }, (_, i) => `= v${i} v${i + 1}`).join("\n");
  const source = `~ 701 {\n${copies}\n= v700 {: "end" } }\n; : v0 []`;
  // Using up the whole budget takes seconds, so one compilation answers all three questions.
  let leaksAll: boolean;
  const { afterPass } = verified().probe;
  const probe = {
    afterPass(pass, program, flow) {
      afterPass(pass, program, flow);
      leaksAll = flow.options.leaksAll;
    },
  };
  const compiled = embeddedCode(source, { probe });
  expect(leaksAll).toBe(true);
  expect(mainIn(compiled)).toContain("__.v0");
  const interpreted = embeddedCode(source, {
    interpret: true,
    probe: { limits: { work: 0, workPerToken: 0 } },
  });
  for (const code of [compiled, interpreted])
    expect(runEmbedded(code, {}, 60_000)).toMatchObject({ stdout: "end\n", stderr: "", exitCode: 0 });
});

test("only a program that may recurse asks for a deep stack", () => {
  expect(codeOf("= f { := 1 } ;; : f []")).not.toContain("Worker");
  expect(codeOf("= f { := : f __ } ;; : f __")).toContain("Worker");
  const { recursive } = runPasses(
    settle(treeOf("= a { : b __ : c __ } = b { : a __ } = c { } : a __")),
    PASSES,
  );
  expect(recursive.map(({ name }) => name)).toEqual(["a", "b"]);
});

const EDGES = [0n, 1n, 2n ** 31n, 2n ** 48n, 2n ** 51n, 2n ** 53n, 2n ** 62n, 2n ** 63n];
const integer = fc
  .tuple(fc.constantFrom(...EDGES), fc.constantFrom(1n, -1n), fc.bigInt(-3n, 3n))
  .map(([edge, sign, offset]) => BigInt.asIntN(64, edge * sign + offset));
/** A number, and an interval that holds it. */
const bounded = fc.tuple(integer, integer, integer).map((three) => {
  const [low, value, high] = three.sort((a, b) => (a < b ? -1 : 1));
  return [value, interval.between(Number(low), Number(high))];
});

test.each([
  ["add", interval.add, (a, b) => a + b],
  ["subtract", interval.subtract, (a, b) => a - b],
  ["multiply", interval.multiply, (a, b) => a * b],
  ["divide", interval.divide, (a, b) => a / b],
  ["remainder", interval.remainder, (a, b) => a % b],
])("the interval of %s holds every result", (_name, bound, operate) => {
  const property = fc.property(bounded, bounded, ([a, left], [b, right]) => {
    fc.pre(b !== 0n);
    const result = BigInt.asIntN(64, operate(a, b));
    const { low, high } = bound(left, right);
    return low <= result && result <= high;
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test("a long table does not blur the lists that come after it", () => {
  const table = `= table ( ${'( "name" 1 ) '.repeat(300)})`;
  const code = optimised(`${table} = l () ~ 3 { +) l _ } ~ l { ;; * _ 2 }`, "0\n2\n4\n");
  expect(code).toContain("showNumber(_ * 2)");
});
