// Code is text, so calling a value means finding the function that stands for its text.
import type { Outcome } from "./jumps.js";
import type { Spliced } from "./splice.js";
import { type Argument, toText, type Value } from "./values.js";
import { inFrame } from "./variables.js";

/** Runs a text. Only a builtin takes arguments this way; other code finds them in its frame. */
export type Code = (first?: Value, second?: Value, third?: Value) => Outcome;

export interface Callable {
  code: Code;
  isBuiltin: boolean;
}

export const callables = new Map<string, Callable>();

/** Where a text that is not in `callables` goes. Unset if the compiler has seen all that can be run. */
export const unseenText = {} as { prepare(text: string): Callable; prepareSpliced(value: Spliced): Callable };

/** Makes `code` the compiled form of `text`. */
export function define(text: string, code: Code): string {
  callables.set(text, { code, isBuiltin: false });
  return text;
}

export function callableFor(value: Argument): Callable {
  if (typeof value === "object") {
    value.callable ??= unseenText.prepareSpliced(value);
    return value.callable;
  }
  const text = toText(value);
  return callables.get(text) ?? unseenText.prepare(text);
}

/** Runs a value in the current frame. */
export function runText(value: Argument): Outcome {
  return callableFor(value).code();
}

export function callWith(head: Value, args: Value[]): Outcome {
  const { code, isBuiltin } = callableFor(head);
  return isBuiltin ? code(args[0], args[1], args[2]) : inFrame(code, args);
}

export function call(head: Value, ...args: Value[]): Outcome {
  return callWith(head, args);
}

/** The last statement of `text`, with `head` as its only token. A text that gives itself is not run. */
export function callUnless(head: Value, text: string): Outcome {
  return toText(head) === text ? text : callWith(head, []);
}
