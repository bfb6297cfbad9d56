import * as problems from "../../../source/catalogue/ispish.js";
import { binaryFile, tooDeep, tooLarge } from "../../../source/catalogue/source.js";
import type { Range, SourceFile } from "../../../source/file.js";
import { MAX_NESTING, MAX_TOKENS } from "../../../source/limits.js";
import { Rejection } from "../../../source/problem.js";

export type TokenType =
  | "number"
  | "string"
  | "name"
  | "variable"
  | "operator"
  | "open"
  | "close"
  // These two are errors only where they are parsed, which they are not inside the brackets of a REM.
  | "bad number"
  | "bad operator"
  | "end";

export interface Token extends Range {
  type: TokenType;
  /** A name or a variable in upper case, with no colon; a string without its quotes. */
  text: string;
  /** On an opening bracket: the index of its partner. */
  partner?: number;
  /** The comments on the lines above it. */
  remarks?: string[];
  /** The comment after it on its line. */
  closingRemark?: string;
}

export const TOKEN =
  /#.*|"[^"]*"?|'[^']*'?|[[\]{}()]|[A-Za-z_:][\w.]*|[+-]?[\d.]+|[+-]|[*/<>=][-+*/<>=]*|!=|[^\s\]})]+/g;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$|^Infinity$/;
const OPERATOR = /^(?:[-+*/<>.]|[<>=!]=)$/;
const CLOSERS: Record<string, string> = { "[": "]", "{": "}", "(": ")" };

export function classify(spelling: string): [TokenType, string] {
  const [first] = spelling;
  if (first === '"' || first === "'") return ["string", spelling.slice(1, -1)];
  if ("[{(".includes(first)) return ["open", first];
  if ("]})".includes(first)) return ["close", first];
  if (first === ":") return ["variable", spelling.slice(1).toUpperCase()];
  if (NUMBER.test(spelling)) return ["number", spelling];
  if (OPERATOR.test(spelling)) return ["operator", spelling];
  if (/[-+\d.]/.test(first)) return ["bad number", spelling];
  if ("*/<>=".includes(first)) return ["bad operator", spelling];
  return ["name", spelling.toUpperCase()];
}

/** Pairs the bracket at the end of `tokens` with the innermost of those that are `open`. */
function close(tokens: Token[], open: Token[]): void {
  const closer = tokens[tokens.length - 1];
  const fits = (opener: Token): boolean => CLOSERS[opener.text] === closer.text;
  const opener = open.pop();
  if (opener && fits(opener)) opener.partner = tokens.length - 1;
  else if (opener && open.some(fits)) {
    throw new Rejection(problems.openBracket(opener, opener.text, CLOSERS[opener.text], closer));
  } else throw new Rejection(problems.strayBracket(closer, closer.text, opener));
}

/** The tokens of a file, with their brackets paired. The last has the type `end`. */
export function tokenize(source: SourceFile): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  let remarks: string[] | undefined;
  for (const { 0: spelling, index: start } of source.text.matchAll(TOKEN)) {
    if (spelling[0] === "#") {
      const previous = tokens.at(-1);
      if (previous && !remarks && !source.text.slice(previous.end, start).includes("\n")) {
        previous.closingRemark = spelling.slice(1);
      } else if (start > 0 || spelling[1] !== "!") {
        remarks ??= [];
        remarks.push(spelling.slice(1));
      }
      continue;
    }
    const [type, text] = classify(spelling);
    const token: Token = { source, start, end: start + spelling.length, type, text, remarks };
    remarks = undefined;
    if (tokens.push(token) > MAX_TOKENS) throw new Rejection(tooLarge(token, `${MAX_TOKENS} tokens`));
    if (type === "string" && (spelling.length === 1 || !spelling.endsWith(spelling[0]))) {
      throw new Rejection(problems.openString(source.range(start, start + 1)));
    }
    // Almost any bytes would pass for names.
    if (type === "name" && text.includes("\0")) throw new Rejection(binaryFile(token));
    if (type === "name" && text.startsWith("\x1b[")) throw new Rejection(problems.colourCode(token));
    if (type === "open" && open.push(token) > MAX_NESTING) throw new Rejection(tooDeep(token, MAX_NESTING));
    if (type === "close") close(tokens, open);
  }
  const unclosed = open.pop();
  if (unclosed) throw new Rejection(problems.openBracket(unclosed, unclosed.text, CLOSERS[unclosed.text]));
  const { length } = source.text;
  tokens.push({ source, start: length, end: length, type: "end", text: "" });
  return tokens;
}
