// Reads a value that is written in CY, in JavaScript or Python, or in a mix of them. Each function gives CY.
import { operandKinds, resultKinds, SPELLINGS } from "../../commands/commands.js";
import { BLOCK, NONE } from "../../commands/kinds.js";
import { quoted } from "../../source/problem.js";
import type { Atom } from "./atoms.js";
import { braced, index, isAtBracedData, parenthesised, squared } from "./brackets.js";
import { call, calledByColon, isAtLambda, lambda } from "./calls.js";
import { block, choice, loop } from "./control.js";
import { comparison, isNumber, isPath, isString, joined, phrase, stepOf, stringOf } from "./phrases.js";
import { FORM, PUNCTUATION, type Reader } from "./reader.js";
import { CONSTANTS, OPERATORS } from "./words.js";

function string(reader: Reader, atom: Atom): string {
  const { kind, text } = atom;
  let content = text.slice(text[0] === "f" ? 2 : 1, -1);
  if (/\\["']/.test(content)) {
    reader.notice(atom, FORM, "a string has no escapes", "a string in one kind of quote can hold the other");
    content = content.replace(/\\(["'])/g, "$1");
  } else if (kind === "string" && content.includes(text[0])) {
    reader.notice(
      atom,
      FORM,
      "a string ends at the next quote of its kind",
      "a string in one kind of quote can hold the other",
    );
  } else if (kind === "string") return text;
  if (kind === "string") return stringOf(content) ?? reader.giveUp();
  const message = "CY has no template strings";
  const filled = content.replace(text[0] === "f" ? /\{(.*?)\}/g : /\$\{(.*?)\}/g, (_, hole: string) => {
    if (isPath(hole)) return `\\(${hole})`;
    return reader.advise(atom, message, 'give each value a name, and fill it in with `%% "... \\(NAME)"`');
  });
  reader.notice(atom, FORM, message);
  return phrase(filled === content ? "" : "%%", stringOf(filled) ?? reader.giveUp());
}

function name(reader: Reader, atom: Atom): string {
  const constant = reader.isForeign(atom) && CONSTANTS.get(atom.text);
  if (constant) reader.noticeWord(atom);
  else if (atom.text.includes("-")) reader.notice(atom, FORM, "a name holds only letters, digits and `_`");
  else if (
    /^(?:this|self)\.\w/.test(atom.text) &&
    reader.isForeign({ ...atom, text: atom.text.slice(0, 4) })
  ) {
    reader.noticeWord(
      { ...atom, text: atom.text.slice(0, 4) },
      "a block called as `: o.method o` has the keys of `o` as its names",
    );
    return atom.text.slice(5);
  }
  return constant || atom.text.replaceAll("-", "_");
}

/** The name after `=`, with any index behind it. */
export function target(reader: Reader): string {
  if (reader.next.kind !== "name") reader.giveUp();
  let path = name(reader, reader.take());
  while (reader.next.text === "[" && reader.next.isGlued) path = index(reader, path);
  return isPath(path) ? path : reader.giveUp();
}

function compared(reader: Reader, at: Atom, command: string, left: string, right: string): string {
  const other = comparison(command, left, right);
  if (other) reader.notice(at, FORM, `${quoted(command)} compares only numbers or strings`);
  return other ?? phrase(command, left, right);
}

/** A command of CY and its operands. One that gives nothing is taken only as a statement. */
export function application(reader: Reader, atom: Atom, isStatement: boolean): string {
  const command = SPELLINGS.cy.get(atom.text) ?? reader.giveUp();
  const { name, arity } = command;
  if (name === "declare" && reader.next.isGlued) {
    reader.notice(atom, FORM, "`=` sets a name, and `==` compares");
    return phrase("==", expression(reader), expression(reader));
  }
  if (name === "choose") return choice(reader);
  if (name === "loop") return loop(reader, atom);
  if (name === "call") return calledByColon(reader, atom);
  const isForEffect = (resultKinds(command) === NONE && name !== "nothing") || command.group === "Control";
  if (name === "eval" || (isForEffect && (!isStatement || arity === 0))) reader.giveUp();
  const operands = Array.from({ length: arity }, (_, at) => {
    if (at === 0 && name === "swap") return target(reader);
    // As in `& a and b`.
    if (at > 0 && reader.next.kind === "name" && OPERATORS.get(reader.next.text)?.[1] === atom.text)
      reader.noticeWord(reader.take());
    if (reader.next.text === "{" && !(operandKinds(command, at) & BLOCK)) reader.giveUp();
    // In `> n 1 && b`, the `1` is not an operand of `&&`.
    const [level] = OPERATORS.get(atom.text) ?? [];
    if (level) return binary(reader, level + 1);
    // In `$ s == 3`, it is the size that is compared.
    return arity === 1 && name !== "not" && !isForEffect ? operand(reader) : expression(reader);
  });
  if (arity === 2) return compared(reader, atom, atom.text, operands[0], operands[1]);
  return phrase(atom.text, ...operands);
}

function primary(reader: Reader): string {
  if (isAtLambda(reader)) return lambda(reader);
  if (isAtBracedData(reader)) return braced(reader);
  if (reader.next.text === "{" || reader.next.text === "{:") return block(reader);
  const atom = reader.take();
  if (atom.kind === "string" || atom.kind === "template") return string(reader, atom);
  if (atom.kind === "number") return atom.text;
  if (atom.text === "(") return parenthesised(reader, atom);
  if (atom.text === "[") return squared(reader, atom);
  if (atom.text === "-" && reader.next.isGlued) {
    const value = operand(reader);
    if (!isNumber(value)) reader.notice(atom, FORM, "`-` always takes two operands");
    return isNumber(value) ? `-${value}` : `- 0 ${value}`;
  }
  if (atom.text === "!" && reader.next.isGlued) return `! ${operand(reader)}`;
  return call(reader, atom) ?? (atom.kind === "name" ? name(reader, atom) : application(reader, atom, false));
}

/** A value with the indexes, keys and methods that are glued to it. */
export function operand(reader: Reader): string {
  if (reader.isOpen) return "";
  let value = primary(reader);
  while (!reader.isOpen && reader.next.isGlued) {
    if (reader.next.text === "[") value = index(reader, value);
    else if (/\w\.+$/.test(value) && !reader.isAtEnd && !/^[)\],]/.test(reader.next.text)) {
      reader.notice(reader.next, FORM, "a step of a path is a key, an index from 0, or a name");
      value = stepOf(value.replace(/\.+$/, ""), primary(reader));
    } else if (reader.skip(".", "->", "::")) {
      if (reader.last.text !== ".") reader.notice(reader.last, FORM, "a key follows a dot");
      const key = reader.take();
      value = call(reader, key, value) ?? (isPath(value) ? `${value}.${key.text}` : reader.giveUp());
    } else break;
  }
  return value;
}

function operatorAhead(reader: Reader): [level: number, command: string] | undefined {
  const { next } = reader;
  const isInfix = reader.isInfix || (next.isGlued && reader.ahead(1).isGlued);
  if (reader.isOpen || !isInfix || !reader.isForeign(next)) return undefined;
  return OPERATORS.get(next.text);
}

function binary(reader: Reader, least: number): string {
  let left = operand(reader);
  /** The middle of a chain such as `0 <= n < 10`. */
  let shared: string | undefined;
  for (let found = operatorAhead(reader); found && found[0] >= least; found = operatorAhead(reader)) {
    const [atom, [level, spelled]] = [reader.take(), found];
    const command = atom.text === "is" && reader.skip("not") ? "!=" : spelled;
    if (command === atom.text && command !== "**") {
      reader.notice(
        atom,
        FORM,
        `${quoted(command)} stands between its operands`,
        "a command comes before its operands",
      );
    } else reader.noticeWord(atom);
    if (command === "**") reader.giveUp();
    const right = binary(reader, level + 1);
    if (shared && /^[<>]/.test(command)) {
      [left, shared] = [phrase("&", left, command, shared, right), right];
      continue;
    }
    shared = /^[<>]/.test(command) ? right : undefined;
    const isText = command === "+" && [left, right].some((side) => isString(side.replace(/^%% /, "")));
    const text = isText ? joined([left, right], "") : undefined;
    left =
      text ?? (command === "@" ? phrase("@", right, left) : compared(reader, atom, command, left, right));
  }
  return left;
}

export function expression(reader: Reader): string {
  const value = binary(reader, 1);
  const { next } = reader;
  if (!reader.isInfix || reader.isOpen || !reader.skip("?", "if")) return value;
  reader.notice(next, FORM, "`?` comes before its test, and its branches are blocks");
  const second = expression(reader);
  reader.expect(next.text === "?" ? ":" : "else");
  const [test, chosen] = next.text === "?" ? [value, second] : [second, value];
  return `? ${test} {: ${chosen} } {: ${expression(reader)} }`;
}

/** Its operators may stand before or between their operands, whatever those around it do. */
export function eitherWay(reader: Reader): string {
  const { kind, text } = reader.next;
  const isPrefix =
    kind === "sign" && text !== "(" && text !== "!" && !(text === "-" && reader.ahead(1).isGlued);
  return reader.withInfix(!isPrefix, () => expression(reader));
}

/** A test, in which a single `=` was meant to compare. */
export function condition(reader: Reader, read = eitherWay): string {
  const isEnclosed = reader.next.text === "(" && reader.ahead(2).text === "=" && reader.skip("(");
  const left = read(reader);
  const { next } = reader;
  if (reader.isOpen || !reader.skip("=")) return left;
  reader.notice(next, PUNCTUATION, "`=` sets a name, and `==` compares");
  const test = phrase("==", left, eitherWay(reader));
  if (isEnclosed) reader.expect(")");
  return test;
}
