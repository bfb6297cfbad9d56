import { unknownName } from "../../source/catalogue/ispish.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { findLookalike } from "../../source/lookalikes.js";
import { nearest } from "../../source/nearest.js";
import type { Name } from "./lower/ir.js";
import type { Survey } from "./lower/survey.js";
import { STANDARD_WORDS } from "./parse/syntax.js";

const MAX_WARNINGS = 20;

function isKnown({ isVariable, words }: Name): boolean {
  return isVariable || words.length > 0;
}

/** Warns of the first read of each name that nothing binds. It is an error only if it is reached. */
export function findUnknownNames(survey: Survey): Diagnostic[] {
  const known = [...survey.names.values()].filter(isKnown).map(({ text }) => text);
  const warnings = new Map<string, Diagnostic>();
  for (const { at } of survey.reads) {
    if (isKnown(survey.name(at.text)) || warnings.has(at.text)) continue;
    const near = nearest(at.text, known) ?? nearest(at.text, STANDARD_WORDS);
    const lookalike = findLookalike(at);
    const hint = lookalike ? `${lookalike.message}; ${lookalike.hint}` : near && `did you mean \`${near}\`?`;
    warnings.set(at.text, unknownName(at, at.text, hint));
    if (warnings.size === MAX_WARNINGS) break;
  }
  return [...warnings.values()];
}
