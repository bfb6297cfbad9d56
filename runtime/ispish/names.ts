// Reading names and running code, where the compiler cannot tell what a name holds.
import { fail } from "../shared/fault.js";
import { makeList } from "./lists.js";
import type { Value } from "./values.js";

/** A call runs the function itself. A colon runs `inPlace`, where that differs. */
export interface Code {
  (...args: Bound[]): Value;
  inPlace?: () => Value;
}

export type Bound = Value | Code;

/** What the slot of a name holds while nothing binds it. */
export const UNBOUND = null;

export type Slot = Bound | typeof UNBOUND;

/** A variable hides the word of its name. */
export function variableOrWord(variable: Slot, word: Slot): Slot {
  return variable === UNBOUND ? word : variable;
}

export function notFound(): never {
  fail((token) => `Can't find ${token.replace(/^:/, "").toUpperCase() || "a name"}`);
}

/** `:NAME` */
export function lookUp(slot: Slot): Bound {
  return slot === UNBOUND ? notFound() : slot;
}

/** `NAME`, which must not be nothing. */
export function lookUpValue(slot: Slot): Bound {
  if (slot === undefined)
    fail(
      (name) => `${name.toUpperCase() || "a name"} holds nothing; only \`:${name || "NAME"}\` may read that`,
    );
  return slot === UNBOUND ? notFound() : slot;
}

export function defineWord(slot: Slot, word: Code): Code {
  if (slot !== UNBOUND)
    fail((_, [name]) => `Can't redefine ${name ? `word ${name.toUpperCase()}` : "a word"}.`);
  return word;
}

export function tooFewArguments(needed: number, given: number): never {
  fail(
    (name) =>
      `${name.toUpperCase() || "a word"} needs ${needed} argument${needed === 1 ? "" : "s"}, but gets ${given}`,
  );
}

/** `NAME args` */
export function callName(callee: Bound, ...args: Bound[]): Value {
  if (typeof callee !== "function") return callee;
  return args.length < callee.length ? tooFewArguments(callee.length, args.length) : callee(...args);
}

export function runInPlace(found: Bound): Value {
  return typeof found === "function" ? (found.inPlace ?? found)() : found;
}

/** `(NAME args extras)`, which is an ordinary tuple if the name holds data. */
export function callTuple(callee: Bound, args: Bound[], extras: Bound[]): Value {
  if (typeof callee === "function") return callName(callee, ...args, ...extras);
  return (extras as Value[]).findLast((value) => value !== undefined) ?? callee;
}

/** `_ARGS` or `_REST`. If it holds blocks it is code, which runs them on every read. */
export function argumentList(args: Bound[]): Bound {
  if (!args.some((argument) => typeof argument === "function")) return makeList(args as Value[]);
  return () => makeList(args.map(runInPlace));
}
