// How CY's values are held.

/** A JavaScript number while it is a safe integer, else a BigInt, so `===` compares. -0 counts as 0. */
export type Integer = number | bigint;

/** An array. A long one that has lost or gained elements at its front starts at `head`. */
export type List = Value[] & { head?: number };

/** V8 ends the process, with no error to catch, when an array must grow far past this. */
export const LONGEST_LIST = 100_000_000;

/** Any map. Only a namespace is sure to be a plain object, so others go through the functions of maps.ts. */
export interface Dictionary {
  [key: string]: Value;
}

/** `lasts` tells a block that `namespace` is the caller's own, so that a `!!` in it outlives the call. */
export interface Block {
  (namespace: Dictionary, lasts?: boolean): Value;
  /** The same tokens read as pairs. */
  select?: Block;
  /** It stands for a function that JavaScript has handed to a module. */
  isForeign?: boolean;
}

/** A bare marker, so that telling kinds apart links no file code. streams.ts adds the rest. */
export class Stream {}

/** Strings hold one byte in each code unit, and NOVALUE is undefined. */
export type Value = Integer | string | boolean | List | Dictionary | Block | Stream | undefined;

export function isNumber(value: Value): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isList(value: Value): value is List {
  return Array.isArray(value);
}

export function isMap(value: Value): value is Dictionary {
  return typeof value === "object" && !isList(value) && !(value instanceof Stream);
}
