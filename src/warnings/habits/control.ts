// Blocks, choices and loops, with braces or with Python's indentation.
import type { Atom } from "./atoms.js";
import { listedArguments } from "./calls.js";
import { condition, eitherWay, expression } from "./expressions.js";
import { isNumber, phrase } from "./phrases.js";
import { FORM, type Reader } from "./reader.js";
import { statement } from "./statements.js";
import { ADVICE, DECLARING, OPERATORS } from "./words.js";

function statementsOnLine(reader: Reader): string[] {
  const found: string[] = [];
  while (!reader.isOpen && reader.next.kind !== "end" && reader.next.text !== "}")
    found.push(statement(reader));
  return found;
}

/** `first` is what the block must do before its own statements. */
export function block(reader: Reader, first = ""): string {
  const parts = [reader.take().text, first, ...statementsOnLine(reader)];
  reader.isOpen ||= !reader.skip("}");
  return phrase(...parts, reader.isOpen ? "" : "}");
}

/** Ends the lines that are indented under this one with a brace. */
function closeSuite(reader: Reader, colon: Atom): void {
  const { text } = reader;
  const [indent] = /^[ \t]*/.exec(
    text.slice(text.lastIndexOf("\n", colon.start) + 1, colon.start),
  ) as string[];
  const suite = new RegExp(`.*(?:\\n(?:[ \\t]*\\n)*${indent}[ \\t]+\\S.*)+`, "y");
  suite.lastIndex = colon.end;
  if (!suite.test(text)) reader.giveUp();
  reader.closers.push({ start: suite.lastIndex, end: suite.lastIndex, text: `\n${indent}}` });
  reader.isOpen = true;
}

/** The body of a keyword of another language. */
export function body(reader: Reader, first = ""): string {
  if (reader.next.text === "{") return block(reader, first);
  const { next } = reader;
  const hasColon = reader.skip(":");
  if (hasColon)
    reader.notice(next, FORM, "a block stands between `{` and `}`, and indentation means nothing");
  if (!hasColon && (reader.isAtEnd || /^(?:do|then)$/.test(next.text))) reader.giveUp();
  if (!reader.isAtEnd) return phrase("{", first, statement(reader), "}");
  closeSuite(reader, next);
  return phrase("{", first);
}

function branch(reader: Reader): string {
  if (OPERATORS.has(reader.next.text) && !reader.isOpen) reader.giveUp();
  return reader.next.text === "{" || reader.next.text === ":" ? body(reader) : expression(reader);
}

/** Reads `else` and its branch. */
export function otherwise(reader: Reader): string {
  const word = reader.take();
  if (word.text !== "else" || reader.next.text === "if" || reader.next.text === "?") {
    const spelled = word.text === "else" ? "else if" : word.text;
    reader.advise(word, `CY has no \`${spelled}\``, ADVICE.get("elif") as string);
  }
  reader.noticeWord(word, "the second branch follows the first");
  return body(reader);
}

export function isAtElse(reader: Reader): boolean {
  return /^(?:else|elif|elsif|elseif)$/.test(reader.next.text) && reader.isForeign(reader.next);
}

