// Characters that word processors put in place of plain ones, and that are hard to tell from them.
import { lookalikeCharacter } from "./catalogue/source.js";
import type { Diagnostic } from "./diagnostic.js";
import { type Range, textOf } from "./file.js";
import { replace, withFix } from "./fix.js";

const LOOKALIKES: [pattern: RegExp, name: string, advice: string, plain?: string][] = [
  [/[\u201c-\u201f]/g, "a curly quote", 'write a straight `"`', '"'],
  [/[\u2018-\u201b]/g, "a curly quote", "write a straight `'`", "'"],
  [/[\u00a0\u2007\u202f]/g, "a no-break space", "write a plain space", " "],
  [/[\u2000-\u200a\u205f\u3000]/g, "a typographic space", "write a plain space", " "],
  [/[\u200b-\u200f\u2060\ufeff\u00ad]/g, "an invisible character", "delete it", ""],
  [/[\u2010-\u2015\u2212]/g, "a typographic dash", "write a plain `-`", "-"],
  [/\u2026/g, "an ellipsis", "write plain dots"],
  [/[\r\u0085\u2028\u2029]/g, "a line end of another kind", "end every line with LF or CRLF", "\n"],
];

/** Names the first such character in a bad token, if it has one. */
export function findLookalike(token: Range): Diagnostic | undefined {
  const text = textOf(token);
  for (const [pattern, name, advice, plain] of LOOKALIKES) {
    const at = text.search(pattern);
    if (at < 0) continue;
    const point = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, "0");
    const range = token.source.range(token.start + at, token.start + at + 1);
    const error = lookalikeCharacter(range, `${name} (U+${point})`, advice);
    if (plain === undefined) return error;
    return withFix(
      error,
      plain ? "Write the plain character" : "Delete it",
      replace(token, text.replace(pattern, plain)),
    );
  }
  return undefined;
}
