// The operators, for operands whose kinds the compiler does not know. Each has a small function for
// numbers, which the engine inlines, and another for the rest.
import { fail, inTicks } from "../shared/fault.js";
import { isJoinable, joinBlocks } from "./joining.js";
import { isShorter } from "./lengths.js";
import { merge } from "./maps.js";
import { fround } from "./numbers.js";
import { mention, show } from "./show.js";
import { isMap, kindOf, Sym, type Value } from "./values.js";

function wrongOperands(takes: string, left: Value, right: Value): never {
  fail(
    (operator) =>
      `${inTicks(operator, "the operator")} takes ${takes}, but got ${kindOf(left)} and ${kindOf(right)}`,
  );
}

export function plus(left: Value, right: Value): Value {
  return typeof left === "number" && typeof right === "number" ? fround(left + right) : join(left, right);
}

function join(left: Value, right: Value): Value {
  if (typeof left === "string") return left + show(right);
  if (left instanceof Sym) return new Sym(left.text + show(right));
  if (isMap(left) && isMap(right)) return merge(left, right);
  if (isJoinable(left) && isJoinable(right)) return joinBlocks(left, right);
  wrongOperands("two numbers, two maps, two blocks, or text and anything", left, right);
}

export function minus(left: Value, right: Value): number {
  if (typeof left === "number" && typeof right === "number") return fround(left - right);
  wrongOperands("two numbers", left, right);
}

export function times(left: Value, right: Value): Value {
  return typeof left === "number" && typeof right === "number" ? fround(left * right) : repeat(left, right);
}

function repeat(left: Value, right: Value): Value {
  if (typeof right !== "number" || (typeof left !== "string" && !(left instanceof Sym))) {
    wrongOperands("two numbers, or text and a number", left, right);
  }
  if (!(right > -1 && right < 2 ** 31)) fail(`text cannot be repeated ${mention(right)} times`);
  return typeof left === "string" ? left.repeat(right) : new Sym(left.text.repeat(right));
}

export function divide(left: Value, right: Value): number {
  return typeof left === "number" && typeof right === "number"
    ? fround(left / right)
    : occurrences(left, right);
}

function occurrences(left: Value, right: Value): number {
  const text = left instanceof Sym ? left.text : left;
  if (typeof text !== "string") wrongOperands("two numbers, or text and anything", left, right);
  const part = show(right);
  if (part === "") return 0;
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return fround(count);
}

export function power(left: Value, right: Value): number {
  if (typeof left !== "number" || typeof right !== "number") wrongOperands("two numbers", left, right);
  return left === 1 || (left === -1 && Math.abs(right) === Infinity) ? 1 : fround(left ** right);
}

export function less(left: Value, right: Value): boolean {
  return typeof left === "number" && typeof right === "number" ? left < right : shorter(left, right);
}

function shorter(left: Value, right: Value): boolean {
  if (left instanceof Sym && right instanceof Sym) return shorter(left.text, right.text);
  if (typeof left === "string" && typeof right === "string") return isShorter(left, right);
  wrongOperands("two numbers, two strings or two symbols", left, right);
}
