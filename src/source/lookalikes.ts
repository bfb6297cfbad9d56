// Characters that word processors put in place of plain ones, and that are hard to tell from them.
import { lookalikeCharacter } from "./catalogue/source.js";
import type { Diagnostic } from "./diagnostic.js";
import { type Range, textOf } from "./file.js";

const LOOKALIKES: [RegExp, string, string][] = [
  [/[\u201c-\u201f]/, "a curly quote", 'write a straight `"`'],
  [/[\u2018-\u201b]/, "a curly quote", "write a straight `'`"],
  [/[\u00a0\u2007\u202f]/, "a no-break space", "write a plain space"],
  [/[\u2000-\u200a\u205f\u3000]/, "a typographic space", "write a plain space"],
  [/[\u200b-\u200f\u2060\ufeff\u00ad]/, "an invisible character", "delete it"],
  [/[\u2010-\u2015\u2212]/, "a typographic dash", "write a plain `-`"],
  [/\u2026/, "an ellipsis", "write plain dots"],
  [/[\r\u0085\u2028\u2029]/, "a line end of another kind", "end every line with LF or CRLF"],
];

/** Names the first such character in a bad token, if it has one. */
export function findLookalike(token: Range): Diagnostic | undefined {
  const text = textOf(token);
  for (const [pattern, name, plain] of LOOKALIKES) {
    const at = text.search(pattern);
    if (at < 0) continue;
    const point = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, "0");
    const range = token.source.range(token.start + at, token.start + at + 1);
    return lookalikeCharacter(range, `${name} (U+${point})`, plain);
  }
  return undefined;
}
