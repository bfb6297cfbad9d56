// Generated programs do what the reference says, in every way that they can be compiled.
// `npm run fuzz` makes a longer run.
import { expect, test } from "vitest";
import { IS_HEAVY, IS_QUICK } from "../support/quick.js";
import { findingOf, reportOf, trialOf } from "./trial.js";

const BATCH = 50;
const BATCHES = IS_QUICK ? [1] : IS_HEAVY ? [3, 4, 5, 6] : [1, 2];

test.for(BATCHES)("the programs of batch %i agree with the reference", (batch) => {
  for (let seed = 1000 * batch; seed < 1000 * batch + BATCH; seed++) {
    const finding = findingOf(trialOf(seed, 0.5));
    if (finding) expect.fail(`seed ${seed}, ${reportOf(finding)}`);
  }
});
