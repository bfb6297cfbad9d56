// Works out what the author of a bad token most likely meant.
import { integerToken, isSymbol } from "../../runtime/words.js";
import { type Dialect, SPELLINGS } from "../commands/commands.js";
import * as problems from "../source/catalogue/cy.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { type Range, type SourceFile, textOf } from "../source/file.js";
import { findLookalike } from "../source/lookalikes.js";
import type { Lexeme } from "./scan.js";

/** Today's way to write the classic commands that have no spelling of their own. */
const CLASSIC_TODAY: Record<string, string> = {
  showClassic: "`;;`",
  select: "`?`",
  each: "`~`",
  while: "`~ { :- -. CONDITION ... }`",
  returnTrue: "`:+`",
  progression: "a `~` loop with `+)`",
  collect: "a `~` loop with `+)`",
  filter: "a `~` loop with `?` and `+)`",
};

function isWord(word: string, dialect: Dialect): boolean {
  return SPELLINGS[dialect].has(word) || isSymbol(word) || integerToken(word) !== undefined;
}

/** The word with spaces around the brackets at its ends, if that makes tokens of it. */
function unglue(word: string, dialect: Dialect): string | undefined {
  const match = word.length < 200 && /^((?:\{:|[([{])*)(.*?)([)\]}]*)$/s.exec(word);
  if (!match) return undefined;
  const [, openers, middle, closers] = match;
  if (middle !== "" && !isWord(middle, dialect) && !/^["']/.test(middle)) return undefined;
  const parts = [...(openers.match(/\{:|./g) ?? []), middle, ...closers].filter(Boolean);
  return parts.length > 1 ? parts.join(" ") : undefined;
}

function hintFor(word: string): string {
  if (/^[-+]?\d*\.\d+$/.test(word)) return "CY has whole numbers only";
  if (/^-?0\d+$/.test(word)) return "a leading 0 makes a number octal; drop it";
  if (/^[-+]?0x[\da-f]+$/i.test(word)) return "write a hexadecimal number as `0x1F` or `-0x1F`";
  if (/^(\/\/|\/\*)/.test(word)) return "a comment stands between two `#`";
  if (/.["'#]/.test(word)) return "a string or a comment needs a space before it";
  if (/^[\p{L}_]/u.test(word)) return "a name is an ASCII letter followed by letters, digits and `_`";
  return "tokens are separated by spaces; `cy2js -c` lists the commands";
}

/** A comment that runs on to the start of a later line's `#` was probably meant to end with its line. */
function runOnComment(source: SourceFile, lexemes: Lexeme[], at: number): Range | undefined {
  const line = source.position(lexemes[at].start).line;
  for (let before = at - 1; before >= 0; before--) {
    const { kind, start, end } = lexemes[before];
    if (source.position(end).line < line) break;
    if (kind === "comment" && source.position(start).line < line) return source.range(start, start + 1);
  }
  return undefined;
}

export function explainBadWord(
  source: SourceFile,
  lexemes: Lexeme[],
  at: number,
  dialect: Dialect,
): Diagnostic {
  const token = source.range(lexemes[at].start, lexemes[at].end);
  const word = textOf(token);
  const other = SPELLINGS[dialect === "cy" ? "cy-classic" : "cy"].get(word);
  if (other && dialect === "cy") {
    return problems.classicToken(token, word, CLASSIC_TODAY[other.name] ?? `\`${other.spelling.cy}\``);
  }
  if (other) return problems.currentToken(token, word, other.spelling["cy-classic"]);
  const spaced = unglue(word, dialect);
  return (
    findLookalike(token) ??
    (spaced
      ? problems.gluedBracket(token, word, spaced)
      : problems.unknownToken(token, word, hintFor(word), runOnComment(source, lexemes, at)))
  );
}

export function explainOpenComment(source: SourceFile, lexemes: Lexeme[], at: number): Diagnostic {
  const { start } = lexemes[at];
  return problems.openComment(source.range(start, start + 1), runOnComment(source, lexemes, at));
}
