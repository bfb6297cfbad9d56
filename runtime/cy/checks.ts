// Kind checks, and the words for what they find. Each is tiny, so that the engine inlines it.
import { fail, inTicks, type Wording } from "../shared/fault.js";
import { excerpt } from "../shared/unseen.js";
import {
  type Block,
  type Dictionary,
  type Integer,
  isList,
  isMap,
  isNumber,
  type List,
  type Value,
} from "./values.js";

export function describeString(bytes: string): string {
  return `"${excerpt(bytes).replaceAll("\n", "\\n")}"`;
}

export function describeValue(value: Value): string {
  // Compiled code may hand over the `null` of a record's missing key.
  if (value == null) return "NOVALUE";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return `the string ${describeString(value)}`;
  if (isNumber(value)) return `the number ${value}`;
  if (typeof value === "function") return "a block";
  return isList(value) ? "a list" : isMap(value) ? "a map" : "a stream";
}

/** Whether source text spells its value, so that a message need not say both. */
export function isLiteral(text: string): boolean {
  return /^(-?\d+$|["'([{]|\.$|_[+-]$)/.test(text);
}

function complaint(token: string, expected: string, culprit: string | undefined, value: Value): string {
  const found = !culprit || isLiteral(culprit) ? "not" : `but ${inTicks(culprit)} is`;
  // A pair is blamed on the `{` of its select, and only a key can be wrong in a map.
  const need =
    token === "{"
      ? `a pair must start with ${expected}`
      : token === "["
        ? `a map needs ${expected} as its key`
        : token
          ? `${inTicks(token)} needs ${expected} here`
          : `${expected} is needed`;
  const hint =
    token === ";" && value != null
      ? "; `;;` prints any value"
      : expected === "a stream" && value === undefined
        ? "; did a file fail to open?"
        : "";
  return `${need}, ${found} ${describeValue(value)}${hint}`;
}

export function complaintAbout(value: Value, expected: string, operand: number): Wording {
  return (token, operands) => complaint(token, expected, operands[operand], value);
}

/** `operand` counts from 0. A check that stands alone has just the one that it checks. */
export function wrongKind(value: Value, expected: string, operand = 0): never {
  fail(complaintAbout(value, expected, operand), operand);
}

export function asNumber(value: Value): Integer {
  return typeof value === "number" ? value : widened(value, 0);
}

export function widened(value: Value, operand: number): bigint {
  if (typeof value === "bigint") return value;
  return typeof value === "number" ? BigInt(value) : wrongKind(value, "a number", operand);
}

export function asString(value: Value): string {
  return typeof value === "string" ? value : wrongKind(value, "a string");
}

/** The same, where that is known to be NOVALUE, a string, or a number that stands for its digits. */
export function presentString(value: Value): Value {
  return value ?? asString(undefined);
}

export function asBoolean(value: Value): boolean {
  return typeof value === "boolean" ? value : wrongKind(value, "a boolean");
}

export function asList(value: Value): List {
  return Array.isArray(value) ? value : wrongKind(value, "a list");
}

export function asMap(value: Value): Dictionary {
  return isMap(value) ? value : wrongKind(value, "a map");
}

/** The same, where that is known to be a map or NOVALUE. */
export function presentMap(value: Dictionary | undefined): Dictionary {
  return value ?? asMap(undefined);
}

export function asBlock(value: Value): Block {
  return typeof value === "function" ? (value as Block) : wrongKind(value, "a block");
}

/** A block that is about to run in the present namespace. */
export function asOwnBlock<Own extends Block>(block: Own): Own {
  return block.isForeign
    ? fail("a JavaScript function can be called, but not run as a branch, a loop's body or a select")
    : block;
}

/** The first operand of a `?` that has branches. It can be a block only in a module. */
export function asCondition(value: Value): boolean {
  if (typeof value === "boolean") return value;
  return wrongKind(value, typeof value === "function" ? "a boolean" : "a boolean or a block of pairs");
}

/** The first operand of a `~` that is not a block. */
export function asLoopable(value: Value): Integer | List | Dictionary {
  if (isNumber(value) || isList(value) || isMap(value)) return value;
  return wrongKind(
    value,
    `a number, a list${typeof value === "function" ? " or a map" : ", a map or a block"}`,
  );
}

export function noContainer(value: Value): never {
  return wrongKind(value, "a list or a map");
}

/** What a step starts from, where it is known to be a container or NOVALUE. */
export function present(value: List | Dictionary | undefined): List | Dictionary {
  return value ?? noContainer(undefined);
}

/** The same, for several steps at once. */
export function reached(value: List | Dictionary | undefined): List | Dictionary {
  return (
    value ??
    fail(
      (_token, [path]) =>
        `${inTicks(path, "a path")} or a part of it is NOVALUE, and a step needs a list or a map`,
      0,
    )
  );
}

/** The cursor, which may not be used while it is NOVALUE. */
export function cursor(value: Value): Value {
  return value ?? noCursor();
}

function noCursor(): never {
  fail("the cursor `_` is NOVALUE here: no loop has set it, or an inner loop or a swap has cleared it");
}
