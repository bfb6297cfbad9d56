// `;;` and its classic form. It keeps its own stack, so any depth of nesting can be shown.

import { fail } from "../shared/fault.js";
import { elementsOf } from "./lists.js";
import { lookup, sortedKeys } from "./maps.js";
import { println } from "./strings.js";
import { type Dictionary, type Integer, isList, isMap, isNumber, type List, type Value } from "./values.js";

interface Notation {
  openList: string;
  closeList: string;
  openMap: string;
  closeMap: string;
  afterKey: string;
  afterItem: string;
}

interface OpenContainer {
  container: List | Dictionary;
  /** The elements, or the keys. */
  items: Value[];
  shown: number;
}

function scalarText(value: Value): string {
  if (value === undefined) return "NOVALUE";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "function") return "$CBLOCK";
  return isNumber(value) ? `${value}` : fail("a stream cannot be shown", 0);
}

function render(root: Value, notation: Notation): string {
  if (typeof root !== "object") return scalarText(root);
  const open: OpenContainer[] = [];
  const inside = new Set<Value>();
  let text = "";
  for (let value: Value = root; ; ) {
    if (isList(value) || isMap(value)) {
      if (inside.has(value)) fail("this value holds itself, so it cannot be shown", 0);
      inside.add(value);
      open.push({ container: value, items: isList(value) ? elementsOf(value) : sortedKeys(value), shown: 0 });
      text += isList(value) ? notation.openList : notation.openMap;
    } else text += scalarText(value) + notation.afterItem;

    let top = open.at(-1);
    for (; top && top.shown === top.items.length; top = open.at(-1)) {
      inside.delete(open.pop()?.container);
      text += isList(top.container) ? notation.closeList : notation.closeMap;
      if (open.length > 0) text += notation.afterItem;
    }
    if (!top) return text;
    value = top.items[top.shown++];
    if (!isList(top.container)) {
      text += value + notation.afterKey;
      value = lookup(top.container, value as string);
    }
  }
}

export function shown(value: Value): string {
  return render(value, {
    openList: "( ",
    closeList: ")",
    openMap: "[ ",
    closeMap: "]",
    afterKey: " ",
    afterItem: " ",
  });
}

export function shownClassic(value: Value): string {
  return render(value, {
    openList: "(",
    closeList: ")",
    openMap: "{",
    closeMap: "}",
    afterKey: ":",
    afterItem: ",",
  });
}

export function show(value: Value): undefined {
  println(shown(value));
}

export function showClassic(value: Value): undefined {
  println(shownClassic(value));
}

export function showNumber(value: Integer): undefined {
  println(`${value}`);
}
