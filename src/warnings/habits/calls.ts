// Calls and functions as other languages write them.
import { quoted } from "../../source/problem.js";
import type { Atom } from "./atoms.js";
import { groups } from "./brackets.js";
import { body } from "./control.js";
import type { Callee } from "./definitions.js";
import { eitherWay, expression } from "./expressions.js";
import { isNumber, isPath, isString, mapOf, phrase } from "./phrases.js";
import { FORM, type Reader } from "./reader.js";
import { ADVICE, adviceOn, FUNCTIONS, MODULES } from "./words.js";

const CALL_FORM = "a call is `:`, a block, and a map that names each value";

export function listedArguments(reader: Reader): string[] {
  reader.expect("(");
  return groups(reader, ")", () => {
    if (reader.next.kind !== "name" || reader.ahead(1).text !== "=") return eitherWay(reader);
    reader.at += 2;
    reader.isSure = false;
    return eitherWay(reader);
  }).flat();
}

function callOf(
  reader: Reader,
  at: Atom,
  name: string,
  callee: Callee | undefined,
  values: string[],
): string {
  const { parameters = [], helpers = [], isOrdered = false } = callee ?? {};
  const given = helpers.flatMap((helper) => [helper, helper]);
  if (values.length !== parameters.length) {
    const keys =
      parameters.length > values.length ? parameters : values.map((_, at) => parameters[at] ?? "NAME");
    const form = phrase(
      ":",
      name,
      mapOf([...given, ...keys.flatMap((key, at) => [key, values[at] ?? "VALUE"])]),
    );
    reader.advise(at, CALL_FORM, `write \`${form}\`, with the names that the block reads`);
  }
  reader.notice(at, FORM, CALL_FORM);
  reader.isSure &&= isOrdered || values.length < 2;
  return phrase(":", name, mapOf([...given, ...parameters.flatMap((key, at) => [key, values[at]])]));
}

function argumentsFor(reader: Reader, count: number): string[] {
  const { text, isGlued } = reader.next;
  if (text === "(" && (isGlued || count !== 1 || reader.ahead(2).text === ")"))
    return listedArguments(reader);
  const values: string[] = [];
  while (!reader.isAtEnd && (values.length < count || /^(?:number|string)$/.test(reader.next.kind))) {
    values.push(expression(reader));
    reader.skip(",");
  }
  return values;
}

