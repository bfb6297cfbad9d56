// Booleans and comparisons, for operands of unknown kind.
import { wrongKind } from "./checks.js";
import { type Integer, isNumber, type Value } from "./values.js";

export function yes(): boolean {
  return true;
}

export function no(): boolean {
  return false;
}

function checkBooleans(a: Value, b: Value): void {
  if (typeof a !== "boolean") wrongKind(a, "a boolean");
  if (typeof b !== "boolean") wrongKind(b, "a boolean", 1);
}

export function and(a: Value, b: Value): Value {
  checkBooleans(a, b);
  return a && b;
}

export function or(a: Value, b: Value): Value {
  checkBooleans(a, b);
  return a || b;
}

export function xor(a: Value, b: Value): boolean {
  checkBooleans(a, b);
  return a !== b;
}

export function not(a: Value): boolean {
  return typeof a === "boolean" ? !a : wrongKind(a, "a boolean");
}

function checkComparable(a: Value, b: Value): void {
  if (typeof a === "string") {
    if (typeof b !== "string") wrongKind(b, "a second string", 1);
  } else if (!isNumber(a)) wrongKind(a, "a number or a string");
  else if (!isNumber(b)) wrongKind(b, "a second number", 1);
}

export function equal(a: Value, b: Value): boolean {
  if (typeof a !== "number" || typeof b !== "number") checkComparable(a, b);
  return a === b;
}

export function unequal(a: Value, b: Value): boolean {
  return !equal(a, b);
}

export function less(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  checkComparable(a, b);
  return (a as Integer) < (b as Integer);
}

export function atMost(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a <= b;
  checkComparable(a, b);
  return (a as Integer) <= (b as Integer);
}

export function greater(a: Value, b: Value): boolean {
  return !atMost(a, b);
}

export function atLeast(a: Value, b: Value): boolean {
  return !less(a, b);
}

export function orElse(a: Value, b: Value): Value {
  return a ?? b;
}

export function isNoValue(value: Value): boolean {
  return value === undefined;
}
