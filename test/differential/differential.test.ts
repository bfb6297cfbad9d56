// Generated programs do what the reference says, in every way that they can be compiled.
// `npm run fuzz` makes a longer run.
import { expect, test } from "vitest";
import { findingOf, reportOf, trialOf } from "./trial.js";

const BATCH = 50;

test.for([1, 2, 3, 4, 5, 6])("the programs of batch %i agree with the reference", (batch) => {
  for (let seed = 1000 * batch; seed < 1000 * batch + BATCH; seed++) {
    const finding = findingOf(trialOf(seed, 0.6));
    if (finding) expect.fail(`seed ${seed}, ${reportOf(finding)}`);
  }
});
