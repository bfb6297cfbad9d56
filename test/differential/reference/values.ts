import type { Block } from "./syntax.js";

/** A loop must know its element from an equal one, so each has a cell. */
export type List = { value: Value }[];
export type Dictionary = Map<string, Value>;

export class Stream {
  position = 0;
  hasEnded = false;

  constructor(
    readonly file: File,
    /** As for C's fopen. */
    readonly mode: string,
  ) {
    file.newest = this;
  }
}

export interface File {
  bytes: string;
  newest?: Stream;
}

export type Value = bigint | string | boolean | List | Dictionary | Block | Stream | undefined;

/** Number, string, truth, list, map, block, file, or void. */
export type Kind = "n" | "s" | "t" | "l" | "m" | "b" | "f" | "v";

export function kindOf(value: Value): Kind {
  if (typeof value === "bigint") return "n";
  if (typeof value === "string") return "s";
  if (typeof value === "boolean") return "t";
  if (value === undefined) return "v";
  return Array.isArray(value) ? "l" : value instanceof Map ? "m" : value instanceof Stream ? "f" : "b";
}

export const listOf = (values: Value[]): List => values.map((value) => ({ value }));
export const valuesOf = (list: List): Value[] => list.map(({ value }) => value);

// These are thrown so often that they are not errors, whose stacks are costly.

/** The program has ended in an error. */
export const FAILED = Symbol("failed");
/** The program is too heavy, or does what the language leaves unspecified. */
export const UNJUDGED = Symbol("unjudged");

export function fail(): never {
  throw FAILED;
}

export function giveUp(): never {
  throw UNJUDGED;
}

/** As C's strtol reads digits in base 0, or in base 10 if `isDecimal`. Undefined if some text is left over. */
export function strtol(text: string, isDecimal: boolean): bigint | undefined {
  if (text === "") return 0n;
  const [, sign, digits] = /^[ \t-\r]*([-+]?)(0x[\da-f]+|\d+)$/i.exec(text) ?? [];
  if (!digits || (isDecimal ? /x/i : /^0\d*[89]/).test(digits)) return undefined;
  const size = BigInt(!isDecimal && /^0\d/.test(digits) ? `0o${digits}` : digits);
  const limit = sign === "-" ? 2n ** 63n : 2n ** 63n - 1n;
  return (size > limit ? limit : size) * (sign === "-" ? -1n : 1n);
}

export function step(container: Value, key: Value): Value {
  if (container instanceof Map) return typeof key === "string" ? container.get(key) : fail();
  if (!Array.isArray(container)) fail();
  const index = typeof key === "string" ? strtol(key, true) : key;
  if (typeof index !== "bigint" || (typeof key === "string" && index < 0n)) fail();
  return container[Number(index)]?.value;
}
