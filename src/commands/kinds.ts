/** A set of kinds of value, as bits. */
export type Kinds = number;

export const NONE = 1;
export const NUMBER = 2;
export const STRING = 4;
export const BOOLEAN = 8;
export const LIST = 16;
export const MAP = 32;
export const BLOCK = 64;
export const STREAM = 128;
export const ANY = 255;

const NAMES = ["NOVALUE", "a number", "a string", "a boolean", "a list", "a map", "a block", "a stream"];

/** "a number or a string" */
export function describeKinds(kinds: Kinds): string {
  const names = NAMES.filter((_, bit) => kinds & (1 << bit));
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : (names[0] ?? "nothing");
}
