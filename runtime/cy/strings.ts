import { output } from "../shared/output.js";
import { asString, wrongKind } from "./checks.js";
import type { List, Value } from "./values.js";
import { countPieces, piecesOf } from "./words.js";

export function split(text: Value): List {
  return piecesOf(asString(text));
}

export function countWords(text: Value): number {
  return countPieces(asString(text));
}

function secondString(value: Value): string {
  return typeof value === "string" ? value : wrongKind(value, "a string", 1);
}

export function startsWith(text: Value, prefix: Value): boolean {
  return asString(text).startsWith(secondString(prefix));
}

export function endsWith(text: Value, suffix: Value): boolean {
  return asString(text).endsWith(secondString(suffix));
}

export function println(line: string): undefined {
  output(`${line}\n`);
}

export function print(line: Value): undefined {
  println(asString(line));
}
