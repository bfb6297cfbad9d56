// The printed form of values.
import { asTable } from "./maps.js";
import { showNumber } from "./numbers.js";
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
    const { keys, values, size } = asTable(next);
    text += "[ ";
    waiting.push("]");
    for (let at = size - 1; at >= 0; at--) waiting.push(" ", values[at], " => ", keys.list[at]);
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
