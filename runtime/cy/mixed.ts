// The commands that serve several kinds, for operands whose kind is not known.

import { fail, inTicks } from "../shared/fault.js";
import { describeString, describeValue, noContainer, wrongKind } from "./checks.js";
import { elementAt, headOf, joinLists, lengthOf, removeAt } from "./lists.js";
import { countKeys, liveKeys, lookup, removeKey } from "./maps.js";
import { add, countAt, passes, sub } from "./numbers.js";
import { type Dictionary, type Integer, isList, isMap, isNumber, type List, type Value } from "./values.js";
import { liveElements } from "./walks.js";
import { spelledIndex } from "./words.js";

export function plus(a: Value, b: Value): Value {
  return typeof a === "number" ? add(a, b) : plusOthers(a, b);
}

function plusOthers(a: Value, b: Value): Value {
  if (typeof a === "string") return typeof b === "string" ? a + b : wrongKind(b, "a second string", 1);
  if (isList(a)) return isList(b) ? joinLists(a, b) : wrongKind(b, "a second list", 1);
  if (isNumber(a) || isNumber(b)) return add(a, b);
  return wrongKind(
    a,
    typeof b === "string" ? "a string" : isList(b) ? "a list" : "a number, a string or a list",
  );
}

export function minus(a: Value, b: Value): Value {
  return typeof a === "object" ? removeFrom(a, b) : sub(a, b);
}

function removeFrom(a: Value, b: Value): Value {
  return isList(a) ? removeAt(a, b) : isMap(a) ? removeKey(a, b) : sub(a, b);
}

export function step(container: Value, key: Value): Value {
  if (isList(container)) return elementAt(container, isNumber(key) ? key : indexFrom(key));
  if (!isMap(container)) noContainer(container);
  return typeof key === "string" ? lookup(container, key) : wrongKind(key, "a string as the map's key", 1);
}

/** A step by a literal key that is a number, as in `pair.0`. */
export function stepTo(container: Value, index: number): Value {
  return isList(container) ? container[headOf(container) + index] : step(container, `${index}`);
}

function indexFrom(key: Value): number {
  if (typeof key !== "string") wrongKind(key, "a number as the list's index", 1);
  return (
    spelledIndex(key) ?? fail(`a list has only numbered elements, and ${describeString(key)} is no index`, 1)
  );
}

/** The container that `=` stores in. */
export function asTarget(container: Value): Dictionary {
  if (isMap(container)) return container;
  const why = isList(container) ? ", whose elements cannot be assigned" : "";
  return fail((token, [path]) => {
    return `${inTicks(token, "an assignment")} stores in a map, but ${inTicks(path, "its target")} is ${describeValue(container)}${why}`;
  }, 0);
}

/** The same, where that is known to be a map or NOVALUE. */
export function presentTarget(container: Dictionary | undefined): Dictionary {
  return container ?? asTarget(undefined);
}

export function sizeOf(value: Value): number {
  if (typeof value === "string") return value.length;
  if (isList(value)) return lengthOf(value);
  return isMap(value) ? countKeys(value) : wrongKind(value, "a list, a map or a string");
}

export function nonEmpty(value: Value): Value {
  if (typeof value !== "object") return value || undefined;
  const isEmpty = isList(value) ? lengthOf(value) === 0 : isMap(value) && countKeys(value) === 0;
  return isEmpty ? undefined : value;
}

class CountWalk implements IterableIterator<Value> {
  declare count: Integer;
  declare passes: number;
  declare pass: number;

  constructor(count: Integer) {
    this.count = count;
    this.passes = passes(count);
    this.pass = 0;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Value> {
    const done = this.pass >= this.passes;
    return { done, value: done ? undefined : countAt(this.count, this.pass++) } as IteratorResult<Value>;
  }
}

/** What the cursor visits in a loop over `subject`. */
export function cursorValues(subject: Integer | List | Dictionary): Iterable<Value> {
  if (isList(subject)) return liveElements(subject);
  return isNumber(subject) ? new CountWalk(subject) : liveKeys(subject);
}

/** The same, for a loop that moves no element. Most lists can then be walked as the arrays that they are. */
export function steadyValues(subject: Integer | List | Dictionary): Iterable<Value> {
  return isList(subject) && headOf(subject) === 0 ? subject : cursorValues(subject);
}
