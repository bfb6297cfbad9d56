// Reads a statement that is written in CY, in JavaScript or Python, or in a mix of them, and gives CY.
import { quoted } from "../../source/problem.js";
import type { Atom } from "./atoms.js";
import { howToCall, listedArguments, parameters } from "./calls.js";
import { block, body, choice, forLoop, isAtElse, otherwise, whileLoop } from "./control.js";
import { application, eitherWay, expression, target } from "./expressions.js";
import { isNumber, isPath, isString, joined, listOf, phrase, stringOf } from "./phrases.js";
import { FORM, PUNCTUATION, type Reader, WORD } from "./reader.js";
import { ADVICE, adviceOn, DECLARING, OPERATORS, PRINTING } from "./words.js";

const UPDATE = /^(?:[-+*/%]=|\+\+|--)$/;

const CASE = /^(?:else|default|otherwise|case|when|if|elif)$/;

function comment(reader: Reader): string {
  const atom = reader.take();
  if (atom.text[0] === "#") return /^#.*#$/.test(atom.text) ? atom.text : `${atom.text.trimEnd()} #`;
  reader.notice(
    atom,
    PUNCTUATION,
    `${quoted(atom.text.slice(0, 2))} starts no comment`,
    "a comment stands between two `#`",
  );
  const words = atom.text.replace(/^(?:\/\/+|\/\*+|--)|\*\/$/g, "").trim();
  return words.includes("#") ? reader.giveUp() : phrase("#", words, "#");
}

/** The values of a print, which the habit of other languages may make several. */
function printed(reader: Reader, at: Atom, command: string, values: string[]): string {
  if (values.length < 2) return phrase(command, values[0] ?? '""');
  reader.notice(
    at,
    FORM,
    `${quoted(command)} prints one value`,
    "`%%` fills the values of names into a string",
  );
  if (command === ";;" && !values.some(isString)) return `;; ${listOf(values)}`;
  const naming: string[] = [];
  const [format, ...rest] = values.map((value) => {
    if (joined([value], "")) return value;
    let name = naming.length > 0 ? `value${naming.length + 1}` : "value";
    while (reader.definitions.names.has(name)) name += "_";
    naming.push(`= ${name} ${value}`);
    return name;
  });
  const literal = format.replace(/^%% /, "");
  const pieces = isString(literal) ? literal.slice(1, -1).split(/%[ds]|\{\d?\}/) : [];
  const filled = pieces.flatMap((piece, index) => [
    literal[0] + piece + literal[0],
    ...rest.slice(index, index + 1),
  ]);
  const text = pieces.length === values.length ? joined(filled, "") : joined([format, ...rest], " ");
  return phrase(...naming, ";", text ?? reader.giveUp());
}

