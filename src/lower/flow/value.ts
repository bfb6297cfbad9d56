// Abstract values: all that an expression may give.
import { ANY, BOOLEAN, type Kinds, NONE, NUMBER, STRING } from "../../commands/kinds.js";
import { isDigits } from "../ir/keys.js";
import type { Constant } from "../ir/types.js";
import { LIMITS } from "../limits.js";
import { between, EMPTY, FULL, type Interval, isEmpty, widen } from "./interval.js";

/** Something with an identity: a block, or the lists, maps or digits that are made in one place. */
export interface Ref {
  readonly id: number;
  readonly kind: Kinds;
}

/** Its interval holds the numbers. */
export interface Value extends Interval {
  readonly kinds: Kinds;
  /** The strings, if they are few and all known. */
  readonly strings: readonly string[] | undefined;
  /** Each of its strings is the digits of an integer. */
  readonly isDigits: boolean;
  /** Each is one byte. */
  readonly isCharacter: boolean;
  /** In order of id. */
  readonly refs: readonly Ref[];
  /** The outcome of a test that the compiler put in, if it is sure. */
  readonly truth: boolean | undefined;
}

/** One more kind, for what a key of a map holds: there is no such key. */
export const MISSING = ANY + 1;

const NO_ITEMS: readonly never[] = [];

function make(
  kinds: Kinds,
  { low, high }: Interval,
  strings: Value["strings"],
  refs: readonly Ref[],
  truth?: boolean,
): Value {
  const isCharacter = strings?.every(({ length }) => length === 1) ?? false;
  return { kinds, low, high, strings, isDigits: strings?.every(isDigits) ?? false, isCharacter, refs, truth };
}

/** Any value of these kinds, and these refs. */
export function ofKinds(kinds: Kinds, refs: readonly Ref[] = NO_ITEMS): Value {
  return make(kinds, kinds & NUMBER ? FULL : EMPTY, kinds & STRING ? undefined : NO_ITEMS, refs);
}

/** What an expression gives if it never ends, always fails, or has not been reached yet. */
export const NOTHING = ofKinds(0);
export const NO_VALUE = ofKinds(NONE);
export const MISSING_KEY = ofKinds(MISSING);
export const ANY_BOOLEAN = ofKinds(BOOLEAN);
export const ANY_NUMBER = ofKinds(NUMBER);
export const ANY_STRING = ofKinds(STRING);
export const ANY_DIGITS: Value = { ...ANY_STRING, isDigits: true };

export function ofRef(ref: Ref): Value {
  return ofKinds(ref.kind, [ref]);
}

export function ofInterval(interval: Interval): Value {
  return isEmpty(interval) ? NOTHING : make(NUMBER, interval, NO_ITEMS, NO_ITEMS);
}

export function ofConstant(value: Constant["value"]): Value {
  if (typeof value === "string") return ofString(value);
  if (typeof value === "boolean") return ANY_BOOLEAN;
  return value === undefined ? NO_VALUE : ofInterval(between(Number(value), Number(value)));
}

export function ofString(text: string): Value {
  return make(STRING, EMPTY, [text], NO_ITEMS);
}

/** The numbers that the strings of `value` spell, where those are digits. */
export function spelledBy({ strings }: Value): Value {
  return strings ? joinAll(strings.filter(isDigits).map((text) => ofConstant(Number(text)))) : ANY_NUMBER;
}

export function ofTruth(truth: boolean | undefined): Value {
  return make(BOOLEAN, EMPTY, NO_ITEMS, NO_ITEMS, truth);
}

/** The part of `value` that is of these kinds. */
export function only(value: Value, allowed: Kinds): Value {
  const kinds = value.kinds & allowed;
  if (kinds === value.kinds) return value;
  const refs = value.refs.filter((ref) => ref.kind & kinds);
  const truth = kinds & BOOLEAN ? value.truth : undefined;
  const { low, high } = kinds & NUMBER ? value : EMPTY;
  const { strings, isDigits, isCharacter } = kinds & STRING ? value : NOTHING;
  return { kinds, low, high, strings, isDigits, isCharacter, refs, truth };
}

