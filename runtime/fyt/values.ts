// fyt's values. Numbers and strings are JavaScript's own, and blocks and builtins are functions.
import type { Struct, Table } from "./tables.js";

export class Sym {
  declare readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type FytMap = Value[] | Struct | Table;

/** `this` is the context. An export block gives undefined when it has put off a tail call: see calls.ts. */
export interface Callable {
  (this: Value | undefined, ...args: Value[]): Value | undefined;
  isExport?: boolean;
  isBuiltin?: boolean;
}

export type Value = number | string | Sym | FytMap | Callable;

export function isMap(value: Value | undefined): value is FytMap {
  return typeof value === "object" && !(value instanceof Sym);
}

/** The kind of a value, for a message. */
export function kindOf(value: Value | undefined): string {
  if (value === undefined) return "none";
  if (typeof value === "function") return value.isBuiltin ? "a builtin" : "a block";
  if (typeof value === "object") return value instanceof Sym ? "a symbol" : "a map";
  return `a ${typeof value}`;
}