function valuesInRow(reader: Reader, read: (reader: Reader) => string): string[] {
  const isKnown = ({ text }: Atom): boolean =>
    text[0] === "_" || reader.definitions.names.has(text.split(".")[0]);
  const isWord = (atom: Atom): boolean => atom.kind === "name" && !isKnown(atom) && !adviceOn(atom.text);
  const first = reader.next;
  if (isWord(first) && isWord(reader.ahead(1))) {
    reader.notice(first, WORD + 1, "text stands between quotes");
    while (!reader.isAtEnd) reader.take();
    return [stringOf(reader.text.slice(first.start, reader.last.end)) ?? reader.giveUp()];
  }
  const values = [read(reader)];
  if (isPath(values[0]) && reader.definitions.keys.has(reader.next.text)) {
    reader.notice(reader.next, FORM, "a key follows a dot");
    values[0] += `.${reader.take().text}`;
  }
  // Behind a command, as in `+ 1 2`, one more value was meant for that.
  const isValue = (atom: Atom): boolean =>
    !/^(?!%%)[^\w"'([-]|^- /.test(values[values.length - 1]) &&
    (atom.kind === "string" || isNumber(atom.text) || (atom.kind === "name" && isKnown(atom)));
  while (!reader.isAtEnd && (reader.skip(",") || isValue(reader.next))) values.push(read(reader));
  return values;
}

function print(reader: Reader, word: Atom): string {
  reader.noticeWord(word, "`;` prints a string, and `;;` any value");
  const values = reader.next.text === "(" ? listedArguments(reader) : valuesInRow(reader, eitherWay);
  if (word.text === "printf") values[0] = values[0]?.replace(/\\n(["'])$/, "$1");
  return printed(
    reader,
    word,
    values.length === 1 && (isNumber(values[0]) || /^[-*/$([<>=!&|]|^% /.test(values[0])) ? ";;" : ";",
    values,
  );
}

function update(reader: Reader, operator: Atom, name: string): string {
  reader.noticeWord(operator);
  const step = operator.text[1] === "=" ? eitherWay(reader) : "1";
  return phrase("=", name, operator.text[0], name, step);
}

/** From the name on, which may or may not have a `=` behind it. */
function assignment(reader: Reader): string {
  const name = target(reader);
  const { next } = reader;
  if (UPDATE.test(next.text)) return update(reader, reader.take(), name);
  if (reader.skip("=", ":=")) {
    reader.notice(next, FORM, "`=` comes before the name that it sets");
    return phrase("=", name, eitherWay(reader));
  }
  let count = 1;
  while (/^(?:[A-Za-z]\w*|,)$/.test(reader.ahead(count).text)) count++;
  const hasParameters = /^[([]$/.test(next.text) && /^[)\]]$/.test(reader.ahead(count).text);
  if (!hasParameters || reader.ahead(count + 1).text !== "{") return phrase("=", name, expression(reader));
  reader.notice(next, FORM, "a block has no list of parameters", howToCall(name, parameters(reader)));
  return phrase("=", name, block(reader));
}

function isAtAssignment(reader: Reader): boolean {
  let count = 1;
  while (reader.ahead(count).isGlued && /^(?:[-+[\].]|\w+|["'].*)$/.test(reader.ahead(count).text)) count++;
  const { text } = reader.ahead(count);
  return reader.next.kind === "name" && (text === "=" || text === ":=" || UPDATE.test(text));
}

function definition(reader: Reader, word: Atom): string {
  const { text: name } = reader.next;
  reader.noticeWord(word);
  if (reader.take().kind !== "name") reader.giveUp();
  reader.habits[reader.habits.length - 1].note = howToCall(name, parameters(reader));
  return phrase("=", name, body(reader));
}

/** Undefined if the word starts no statement of its own. */
function keyword(reader: Reader, word: Atom): string | undefined {
  const { text } = word;
  if (PRINTING.has(text)) return print(reader, word);
  if (/^(?:for|foreach|each|repeat)$/.test(text)) return forLoop(reader, word);
  if (text === "while") return whileLoop(reader, word);
  if (/^(?:function|def|fn|func|fun)$/.test(text)) return definition(reader, word);
  const isDeclaring = DECLARING.has(text) && reader.next.kind === "name";
  if (!isDeclaring && !/^(?:if|return|pass)$/.test(text) && (!ADVICE.has(text) || reader.next.text === "("))
    return undefined;
  reader.noticeWord(word);
  if (isDeclaring) return assignment(reader);
  if (text === "if") return choice(reader, true);
  if (text === "return") return `:= ${reader.isAtEnd ? "." : eitherWay(reader)}`;
  return text === "pass" ? "." : reader.giveUp();
}

function command(reader: Reader): string {
  const atom = reader.take();
  if (UPDATE.test(atom.text)) return update(reader, atom, target(reader));
  if (atom.text === "=") return assignment(reader);
  if (atom.text !== ";" && atom.text !== ";;") return application(reader, atom, true);
  const isListed = reader.next.text === "(" && reader.next.isGlued;
  return printed(
    reader,
    atom,
    atom.text,
    isListed ? listedArguments(reader) : valuesInRow(reader, expression),
  );
}

function pair(reader: Reader): string {
  const word = reader.take();
  const isLast = reader.next.text === "{" || reader.next.text === ":";
  reader.noticeWord(
    word,
    isLast
      ? "`_+` is true, so its branch is the last resort"
      : "a select holds only tests and their branches",
  );
  reader.skip("if");
  return phrase(isLast ? "_+" : eitherWay(reader), body(reader));
}

function bare(reader: Reader): string {
  const { next, at } = reader;
  if (next.kind === "comment") return comment(reader);
  if (reader.definitions.pairs.has(next.start) && reader.isForeign(next) && CASE.test(next.text))
    return pair(reader);
  if (isAtElse(reader)) return otherwise(reader);
  if (isAtAssignment(reader)) return assignment(reader);
  if (next.kind === "name" && reader.isForeign(next)) {
    const found = keyword(reader, reader.take());
    if (found !== undefined) return found;
    reader.at = at;
  }
  if (next.kind === "name" && reader.ahead(1).text === ",") {
    reader.advise(
      next,
      "`=` sets one name at a time",
      "write `= NAME VALUE` for each; `= a =^ b a` swaps two",
    );
  }
  if (UPDATE.test(next.text) || /^(?:=|;;?|:[-+=]|\+[()]|!!|>>)$/.test(next.text)) return command(reader);
  const value = expression(reader);
  // A value that nothing uses is a sign of a wrong reading, unless it is a block's last or a select's test.
  const isUsed =
    reader.isAtEnd || /^(?:\{:?|\.)$/.test(reader.next.text) || /^(?:[-:?~{.]|[=+]\S|_\+)/.test(value);
  return isUsed ? value : reader.giveUp();
}

export function statement(reader: Reader): string {
  const text = bare(reader);
  const { next } = reader;
  if (reader.isOpen) return text;
  if (next.text === ";" && (reader.isAtEnd || reader.ahead(1).text === "}")) {
    reader.notice(reader.take(), PUNCTUATION, "`;` prints, and nothing is needed to end a statement");
  } else if (OPERATORS.has(next.text) && !reader.isInfix && !/[}.]$/.test(text)) reader.giveUp();
  return text;
}
