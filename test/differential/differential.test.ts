// The optimised, the unoptimised and the interpreted form of a generated program must agree.
// For a longer or a different run: FUZZ_RUNS=20000 FUZZ_SEED=7 npx vitest run test/differential

import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPILED_WAYS } from "../support/ways.js";
import { type Outcome, outcomeOf } from "./outcome.js";
import { type Program, programs } from "./programs.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const BATCH = 100;

function compare({ source, lang }: Program, interpreted: Outcome): void {
  expect(interpreted.stderr).not.toContain("internal error");
  expect(interpreted.exitCode, interpreted.stderr).toBe(interpreted.line === undefined ? 0 : 1);
  for (const [way, options] of COMPILED_WAYS) {
    const compiled = outcomeOf(source, { lang, ...options });
    const context = `${way} against interpreted\n${compiled.stderr}${interpreted.stderr}`;
    expect(compiled.stderr, context).not.toContain("internal error");
    // The wording of an error is free.
    expect({ ...compiled, stderr: "" }, context).toEqual({ ...interpreted, stderr: "" });
  }
}

function messageOf({ stderr }: Outcome): string {
  return stderr.split("\n", 1)[0].replace(/^\S+ /, "");
}

for (let done = 0; done < RUNS; done += BATCH) {
  const numRuns = Math.min(BATCH, RUNS - done);
  test(`programs ${done + 1} to ${done + numRuns} of seed ${SEED} agree in all three ways`, () => {
    let culprit: Outcome | undefined;
    const property = fc.property(programs, (program) => {
      const interpreted = outcomeOf(program.source, { lang: program.lang, interpret: true });
      // Shrinking can drop a definition, and so bring in an error whose timing is unspecified.
      if (culprit && interpreted.exitCode !== 0 && messageOf(interpreted) !== messageOf(culprit)) return;
      try {
        compare(program, interpreted);
      } catch (error) {
        culprit ??= interpreted;
        throw error;
      }
    });
    fc.assert(property, { seed: SEED * 1_000_003 + done, numRuns, includeErrorInReport: true });
  });
}

test("most generated programs print and run to their end, and some fail", () => {
  const outcomes = fc
    .sample(programs, { seed: 1, numRuns: 100 })
    .map(({ source, lang }) => outcomeOf(source, { lang, interpret: true }));
  const failures = outcomes.filter(({ exitCode }) => exitCode !== 0);
  expect(failures.length).toBeGreaterThan(2);
  expect(failures.length).toBeLessThan(25);
  expect(outcomes.filter(({ stdout }) => stdout.split("\n").length > 5).length).toBeGreaterThan(75);
});

test("a program shrinks to the few lines that matter", () => {
  const property = fc.property(programs, ({ source }) => !source.includes("=^"));
  const { counterexample } = fc.check(property, { seed: 1 });
  expect(counterexample?.[0].source.split("\n").length).toBeLessThan(8);
});
