import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { compilesOrExplains } from "../support/compiles.js";
import { programs } from "./random-programs.js";
import { interpret } from "./reference.js";

const filename = "prog.fyt";
const runs = (count) => ({ seed: 2024, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });

function outcome(source, optimize) {
  const { stdout, stderr } = run(source, { filename, optimize });
  expect(stderr).not.toMatch(/internal error/);
  return { stdout, line: stderr ? /^prog\.fyt:(\d+):/.exec(stderr)[1] : undefined };
}

test("any bytes give code or an error", () => {
  const sources = fc.oneof(fc.uint8Array({ maxLength: 60 }), fc.string({ unit: "binary" }), fc.string());
  fc.assert(
    fc.property(sources, (source) => void compilesOrExplains(source, filename)),
    runs(500),
  );
});

test("any tokens give code or an error", () => {
  const words =
    '+ - * / ^ %eq %lt %ex %in => = . . ? ? ; < > ( ) [ ] { } a a if @ $ put 0 -1.5 !k "s" "\\q" #\n';
  const tokens = fc.array(fc.constantFrom(...words.split(" ")), { maxLength: 7 });
  const sources = fc.sample(tokens, runs(2000)).map((list) => list.join(" "));
  expect(sources.filter((source) => compilesOrExplains(source, filename)).length).toBeGreaterThan(200);
});

test("any expression that parses, whatever its names and kinds, does what the reference does", () => {
  const name = fc.constantFrom(
    ..."a a @ $ $$ class context plus plus$$ if put has_key args value $k".split(" "),
  );
  const { expression } = fc.letrec((tie) => {
    const one = tie("expression");
    const list = fc.array(one, { maxLength: 3 }).map((items) => items.join(" "));
    const form = (parts, ...holes) =>
      fc.tuple(...holes).map((texts) => `\n(${parts.map((part, at) => part + (texts[at] ?? "")).join("")})`);
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(name, fc.constantFrom("0", "1", "-0", '"k"', "!k")),
        form`${fc.constantFrom("+", "+", "-", "*", "/", "%eq", "%gt")} ${one} ${one}`,
        form`${name} = ${one}`,
        form`[ ${list} ] = ${one}`,
        form`[ ${one} => ${one} ${list} ]`,
        form`${fc.constantFrom("", "%ex")}{ ${one}; ${one} }`,
        form`?${one}. ${list}`,
        form`<${one}>${one}. ${list}`,
        form`?(<${one}>if.${one} ${one}).`,
      ),
    };
  });
  fc.assert(
    fc.property(expression, (text) => {
      const source = `a = [ 1 !k => 2 ]; class = context = plus = plus$$ = args = 1; value = { @ }; ?put.${text}`;
      const expected = interpret(source);
      fc.pre(expected !== undefined);
      expect(compilesOrExplains(source, filename)).toBe(true);
      expect(outcome(source, true)).toEqual(expected);
    }),
    runs(150),
  );
});

test.for([true, false])("random programs do what the reference does, with optimize: %s", (optimize) => {
  const settings = runs(optimize ? 300 : 100);
  let finished = 0;
  fc.assert(
    fc.property(programs, (source) => {
      const expected = interpret(source);
      fc.pre(expected !== undefined);
      expect(outcome(source, optimize)).toEqual(expected);
      if (expected.line === undefined) finished++;
    }),
    settings,
  );
  expect(finished).toBeGreaterThan(settings.numRuns / 2);
});

test("every version of a large map keeps its entries when others are made from it", () => {
  const step = fc.tuple(fc.nat(3), fc.nat(60), fc.constantFrom("", "!k => 1", "(?put.v0)"));
  fc.assert(
    fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
      const sums = steps.map(
        ([back, key, more], at) => `v${at + 1} = + v${Math.max(0, at - back)} [ ${key} => ${at} ${more} ];`,
      );
      const names = steps.map((_, at) => `v${(at * 7) % steps.length}`);
      const source = `v0 = + [] ?chars."${"ab".repeat(20)}"; ${sums.join("\n")} ?put.${names.join(" ")} (+ v9 v9);`;
      expect(outcome(source, true)).toEqual(interpret(source));
    }),
    runs(20),
  );
});
