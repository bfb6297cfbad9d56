// The program of a seed, with what it must do.
import { type Case, caseOf, interpret, type Program, type Run } from "../reference/index.js";
import type { Dialect } from "../reference/syntax.js";
import type { Dice } from "./dice.js";
import { Grower } from "./grow.js";
import { mutant, realisticProgram } from "./realistic.js";

const INPUT = "one two  three\n\n\t12 -7 \r\n\xff\x80\xc3\xa9 bytes\nlast line\n";

/** Without `features`, it has a few at random. */
export function grown(dice: Dice, dialect: Dialect, features?: string[]): Case {
  const program: Program = {
    dialect,
    root: { short: false, tokens: [] },
    args: ["3", "a", "+"],
    input: dice.pick([INPUT, INPUT, `${INPUT}\0no end`, ""]),
    files: { data: "ab\ncdefghijk\n" },
    fuel: 4000,
  };
  const grower = new Grower(dice, program, interpret(program) as Run, features);
  for (let left = dice.pick([6, 10, 14, 18, 28]); left > 0; left--) grower.grow();
  grower.showResults();
  if (dice.chance(0.2)) grower.spoil();
  return caseOf(program, grower.run) as Case;
}

function mutated(dice: Dice): Case {
  let program = realisticProgram(dice);
  let run = interpret(program) as Run;
  // Most mutants fail at once, which shows little.
  const mayFail = dice.chance(0.2);
  for (let [wanted, tries] = [dice.between(1, 4), 12]; wanted > 0 && tries > 0; tries--) {
    const changed = mutant(dice, program, run.starts);
    const result = interpret(changed);
    if (!result || (result.culprits.length > 0 && !mayFail)) continue;
    [program, run] = [changed, result];
    wanted--;
  }
  const grower = new Grower(dice, program, run);
  for (let left = dice.pick([0, 1, 2, 4]); left > 0; left--) grower.grow();
  return caseOf(program, grower.run) as Case;
}

export function generate(dice: Dice, features?: string[]): Case {
  if (!features && dice.chance(0.15)) return mutated(dice);
  return grown(dice, dice.chance(0.1) ? "cy-classic" : "cy", features);
}
