// Reads a file that has lexical errors. It reports each, and mends it well enough that there is a whole
// tree of tokens for the warnings and for editors.
import type { Dialect } from "../commands/commands.js";
import * as problems from "../source/catalogue/cy.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { lineOf, type SourceFile } from "../source/file.js";
import { after, withFix } from "../source/fix.js";
import { explainBadWord, explainLineComments, isWord, unglue } from "./bad-tokens.js";
import { type Lexeme, scanByLines } from "./scan.js";

export const MAX_ERRORS = 200;

/** A lexeme, a part of a bad one, or a closing brace that is missing. */
export interface Piece extends Lexeme {
  /** What it is read as, if that is not its text. */
  word?: string;
  isBad?: boolean;
}

function badPiece(word: string, start: number, end: number): Piece {
  return { kind: "word", start, end, closed: true, word, isBad: true };
}

/** Its brackets become pieces of their own, or at least the braces that it leaves unpaired. */
function piecesOfBadWord(word: string, { start, end }: Lexeme, dialect: Dialect): Piece[] {
  let at = start;
  const parts = unglue(word, dialect)?.map((part) => {
    at += part.length;
    return badPiece(part, at - part.length, at);
  });
  if (parts) return parts;
  const opened = word.split("{").length - word.split("}").length;
  const braces = Array.from({ length: Math.min(Math.abs(opened), 3) }, () =>
    badPiece(opened > 0 ? "{" : "}", end, end),
  );
  return [badPiece(word, start, end), ...braces];
}

interface Recovery {
  pieces: Piece[];
  errors: Diagnostic[];
}

function mendWords(source: SourceFile, lexemes: Iterable<Lexeme>, dialect: Dialect): Recovery {
  const [pieces, errors]: [Piece[], Diagnostic[]] = [[], []];
  const lineComments: Lexeme[] = [];
  for (const lexeme of lexemes) {
    if (errors.length >= MAX_ERRORS) break;
    const { kind, start, end, closed } = lexeme;
    const word = source.text.slice(start, end);
    if (kind === "word" && !isWord(word, dialect)) {
      errors.push(explainBadWord(source.range(start, end), dialect));
      pieces.push(...piecesOfBadWord(word, lexeme, dialect));
    } else if (kind === "string" && !closed) {
      const error = problems.openString(source.range(start, start + 1));
      // Anything but plain prose may be code that was meant to follow the string.
      const isProse = /^.[\p{L}\d][\p{L}\d ,.!?]*$/u.test(word);
      const closing = after(source.range(start, end), word[0]);
      errors.push(isProse ? withFix(error, "Close the string", closing) : error);
      pieces.push({ ...lexeme, word: word + word[0], isBad: true });
    } else {
      if (!closed) lineComments.push(lexeme);
      pieces.push(closed ? lexeme : { ...lexeme, isBad: true });
    }
  }
  if (lineComments.length > 0) errors.push(explainLineComments(source, lineComments));
  return { pieces, errors };
}

/** Closes each block that lacks its brace where the indentation says that it ends. */
function mendBraces(source: SourceFile, { pieces, errors }: Recovery, dialect: Dialect): Recovery {
  const { text } = source;
  const steps = pieces.map(({ kind, start, end, word = text.slice(start, end) }) => {
    if (kind !== "word") return 0;
    return word === "{" || (word === "{:" && dialect === "cy") ? 1 : word === "}" ? -1 : 0;
  });
  /** How many of the blocks that are open before a piece the rest of the file closes. */
  const closedLater = new Int32Array(pieces.length + 1);
  for (let at = pieces.length - 1; at >= 0; at--)
    closedLater[at] = Math.max(0, closedLater[at + 1] - steps[at]);

  const mended: Piece[] = [];
  const faults: Diagnostic[] = [];
  const open: { brace: Piece; indent: string; isNested: boolean }[] = [];
  const closeInnermost = (): void => {
    const [{ brace, indent, isNested }] = open.splice(-1);
    const [opener, last] = [brace, mended[mended.length - 1]].map(({ start, end }) =>
      source.range(start, end),
    );
    mended.push(badPiece("}", last.end, last.end));
    if (faults.length >= MAX_ERRORS) return;
    const isOneLine = lineOf(opener) === lineOf(last);
    // Within one line, nothing tells which of two blocks lacks the brace, or whose branch a `.` is.
    const isSure = !isOneLine || !(isNested || last.end === opener.end || text[last.start] === ".");
    const error = problems.openBlock(opener, isSure && !isOneLine ? lineOf(last) : undefined);
    const closing = after(last, isOneLine ? " }" : `\n${indent}}`);
    faults.push(isSure ? withFix(error, "Close the block", closing) : error);
  };

  let [indent, line] = ["", 0];
  pieces.forEach((piece, at) => {
    const ownLine = source.position(piece.start).line;
    if (ownLine > line) {
      [indent, line] = [/^[ \t]*/.exec(source.line(ownLine))?.[0] ?? "", ownLine];
      const depth = indent.length + (steps[at] < 0 ? 1 : 0);
      while (open.length > closedLater[at]) {
        const innermost = open[open.length - 1];
        if (depth > innermost.indent.length || innermost.brace === mended.at(-1)) break;
        closeInnermost();
      }
    }
    if (steps[at] < 0 && !open.pop()) {
      if (faults.length < MAX_ERRORS) faults.push(problems.strayBrace(source.range(piece.start, piece.end)));
      return;
    }
    if (steps[at] > 0) {
      if (open.length > 0) open[open.length - 1].isNested = true;
      open.push({ brace: piece, indent, isNested: false });
    }
    mended.push(piece);
  });
  while (open.length > 0) closeInnermost();

  // A brace within a bad word or an open string may or may not be one, so its partner is not blamed.
  const isExplained = pieces.some(({ isBad, word = "" }) => isBad && word.length > 2 && /[{}]/.test(word));
  return {
    pieces: mended,
    errors: isExplained || errors.length >= MAX_ERRORS ? errors : [...errors, ...faults],
  };
}

/** The pieces have balanced braces, and there is at least one error. */
export function recover(source: SourceFile, lexemes: Lexeme[], dialect: Dialect): Recovery {
  const isAstray = ({ kind, start, end, closed }: Lexeme, at: number): boolean => {
    if (!closed) return true;
    const next = lexemes[at + 1];
    if (kind === "word" || !next || !source.text.slice(start, end).includes("\n")) return false;
    return !source.text.slice(end, next.start).includes("\n");
  };
  const shebang = lexemes[0]?.kind === "shebang";
  const read = lexemes.some(isAstray) ? scanByLines(source.text, shebang) : lexemes;
  const recovery = mendBraces(source, mendWords(source, read, dialect), dialect);
  return recovery.errors.length > 0
    ? recovery
    : mendBraces(source, mendWords(source, lexemes, dialect), dialect);
}
