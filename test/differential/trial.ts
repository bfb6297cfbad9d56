// One seed from start to end: its program, the ways in which it is compiled, and a short report of any fault.
import { OPTIMISED } from "../support/ways.js";
import { codeOf, disagreement, type Way } from "./compare.js";
import { disagreementWithOriginal } from "./cyvm.js";
import { Dice } from "./generate/dice.js";
import { disguised } from "./generate/disguise.js";
import { generate } from "./generate/index.js";
import { type Case, caseOf } from "./reference/index.js";
import { shrink } from "./shrink.js";
import { waysOf } from "./ways.js";

export interface Judge {
  name: string;
  complaint(expected: Case): string | undefined;
}

export interface Trial {
  expected: Case;
  judges: Judge[];
}

export interface Finding {
  expected: Case;
  judge: Judge;
  complaint: string;
}

/** Every program is optimised. `share` is the chance of each other way. */
export function trialOf(seed: number, share: number, features?: string[]): Trial {
  const dice = new Dice(seed);
  let expected = generate(dice, features);
  if (dice.chance(0.15)) {
    try {
      expected = caseOf(disguised(dice, expected.program, codeOf(expected, OPTIMISED as Way))) ?? expected;
    } catch {
      // The judges will find that it does not compile.
    }
  }
  const judges = waysOf(dice, share).map(
    (way): Judge => ({ name: way[0], complaint: (one) => disagreement(one, way) }),
  );
  return {
    expected,
    judges: [...judges, { name: "the original interpreter", complaint: disagreementWithOriginal }],
  };
}

export function findingOf({ expected, judges }: Trial): Finding | undefined {
  for (const judge of judges) {
    const complaint = judge.complaint(expected);
    if (complaint) return { expected, judge, complaint };
  }
}

/** Shrinks the program, and shows it with what goes wrong. */
export function reportOf({ expected, judge, complaint }: Finding): string {
  const [symptom] = complaint.split(":");
  const small = shrink(expected, (one) => judge.complaint(one)?.startsWith(symptom) === true);
  const { dialect, args, input } = small.program;
  return [
    `${dialect}, ${judge.name}: ${judge.complaint(small)?.trimEnd()}`,
    Buffer.from(small.source, "latin1").toString().trimEnd(),
    ...(small.source.includes("Args") ? [`--- args ${JSON.stringify(args)}`] : []),
    ...(small.source.includes("_<") ? [`--- stdin ${JSON.stringify(input)}`] : []),
    `--- should print ${JSON.stringify(small.stdout.slice(0, 400))}${small.errorLines.length > 0 ? ", and fail" : ""}`,
  ].join("\n");
}