/** What follows `?`, or `if`. A second branch that is missing is left for its own warning to mend. */
export function choice(reader: Reader, isIf = false): string {
  if (reader.next.text === "{") return phrase("?", block(reader));
  const test = condition(reader, isIf ? eitherWay : expression);
  if (reader.next.text === "then") reader.noticeWord(reader.take());
  const first = isIf ? body(reader) : branch(reader);
  if (!reader.isOpen && isAtElse(reader)) return phrase("?", test, first, otherwise(reader));
  const hasSecond =
    !reader.isAtEnd && (/^(?:\{:?|\.)$/.test(reader.next.text) || (!isIf && reader.next.kind !== "sign"));
  return phrase("?", test, first, hasSecond ? expression(reader) : "");
}

function repeatWhile(reader: Reader, test: string): string {
  return phrase("~", body(reader, /^(?:_\+|1|\( (?:_\+|1) \))$/.test(test) ? "" : `:- -. ${test}`));
}

const WHILE_NOTE = "`~` repeats a block until it returns, and `:- -.` returns once its test is false";

export function whileLoop(reader: Reader, word: Atom): string {
  reader.noticeWord(word, WHILE_NOTE);
  return repeatWhile(reader, condition(reader));
}

function count(reader: Reader, name: string, from: string, below: string): string {
  if (from === "0") return phrase("~", below, body(reader, `= ${name} _`));
  const isKnown = isNumber(from) && isNumber(below);
  const passes = isKnown ? `${Math.max(0, Number(below) - Number(from))}` : `- ${below} ${from}`;
  // A count that turns out negative runs too.
  reader.isSure &&= isKnown;
  return phrase("~", passes.replace(/^- \+ (.*) 1 1$/, "$1"), body(reader, `= ${name} + _ ${from}`));
}

/** From the `=` of `for (let i = 0; i < n; i++)`. */
function countingLoop(reader: Reader, name: string): string {
  const from = eitherWay(reader);
  for (const text of [";", name]) reader.expect(text);
  const test = reader.take().text;
  const limit = eitherWay(reader);
  for (const text of [";", name, "++"]) reader.expect(text);
  reader.skip(")");
  if (test !== "<" && test !== "<=") reader.giveUp();
  return count(
    reader,
    name,
    from,
    test === "<" ? limit : isNumber(limit) ? `${Number(limit) + 1}` : `+ ${limit} 1`,
  );
}

const CURSOR_NOTE = "the cursor `_` is the element or the count of each pass";

export function forLoop(reader: Reader, word: Atom): string {
  if (word.text !== "~") reader.noticeWord(word, CURSOR_NOTE);
  const isEnclosed = reader.skip("(");
  reader.skip(...DECLARING);
  if (reader.next.kind !== "name" || reader.ahead(1).text === "{") {
    return isEnclosed ? reader.giveUp() : phrase("~", expression(reader), body(reader));
  }
  const name = reader.take().text;
  if (reader.skip("=")) return countingLoop(reader, name);
  if (reader.next.text === ",") {
    reader.advise(
      word,
      "a loop has one cursor, and no names",
      `${ADVICE.get("keys")}; in a list, ${ADVICE.get("enumerate")}`,
    );
  }
  reader.skip("in", "of");
  if (reader.skip("range")) {
    const limits = argumentsOfRange(reader);
    if (limits.length > 2 || limits.length === 0) reader.giveUp();
    return count(reader, name, limits.at(-2) ?? "0", limits[limits.length - 1]);
  }
  const subject = expression(reader);
  if (isEnclosed) reader.expect(")");
  return phrase("~", subject, body(reader, `= ${name} _`));
}

/** What follows `~`. */
export function loop(reader: Reader, tilde: Atom): string {
  if (reader.next.text === "{") return phrase("~", block(reader));
  const [first, second, third] = [0, 1, 2].map((at) => reader.ahead(at));
  const isNamed = second.text === "in" || (/^(?:name|number)$/.test(second.kind) && third.text === "{");
  if (
    first.kind === "name" &&
    (isNamed || (second.text === "(" && !second.isGlued) || second.text === "$") &&
    first.text !== "range"
  ) {
    reader.notice(first, FORM, "a loop takes no name for its elements", CURSOR_NOTE);
    return forLoop(reader, tilde);
  }
  if (first.kind === "number" && isNamed) {
    reader.advise(
      tilde,
      "`~` takes one number, and counts from 0",
      `count the passes, and add the start to the cursor: \`~ COUNT { = i + _ ${first.text} ... }\``,
    );
  }
  if (first.text === "range" && reader.isForeign(first)) {
    reader.noticeWord(reader.take(), "`~` counts up to a number by itself");
    const limits = argumentsOfRange(reader);
    return limits.length === 1 ? phrase("~", limits[0], branch(reader)) : reader.giveUp();
  }
  const subject = expression(reader);
  if (!/^(?:[=!<>]=|[<>&|!]) |^_\+$/.test(subject)) return phrase("~", subject, branch(reader));
  reader.notice(tilde, FORM, "`~` takes no test", WHILE_NOTE);
  return repeatWhile(reader, subject);
}

function argumentsOfRange(reader: Reader): string[] {
  return reader.next.text === "(" ? listedArguments(reader) : [expression(reader)];
}
