import { fail, inTicks } from "../shared/fault.js";
import { holdsNothing, type List, type Value } from "./values.js";

/** Finishes a list whose items may be nothing, or hold it. */
export function makeList(items: List): List {
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (item === undefined || (typeof item === "object" && item.hasGap)) {
      items.hasGap = true;
      break;
    }
  }
  return items;
}

export function itemAt(list: List, index: number): Value {
  if (index >= 0) return list[index];
  return Number.isInteger(index) ? list.at(index) : undefined;
}

export function sizeOf(list: List): number {
  return list.hasGap ? holdsNothing() : list.length;
}

export function sumOf(list: List): number {
  let sum = 0;
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (item === undefined) holdsNothing();
    if (typeof item === "object")
      fail((_, [operand]) => `\`SUM\` cannot add the list inside ${inTicks(operand, "its list")}`);
    // As in JavaScript, a string turns the rest of the sum into concatenation.
    sum += item as number;
  }
  return Number(sum);
}

/** It keeps its own stack, as a list that a loop has built can be of any depth. */
export function isEqual(left: Value, right: Value): boolean {
  if (typeof left !== "object" || typeof right !== "object") return left === right;
  if (left.length !== right.length) return false;
  const pairs = [left, right];
  while (pairs.length > 0) {
    const b = pairs.pop() as List;
    const a = pairs.pop() as List;
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      const x = a[i];
      const y = b[i];
      if (typeof x === "object" && typeof y === "object") pairs.push(x, y);
      else if (x !== y) return false;
    }
  }
  return true;
}
