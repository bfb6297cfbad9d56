// Works out what the author of a bad token most likely meant.
import { integerToken, isSymbol } from "../../runtime/cy/words.js";
import { type Dialect, SPELLINGS } from "../commands/commands.js";
import * as problems from "../source/catalogue/cy.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { type Range, type SourceFile, textOf } from "../source/file.js";
import { after, withFix } from "../source/fix.js";
import { findLookalike } from "../source/lookalikes.js";
import { quoted } from "../source/problem.js";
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

export function isWord(word: string, dialect: Dialect): boolean {
  return SPELLINGS[dialect].has(word) || isSymbol(word) || integerToken(word) !== undefined;
}

/** The brackets at the ends of a word and what is between them, if those are tokens. */
export function unglue(word: string, dialect: Dialect): string[] | undefined {
  // In `{:=` the colon belongs to the return.
  const match =
    word.length < 200 && /^([A-Za-z][\w.]*(?=[([{]))?((?:\{:(?![-+=])|[([{])*)(.*?)([)\]}]*)$/s.exec(word);
  if (!match) return undefined;
  const [, name, openers, middle, closers] = match;
  if (middle !== "" && !isWord(middle, dialect) && !/^["']/.test(middle)) return undefined;
  const parts = [name, ...(openers.match(/\{:|./g) ?? []), middle, ...closers].filter(Boolean);
  return parts.length > 1 ? parts : undefined;
}

/** The word as a command and its operand, if it is those two with no space between. */
function afterCommand(word: string, dialect: Dialect): string | undefined {
  const [, command, operand] = /^([^\w"'#]{1,4})(\w.*)$/.exec(word) ?? [];
  return SPELLINGS[dialect].has(command) && isWord(operand, dialect) ? `${command} ${operand}` : undefined;
}

function hintFor(word: string, dialect: Dialect): string {
  if (/^[-+]?\d*\.\d+$/.test(word))
    return "CY has whole numbers only; count in a smaller unit, such as cents";
  if (/^-?0\d+$/.test(word)) return "a leading 0 makes a number octal; drop it";
  if (/^[-+]?0x[\da-f]+$/i.test(word)) return "write a hexadecimal number as `0x1F` or `-0x1F`";
  if (/^(\/\/|\/\*)/.test(word)) return "a comment stands between two `#`";
  if (/.["'#]/.test(word)) return "a string or a comment needs a space before it";
  const spaced = afterCommand(word, dialect);
  const sigil = /^[$@][A-Za-z]/.test(word) ? "a name has no sign before it, and " : "";
  if (spaced) return `${sigil}a command needs a space after it: ${quoted(spaced)}`;
  if (/^[A-Za-z][\w.]*[-+*/%<>=!&|]/.test(word))
    return "a command stands before its operands, with spaces between: `+ a 1`; a name holds only letters, digits and `_`";
  if (/^[\p{L}_]/u.test(word)) return "a name is an ASCII letter followed by letters, digits and `_`";
  if (/^-?\d[\d_]*(?:e\d+)?$/i.test(word))
    return "write all the digits of a number, with nothing between them";
  if (/^\d+[A-Za-z]\w*$/.test(word))
    return `a name starts with a letter; to multiply, write ${quoted(word.replace(/^\d+/, "* $& "))}`;
  return /\w/.test(word)
    ? "tokens are separated by spaces"
    : "no command is spelled so; a command stands alone, between spaces";
}

export function explainBadWord(token: Range, dialect: Dialect): Diagnostic {
  const word = textOf(token);
  const other = SPELLINGS[dialect === "cy" ? "cy-classic" : "cy"].get(word);
  if (other && dialect === "cy") {
    return problems.classicToken(token, word, CLASSIC_TODAY[other.name] ?? `\`${other.spelling.cy}\``);
  }
  if (other) return problems.currentToken(token, word, other.spelling["cy-classic"]);
  const [, container, index] = /^([A-Za-z][\w.]*)\[(\d+|[A-Za-z]\w*)\]$/.exec(word) ?? [];
  if (container) {
    const path = `${container}${isSymbol(index) ? ".." : "."}${index}`;
    return problems.unknownToken(token, word, `an element is read with a path: ${quoted(path)}`);
  }
  const spaced = unglue(word, dialect)?.join(" ");
  return (
    findLookalike(token) ??
    (spaced
      ? problems.gluedBracket(token, word, spaced)
      : problems.unknownToken(token, word, hintFor(word, dialect)))
  );
}

/** Ends each of the comments where it stops now. */
export function closeComments(diagnostic: Diagnostic, source: SourceFile, comments: Lexeme[]): Diagnostic {
  const edits = comments.map(({ start, end }) => after(source.range(start, end), " #"));
  return withFix(diagnostic, `End ${edits.length > 1 ? "each" : "the"} comment with \`#\``, edits);
}

export function explainLineComments(source: SourceFile, comments: Lexeme[]): Diagnostic {
  const [first, second] = comments.slice(0, 2).map(({ start }) => source.range(start, start + 1));
  return closeComments(problems.openComment(first, second), source, comments);
}
