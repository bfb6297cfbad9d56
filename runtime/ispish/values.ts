// Values, and the checks that the compiler could not prove. Each check is a call of its own, whose site
// holds the failing word or operator and the operand that it checks.
import { fail, inTicks } from "../shared/fault.js";

/** `hasGap` is set if an item is nothing, at any depth, so that SIZE need not look. */
export type List = Value[] & { hasGap?: true };

/** `undefined` is nothing. */
export type Value = number | string | List | undefined;

export function wrongKind(wanted: string, value: Value): never {
  const kind = value === undefined ? "nothing" : typeof value === "object" ? "a list" : `a ${typeof value}`;
  fail(
    (token, [operand]) =>
      `${inTicks(token.toUpperCase(), "a word")} needs ${wanted}, but ${inTicks(operand, "its operand")} gives ${kind}`,
  );
}

export function holdsNothing(): never {
  fail(
    (token, [operand]) =>
      `${inTicks(token.toUpperCase(), "a word")} needs values, but ${inTicks(operand, "its list")} has an item that is nothing`,
  );
}

export function asNumber(value: Value): number {
  return typeof value === "number" ? value : wrongKind("a number", value);
}

export function asScalar(value: Value): number | string {
  return typeof value === "number" || typeof value === "string"
    ? value
    : wrongKind("a number or a string", value);
}

export function asList(value: Value): List {
  return typeof value === "object" ? value : wrongKind("a list", value);
}

export function asValue(value: Value): Value {
  return value === undefined ? wrongKind("a value", value) : value;
}

/** `LET [A B] { ... }` */
export function unpackBlock(): never {
  fail("`LET` can take only a list apart, and it does not run a block");
}
