// Lists. Both ends are O(1): a short list is shifted by the engine, and a long one moves its `head`.

import { fail } from "../shared/fault.js";
import { asList, wrongKind } from "./checks.js";
import { add } from "./numbers.js";
import { type Integer, isNumber, type List, LONGEST_LIST, type Value } from "./values.js";
import { moveWalks, walks } from "./walks.js";

const SHORT_LIST = 24;

export function checkListSize(size: number): void {
  if (size > LONGEST_LIST) fail("this list is too long to hold");
}

export function emptyList(): List {
  return [];
}

export function headOf(list: List): number {
  return list.head ?? 0;
}

export function lengthOf(list: List): number {
  return list.length - (list.head ?? 0);
}

export function elementAt(list: List, index: Integer): Value {
  return typeof index === "number" && index >= 0 ? list[(list.head ?? 0) + index] : undefined;
}

/** For an index that is likely to be negative at times, which would slow the engine's own for good. */
export function itemAt(array: Value[], index: number): Value {
  return index < 0 ? undefined : array[index];
}

export function firstOf(list: List): Value {
  return list[list.head ?? 0];
}

export function pushTail(list: Value, value: Value): undefined {
  checkListSize(asList(list).push(value));
}

export function popTail(given: Value): Value {
  const list = asList(given);
  const size = lengthOf(list);
  if (size === 0) return undefined;
  if (walks.length > 0) moveWalks(list, size - 1, -1);
  return list.pop();
}

/** Opens a gap before the head. Free places hold 0, which keeps a list of small numbers packed. */
function makeRoom(list: List): number {
  const size = list.length;
  const gap = (size >> 1) + 8;
  checkListSize(size + gap);
  for (let i = 0; i < gap; i++) list.push(0);
  for (let i = size - 1; i >= 0; i--) list[i + gap] = list[i];
  list.fill(0, 0, gap);
  return gap;
}

export function pushHead(given: Value, value: Value): undefined {
  const list = asList(given);
  if (walks.length > 0) moveWalks(list, 0, 1);
  if (list.head === undefined && list.length < SHORT_LIST) {
    // The engine's unshift() is a call into C++, which takes longer than this.
    for (let i = list.push(value) - 1; i > 0; i--) list[i] = list[i - 1];
    list[0] = value;
  } else {
    list.head = (list.head || makeRoom(list)) - 1;
    list[list.head] = value;
  }
}

export function popHead(given: Value): Value {
  const list = asList(given);
  if (walks.length > 0) moveWalks(list, 0, -1);
  return list.head === undefined && list.length <= SHORT_LIST ? list.shift() : advanceHead(list);
}

function advanceHead(list: List): Value {
  const head = list.head ?? 0;
  if (head === list.length) return undefined;
  const value = list[head];
  list[head] = 0;
  list.head = head + 1;
  if (head > 4 * (list.length - head) + 1024) {
    list.splice(0, head + 1);
    list.head = 0;
  }
  return value;
}

export function removeAt(list: List, index: Value): undefined {
  if (!isNumber(index)) wrongKind(index, "an index", 1);
  const size = lengthOf(list);
  if (index < 0 || index >= size) fail(`there is no index ${index} to remove: the list's size is ${size}`, 1);
  if (index === 0) popHead(list);
  else {
    if (walks.length > 0) moveWalks(list, Number(index), -1);
    list.splice(headOf(list) + Number(index), 1);
  }
}

/** Any number as a place in `list`, from its head on. */
function placeIn(list: List, index: Value, operand: number): number {
  if (!isNumber(index)) wrongKind(index, "a number", operand);
  return headOf(list) + (index < 0 ? 0 : index > list.length ? list.length : Number(index));
}

export function cutBefore(given: Value, end: Value): List {
  const list = asList(given);
  return list.slice(headOf(list), placeIn(list, end, 1));
}

export function cutFrom(given: Value, from: Value): List {
  const list = asList(given);
  return list.slice(placeIn(list, from, 1));
}

export function cut(given: Value, from: Value, end: Value): List {
  const list = asList(given);
  return list.slice(placeIn(list, from, 1), placeIn(list, end, 2));
}

function justPast(index: Value): Value {
  return typeof index === "number" ? index + 1 : index;
}

export function cutThrough(list: Value, last: Value): List {
  return cutBefore(list, justPast(last));
}

export function cutInclusive(list: Value, from: Value, last: Value): List {
  return cut(list, from, justPast(last));
}

/** The elements alone, which may be `list` itself. */
export function elementsOf(list: List): Value[] {
  return list.head ? list.slice(list.head) : list;
}

export function joinLists(a: List, b: List): List {
  checkListSize(lengthOf(a) + lengthOf(b));
  if (lengthOf(a) + lengthOf(b) > SHORT_LIST) return elementsOf(a).concat(elementsOf(b));
  // As with unshift(), the call into C++ would take longer than this.
  const joined = a.slice(headOf(a));
  for (let i = headOf(b); i < b.length; i++) joined.push(b[i]);
  return joined;
}

export function contains(given: Value, value: Value): boolean {
  const list = asList(given);
  return (typeof value === "string" || isNumber(value)) && list.includes(value, headOf(list));
}

export function progression(from: Value, stride: Value, end: Value): List {
  if (!isNumber(from)) wrongKind(from, "a number");
  if (!isNumber(stride)) wrongKind(stride, "a number", 1);
  if (!isNumber(end)) wrongKind(end, "a number", 2);
  const list: List = [];
  if (from >= end) return list;
  if (stride <= 0) fail(`a step of ${stride} never gets from ${from} to ${end}`, 1);
  const size = Number((BigInt(end) - BigInt(from) - 1n) / BigInt(stride)) + 1;
  checkListSize(size);
  for (let value = from; list.length < size; value = add(value, stride)) list.push(value);
  return list;
}
