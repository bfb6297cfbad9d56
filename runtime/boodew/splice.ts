// A block with holes, or `..`, is how Boodew makes a closure. The value is a string like any other, but one
// that remembers how it was made, so that running it need not scan it: see patterns.ts.
import type { Callable } from "./calls.js";
import type { Plan } from "./patterns.js";
import { toText, type Value } from "./values.js";

/** The fixed text of a block with holes, and what has been worked out about it. */
export interface Pattern {
  pieces: readonly string[];
  plan: Plan | undefined;
}

export type Part = string | Spliced;

export interface Spliced {
  text: string;
  pattern: Pattern;
  /** What went into the holes. */
  parts: Part[];
  callable: Callable | undefined;
  isBalanced: boolean | undefined;
}

/** Takes `values` over. */
export function splice(pattern: Pattern, values: Value[]): Spliced {
  const { pieces } = pattern;
  let text = pieces[0];
  for (let index = 0; index < values.length; index++) {
    const part = toText(values[index]);
    if (typeof values[index] !== "object") values[index] = part;
    text = text + part + pieces[index + 1];
  }
  return { text, pattern, parts: values as Part[], callable: undefined, isBalanced: undefined };
}

const patterns = new Map<readonly string[], Pattern>();

/** The tag of a template literal whose text is likely to be run. */
export function script(pieces: readonly string[], ...values: Value[]): Spliced {
  let pattern = patterns.get(pieces);
  if (pattern === undefined) {
    pattern = { pieces: [...pieces], plan: undefined };
    patterns.set(pieces, pattern);
  }
  return splice(pattern, values);
}

/** Strings hold bytes, so the code units from here on are free to mark holes. */
export const FIRST_MARKER = 0x100;

export const MARKERS = /[\u0100-\u0fff]/g;

export const MAX_HOLES = 0xf00;
