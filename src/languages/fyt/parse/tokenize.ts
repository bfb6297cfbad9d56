import { readDecimal } from "../../../../runtime/fyt/numbers.js";
import { badToken, hugeNumber, openString } from "../../../source/catalogue/fyt.js";
import { tooLarge } from "../../../source/catalogue/source.js";
import type { Diagnostic } from "../../../source/diagnostic.js";
import { type Range, type SourceFile, textOf } from "../../../source/file.js";
import { MAX_TOKENS } from "../../../source/limits.js";
import { findLookalike } from "../../../source/lookalikes.js";
import { Rejection } from "../../../source/problem.js";

export interface Token extends Range {
  kind: "number" | "string" | "name" | "symbol" | "operator" | "mark" | "end";
  /** Empty at the end of the file. */
  text: string;
  /** The comments on the lines above it. */
  remarks?: string[];
  /** The comment after it, on its line. */
  closingRemark?: string;
}

const PATTERNS: [Token["kind"], RegExp][] = [
  ["name", /[A-Za-z_$@][\w$@]*/y],
  ["mark", /=>|[=.?;<>()[\]{}]|%export|%ex|%include|%in/y],
  ["number", /-?\d+(?:\.\d+)?/y],
  ["operator", /[-+*/^]|%eq|%ne|%lt|%gt/y],
  ["string", /"[^"]*"/y],
  ["symbol", /![\w$@]+/y],
];

const HINTS: [RegExp, string][] = [
  [
    /^\x1b/,
    "this is an escape character, as in the colour codes of text copied from a terminal; remove them",
  ],
  [/^,/, "items and arguments are separated by spaces alone"],
  [/^'/, 'a string stands between two `"`'],
  [/^:/, "an entry of a map is written `KEY => VALUE`"],
  [/^%/, "the words that start with `%` are %eq, %ne, %lt, %gt, %ex, %export, %in and %include"],
  [/^!/, "a symbol has a name right after its `!`; `%ne a b` tests for inequality"],
  [/^\p{L}/u, "a name is made of ASCII letters, digits, `_`, `$` and `@`"],
];

/** A halfway point between floats has fewer digits than this, so beyond them only "not zero" matters. */
const TELLING_DIGITS = 200;

export function numberValue({ text }: Token): number {
  const [whole, fraction = ""] = text.replace("-", "").split(".");
  const all = (whole + fraction).replace(/^0+(?=\d)/, "");
  const digits = all.slice(0, TELLING_DIGITS) + (/[1-9]/.test(all.slice(TELLING_DIGITS)) ? "1" : "");
  const size = readDecimal(digits, all.length - digits.length - fraction.length);
  return text.startsWith("-") ? -size : size;
}

function explainBadToken(source: SourceFile, start: number, earlier: Token[]): Diagnostic {
  const [text] = /^(?:%\w*|.)/su.exec(source.text.slice(start, start + 40)) as RegExpExecArray;
  const at = source.range(start, start + text.length);
  if (text === '"') {
    const spanning = earlier.find((token) => token.kind === "string" && token.text.includes("\n"));
    return openString(at, spanning && source.range(spanning.start, spanning.start + 1));
  }
  const hint = HINTS.find(([pattern]) => pattern.test(text))?.[1] ?? "remove it, or put it in a string";
  return findLookalike(at) ?? badToken(at, textOf(at), hint);
}

export function tokenAt(source: SourceFile, start: number, before: Token | undefined): Token | undefined {
  const touchesWord = before?.end === start && before.kind !== "mark" && before.kind !== "operator";
  if (touchesWord && source.text[start] === "-") {
    return { source, start, end: start + 1, kind: "operator", text: "-" };
  }
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (!pattern.test(source.text)) continue;
    return { source, start, end: pattern.lastIndex, kind, text: source.text.slice(start, pattern.lastIndex) };
  }
  return undefined;
}

export function tooManyTokens(at: Range): Rejection {
  return new Rejection(tooLarge(at, `${MAX_TOKENS.toLocaleString("en")} tokens`));
}

/** The last token is of the kind `end`, and stands right after the one before it. */
export function tokenize(source: SourceFile): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let remarks: string[] | undefined;
  let lastOnLine: Token | undefined;
  for (let at = 0; at < text.length; ) {
    if (text[at] === "\n") lastOnLine = undefined;
    if (" \t\r\n".includes(text[at])) at++;
    else if (text[at] === "#") {
      const newline = text.indexOf("\n", at);
      const comment = text.slice(at + 1, newline < 0 ? text.length : newline);
      at += comment.length + 1;
      if (lastOnLine) lastOnLine.closingRemark = comment;
      else if (remarks) remarks.push(comment);
      else remarks = [comment];
    } else {
      const token = tokenAt(source, at, tokens.at(-1));
      if (!token) throw new Rejection(explainBadToken(source, at, tokens));
      if (token.kind === "number" && token.text.length > 38 && !Number.isFinite(numberValue(token))) {
        throw new Rejection(hugeNumber(token));
      }
      if (tokens.push(token) > MAX_TOKENS) throw tooManyTokens(token);
      if (remarks) token.remarks = remarks;
      remarks = undefined;
      lastOnLine = token;
      at = token.end;
    }
  }
  const end = tokens.at(-1)?.end ?? 0;
  tokens.push({ source, start: end, end, kind: "end", text: "" });
  return tokens;
}
