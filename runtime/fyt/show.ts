// The printed form of values.

import { showNumber } from "./numbers.js";
import { asTable, valuesOf } from "./tables.js";
import { type FytMap, isMap, Sym, type Value } from "./values.js";

/** Keeps its own stack, on which the punctuation waits as strings. */
function showMap(map: FytMap): string {
  let text = "";
  const waiting: Value[] = [map];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (!isMap(next)) {
      text += show(next);
      continue;
    }
    const table = asTable(next);
    const values = valuesOf(table);
    text += "[ ";
    waiting.push("]");
    for (let at = table.size - 1; at >= 0; at--) waiting.push(" ", values[at], " => ", table.keys.list[at]);
  }
  return text;
}

export function show(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return showNumber(value);
  if (typeof value === "object") return value instanceof Sym ? `!${value.text}` : showMap(value);
  return value.isBuiltin ? "<rawfunc>" : value.isExport ? "%ex<block>" : "<block>";
}

/** A value for a message: short, and a string in its quotes. */
export function mention(value: Value): string {
  const text = show(value).replaceAll("\n", "\\n");
  const short = text.length > 40 ? `${text.slice(0, 37)}...` : text;
  return typeof value === "string" ? `"${short}"` : short;
}