/** `value`, with its numbers cut to the bounds. */
export function within(value: Value, low: number, high: number): Value {
  if (low <= value.low && high >= value.high) return value;
  const interval = { low: Math.max(low, value.low), high: Math.min(high, value.high) };
  return isEmpty(interval) ? only(value, ~NUMBER) : { ...value, ...interval };
}

/** `value`, with only those of its strings that are among `allowed`, if those are known. */
export function withStrings(value: Value, allowed: Value["strings"]): Value {
  if (!allowed || value.strings?.every((text) => allowed.includes(text))) return value;
  return { ...value, strings: value.strings?.filter((text) => allowed.includes(text)) ?? allowed };
}

/** `value`, without the one string that `other` is sure to be. */
export function withoutString(value: Value, { kinds, strings }: Value): Value {
  if (kinds !== STRING || strings?.length !== 1 || !value.strings?.includes(strings[0])) return value;
  const left = value.strings.filter((text) => text !== strings[0]);
  return { ...value, strings: left, isDigits: left.every(isDigits) };
}

export function withFewStrings(value: Value, most: number): Value {
  return value.strings && value.strings.length > most ? { ...value, strings: undefined } : value;
}

/** What reading a key gives, where the key holds `held`. */
export function valueIn(held: Value): Value {
  return held.kinds & MISSING ? { ...held, kinds: (held.kinds & ~MISSING) | NONE } : held;
}

function joinRefs(a: readonly Ref[], b: readonly Ref[]): readonly Ref[] {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  if (b.length === 1 && a.includes(b[0])) return a;
  const all: Ref[] = [];
  let next = 0;
  for (const ref of a) {
    for (; next < b.length && b[next].id <= ref.id; next++) if (b[next] !== ref) all.push(b[next]);
    all.push(ref);
  }
  while (next < b.length) all.push(b[next++]);
  return all.length === a.length ? a : all;
}

function joinStrings(a: Value["strings"], b: Value["strings"]): Value["strings"] {
  if (!a || !b) return undefined;
  if (a === b || b.length === 0) return a;
  if (b.every((text) => a.includes(text))) return a;
  const added = b.filter((text) => !a.includes(text));
  return a.length + added.length > LIMITS.strings ? undefined : [...a, ...added];
}

/** Gives `a` itself if `b` adds nothing to it. */
export function join(a: Value, b: Value): Value {
  if (a === b || b === NOTHING) return a;
  const kinds = a.kinds | b.kinds;
  const low = Math.min(a.low, b.low);
  const high = Math.max(a.high, b.high);
  const strings = joinStrings(a.strings, b.strings);
  const refs = joinRefs(a.refs, b.refs);
  const truth = !(a.kinds & BOOLEAN)
    ? b.truth
    : !(b.kinds & BOOLEAN) || a.truth === b.truth
      ? a.truth
      : undefined;
  const isDigits = a.isDigits && b.isDigits;
  const isCharacter = a.isCharacter && b.isCharacter;
  const isSame = kinds === a.kinds && low === a.low && high === a.high && strings === a.strings;
  if (
    isSame &&
    isDigits === a.isDigits &&
    isCharacter === a.isCharacter &&
    refs === a.refs &&
    truth === a.truth
  )
    return a;
  return { kinds, low, high, strings, isDigits, isCharacter, refs, truth };
}

/** Joins by halves, as one long run of joins would copy the refs over and over. */
export function joinAll(values: readonly Value[], from = 0, to = values.length): Value {
  if (to - from <= 1) return values[from] ?? NOTHING;
  const middle = (from + to) >> 1;
  return join(joinAll(values, from, middle), joinAll(values, middle, to));
}

/** A value that only grows. Once its range has grown a few times, it jumps ahead. */
export class Accumulator {
  value = NOTHING;
  private growths = 0;

  /** Gives whether the value changed. */
  add(addition: Value): boolean {
    const old = this.value;
    const joined = join(old, addition);
    if (joined === old) return false;
    const hasGrown = joined.low < old.low || joined.high > old.high;
    this.value = hasGrown && ++this.growths > 3 ? { ...joined, ...widen(old, joined) } : joined;
    return true;
  }
}
