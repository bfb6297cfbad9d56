// The differential test is worth only as much as its reference, its generator and its comparison.
import { describe, expect, test } from "vitest";
import { SPELLINGS } from "../../src/commands/commands.js";
import { readCases } from "../support/cases.js";
import { OPTIMISED } from "../support/ways.js";
import { disagreement } from "./compare.js";
import { Dice } from "./generate/dice.js";
import { FEATURES } from "./generate/features.js";
import { grown } from "./generate/index.js";
import { programOf, programOfCase } from "./generate/realistic.js";
import { caseOf, interpret } from "./reference/index.js";
import { COMMANDS } from "./reference/syntax.js";
import { shrink } from "./shrink.js";

const judged = (source) =>
  caseOf(programOf(Buffer.from(source), "cy", { args: [], input: "", files: {} }, 4000));

describe("the reference", () => {
  test("does what the conformance cases say", () => {
    const cases = [...readCases("cy"), ...readCases("cy-classic")].filter(
      ({ rejected }) => rejected === undefined,
    );
    const passed = cases.filter((example) => {
      const program = programOfCase(example, 50_000);
      const found = program && caseOf(program);
      if (!found) return false;
      expect(found.stdout, example.name).toBe(example.stdout.toString("latin1"));
      expect(found.errorLines.length > 0, example.name).toBe(example.fails !== undefined);
      return true;
    });
    expect(passed.length).toBeGreaterThan(0.9 * cases.length);
  });

  test.for([
    ["an endless loop", "~ { }"],
    ["an endless recursion", "= f { : f __ } : f __"],
    ["a string that doubles", '= s "x" ~ 40 { = s + s s }'],
    ["a list that doubles", "= l ( 1 ) ~ 40 { = l + l l }"],
    ["a value whose text doubles", "= l () ~ 40 { = l ( l l ) } ;; l"],
    ["a wide field", '= n 1 ; %% "\\(n:%999999999d)"'],
    ["a random number", ";; _?"],
    ["output after an operand of the wrong kind", '* "a" .| ; "maybe" 1'],
  ])("does not judge %s", ([, source]) => {
    expect(judged(source)).toBeUndefined();
  });
});

describe("the generator", () => {
  const sample = (length) => Array.from({ length }, (_, seed) => grown(new Dice(seed), "cy"));

  test.for(["cy", "cy-classic"])("makes programs that run every command of %s", (dialect) => {
    let missed = [...SPELLINGS[dialect].keys()];
    for (let seed = 0; seed < 1000 && missed.length > 0; seed++) {
      // Waiting for a rare feature to come up by chance would take most of the time.
      const dice = new Dice(seed);
      const name = COMMANDS[dialect].get(dice.pick(missed));
      const mentions = (feature) =>
        Object.values(FEATURES[feature]).flat().join(" ").split(" ").includes(name);
      const features = Object.keys(FEATURES).filter(mentions);
      const { program, source } = grown(
        dice,
        dialect,
        features.length > 0 ? [dice.pick(features)] : undefined,
      );
      const reached = new Set(source.match(/(?<=\s)(\{:?|[})\]])(?=\s)/g));
      interpret(program, { command: (name) => reached.add(name) });
      missed = missed.filter((spelling) => !reached.has(COMMANDS[dialect].get(spelling) ?? spelling));
    }
    expect(missed, "each needs a rule in reference/ and a template in generate/features.ts").toEqual([]);
  });

  test("makes programs that mostly print and run to their end, and some that fail", () => {
    const programs = sample(80);
    const share = (holds) => programs.filter(holds).length / programs.length;
    expect(share(({ errorLines }) => errorLines.length > 0)).toBeGreaterThan(0.05);
    expect(share(({ errorLines }) => errorLines.length > 0)).toBeLessThan(0.25);
    expect(share(({ stdout }) => stdout.split("\n").length > 3)).toBeGreaterThan(0.75);
  });

  test("makes programs that shrink to the few tokens that matter", () => {
    const matters = ({ source }) => source.includes("% ");
    const large = sample(20).find((one) => matters(one) && one.source.length > 300);
    expect(shrink(large, matters).source.split(/\s+/).length).toBeLessThan(12);
  });
});

test.for([
  ["wrong output", ";; 1", ";; 2"],
  ["it fails", ";; 1", ";; 1 / 1 0"],
  ["it does not fail", "/ 1 0", "/ 1 1"],
  ["a wrong place", "/ 1 0", "\n/ 1 0"],
  ["a wrong file", '>> ~> "f" "ln" "a"', '>> ~> "f" "ln" "b"'],
  ["wrong standard error", '>> _>! "ln" "a"', '>> _>! "ln" "b"'],
  ["the code does not run", ";; 1", "~ { }"],
  ["the compiler throws", ";; 1", "{"],
])("the comparison can say: %s", ([symptom, source, other]) => {
  expect(disagreement(judged(source), OPTIMISED)).toBeUndefined();
  expect(disagreement({ ...judged(source), source: other }, OPTIMISED)).toMatch(new RegExp(`^${symptom}:`));
});
