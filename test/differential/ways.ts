// The ways to compile a generated program. The compiler claims that any limits give a right program, and so does
// any order of its passes that keeps to their reasons.
import { LIMITS } from "../../src/lower/limits.js";
import { PASSES, type Pass } from "../../src/lower/passes/index.js";
import { verified } from "../support/verified.js";
import { INTERPRETED, OPTIMISED, UNOPTIMISED } from "../support/ways.js";
import type { Way } from "./compare.js";
import type { Dice } from "./generate/dice.js";

/** Small programs then meet what only large ones would. */
function cramped(dice: Dice): Way {
  const names = dice.some(Object.keys(LIMITS), 0.4).filter((name) => !name.startsWith("work"));
  const limits = Object.fromEntries(names.map((name) => [name, dice.between(1, 3)]));
  if (dice.chance(0.1)) Object.assign(limits, { work: dice.between(0, 1000), workPerToken: 0 });
  return [`with the limits ${JSON.stringify(limits)}`, verified({ limits })];
}

function shuffled(dice: Dice): Way {
  const passes: Pass[] = [];
  const place = (pass: Pass): void => {
    if (passes.includes(pass)) return;
    for (const earlier of dice.shuffle(PASSES)) if (pass.after?.[earlier.name]) place(earlier);
    passes.push(pass);
  };
  dice.shuffle(PASSES).forEach(place);
  return [`in the order ${passes.map(({ name }) => name).join(" ")}`, verified({ passes })];
}

/** The optimised way, and each of the others with the chance `share`. */
export function waysOf(dice: Dice, share: number): Way[] {
  const plain = ([UNOPTIMISED, INTERPRETED] as Way[]).map(
    ([name, options]): Way => [name, { ...options, ...verified() }],
  );
  // All are made, so that a seed has the same ones whatever the share.
  return [OPTIMISED as Way, ...dice.some([...plain, cramped(dice), shuffled(dice)], share)];
}