/** What follows a `:`, which may be values in a row and not a map. */
export function calledByColon(reader: Reader, colon: Atom): string {
  if (reader.next.kind !== "name") return phrase(":", expression(reader), expression(reader));
  const name = reader.take().text;
  const callee = reader.definitions.callee(name);
  const { kind, text } = reader.next;
  const isListed = text === "[" && /^(?:number|string)$/.test(reader.ahead(1).kind) && callee !== undefined;
  if (isListed && (reader.ahead(1).kind === "number" || reader.ahead(2).text === "]")) {
    reader.take();
    return callOf(reader, colon, name, callee, groups(reader, "]").flat());
  }
  const mayBeMap =
    kind === "name"
      ? (callee?.parameters.length ?? 0) < 2 || reader.ahead(1).kind === "end"
      : /^(?:\[|:|\.\.|\?|-[()])$/.test(text);
  if (mayBeMap || text === "__" || (kind === "name" && reader.ahead(1).kind === "sign"))
    return phrase(":", name, expression(reader));
  return callOf(reader, colon, name, callee, argumentsFor(reader, callee?.parameters.length ?? 0));
}

function builtIn(reader: Reader, at: Atom, object: string | undefined, isListed: boolean): string {
  const forms = FUNCTIONS.get(at.text) ?? [];
  const arityOf = (form: string): number => new Set(form.match(/\b[ABC]\b/g)).size;
  reader.noticeWord(at);
  if (forms.length === 0) reader.giveUp();
  const values = object === undefined ? [] : [object];
  if (isListed) values.push(...listedArguments(reader));
  else while (values.length < arityOf(forms[0])) values.push(expression(reader));
  if (at.text === "split" && /^["'] ["']$/.test(values[1])) values.pop();
  const form = forms.find((candidate) => arityOf(candidate) === values.length);
  const isInHole = form?.includes("\\(") && !isPath(values[0]);
  if (isInHole)
    reader.advise(at, `CY has no ${quoted(at.text)}`, 'give the value a name, and write `%% "\\(NAME)"`');
  if (!form)
    return reader.advise(
      at,
      `CY has no ${quoted(at.text)} like this`,
      ADVICE.get(at.text) ?? (adviceOn(at.text) as string),
    );
  // A form may name an operand twice.
  reader.isSure &&=
    !/\bA\b.*\bA\b/.test(form) ||
    values.every((value) => isPath(value) || isNumber(value) || isString(value));
  return form.replace(/\b[ABC]\b/g, (letter) => values["ABC".indexOf(letter)]);
}

/** The call that starts with `atom`, if one does. `object` is the value that it is a method of. */
export function call(reader: Reader, atom: Atom, object?: string): string | undefined {
  const isListed = reader.next.text === "(" && reader.next.isGlued;
  const callee = object === undefined ? reader.definitions.callee(atom.text) : undefined;
  const isApplied = !reader.isAtEnd && /^(?:number|string)$/.test(reader.next.kind);
  if (callee && (isListed || (isApplied && callee.parameters.length > 0))) {
    return callOf(reader, atom, atom.text, callee, argumentsFor(reader, callee.parameters.length));
  }
  const dot = atom.text.lastIndexOf(".");
  const [owner, word] = dot > 0 ? [atom.text.slice(0, dot), atom.text.slice(dot + 1)] : [object, atom.text];
  const at = { ...atom, text: word, start: atom.end - word.length };
  const isSize = owner !== undefined && /^(?:length|size)$/.test(word);
  // `xs.push 4` is a method, and `point.max` a key.
  const isUsed =
    owner === undefined || isListed || isSize || MODULES.test(owner) || /^(?:push|append)$/.test(word);
  if (isUsed && adviceOn(word) && (isListed || reader.isForeign(at))) {
    const hasOperand =
      !reader.isAtEnd && (FUNCTIONS.has(word) || reader.next.kind !== "sign" || reader.next.text === "(");
    const isBare = owner === undefined && !isListed && !hasOperand;
    if (isBare && !/^(?:input|random|rand)$/.test(word)) return undefined;
    return builtIn(reader, at, owner && MODULES.test(owner) ? undefined : owner, isListed);
  }
  if (!isListed || atom.kind !== "name") return undefined;
  if (reader.isForeign(at)) {
    reader.advise(
      at,
      `CY has no ${quoted(word)}`,
      `write it as a block, \`= ${word} { ... }\`, and call that with \`: ${word} [ NAME VALUE ]\``,
    );
  }
  const values = listedArguments(reader);
  if (owner === undefined || values.length > 0) return callOf(reader, atom, atom.text, undefined, values);
  reader.notice(atom, FORM, CALL_FORM);
  return phrase(":", atom.text, owner);
}

/** Passes over `(a, b)`, `[ a b ]` or `a, b`, and gives the names. */
export function parameters(reader: Reader): string[] {
  const isEnclosed = reader.skip("(", "[");
  const names: string[] = [];
  while (reader.next.kind === "name") {
    names.push(reader.take().text);
    reader.skip(",");
  }
  if (isEnclosed) reader.expect(")", "]");
  return names;
}

export function howToCall(name: string, names: string[]): string {
  const form = phrase(":", name, mapOf(names.flatMap((each) => [each, "VALUE"])));
  return names.length > 0
    ? `its names come from the map of each call, \`${form}\``
    : `call it with \`${form}\``;
}

export function isAtLambda(reader: Reader): boolean {
  const { next } = reader;
  if (/^(?:function|lambda|fn)$/.test(next.text)) return reader.isForeign(next);
  let count = 1;
  if (next.text === "(") while (/^[\w,]+$/.test(reader.ahead(count++).text));
  return /^[\w(]+$/.test(next.text) && reader.ahead(count).text === "=>";
}

export function lambda(reader: Reader): string {
  const { next } = reader;
  const name = [reader.ahead(-1), reader.ahead(-2)].find((atom) => atom?.kind === "name")?.text ?? "BLOCK";
  const hasWord = reader.skip("function", "lambda", "fn");
  const note = howToCall(name, parameters(reader));
  reader.noticeWord(hasWord ? next : reader.next, note);
  return !reader.skip("=>", ":") || reader.next.text === "{" ? body(reader) : `{: ${eitherWay(reader)} }`;
}
