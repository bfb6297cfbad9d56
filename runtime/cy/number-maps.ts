// A table whose keys are mostly numbers, which it takes as numbers or as their digits. Those that lie close
// together around 0 index an array, and the others stay in the Map that it is.
import { toNumber } from "./numbers.js";
import type { KeyWalk } from "./sorted-keys.js";
import { liveTableKeys, noteNewKey, type TableOrder } from "./tables.js";
import type { Integer, Value } from "./values.js";

type Key = Integer | string;

/** A safe integer for its digits, and a string for any other key. */
function canonicalKey(key: Key): number | string {
  if (typeof key === "number") return key;
  const text = `${key}`;
  const first = text.charCodeAt(0);
  if (text.length === 1) return first >= 48 && first <= 57 ? first - 48 : text;
  const number = first <= 57 ? Number(text) : Number.NaN;
  return Number.isSafeInteger(number) && `${number}` === text ? number : text;
}

/** Holes would be quicker to make, but the engine turns an array with many into a slow one. */
function lengthened(slots: (Value | null)[], length: number): (Value | null)[] {
  while (slots.length < length) slots.push(undefined);
  return slots;
}

/** `get` and `set` call nothing for a key in the array, as the engine may not inline a call within a call. */
export class NumberMap extends Map<Key, Value> {
  /** `undefined` for a missing key, and `null` for NOVALUE. */
  declare slots: (Value | null)[];
  /** The slot of the key 0. */
  declare zero: number;
  declare filled: number;
  declare removals: number;
  /** The empty slots that loops have passed, less a share for each key that they have found. */
  declare skips: number;
  declare order: TableOrder | undefined;

  constructor(entries?: [string, Value][]) {
    super();
    this.slots = [];
    this.zero = 0;
    this.filled = 0;
    this.removals = 0;
    this.skips = 0;
    this.order = undefined;
    if (entries) for (const [key, value] of entries) this.set(key, value);
  }

  /** -1 for a key that has none, and for one that is not a number yet. */
  slotOf(key: Key): number {
    const slot = typeof key === "number" ? key + this.zero : -1;
    return slot >= 0 && slot < this.slots.length ? slot : -1;
  }

  override get(key: Key): Value {
    const { slots } = this;
    const slot = typeof key === "number" ? key + this.zero : -1;
    return slot >= 0 && slot < slots.length ? (slots[slot] ?? undefined) : this.getOutside(key);
  }

  getOutside(given: Key): Value {
    const key = canonicalKey(given);
    const slot = this.slotOf(key);
    return slot < 0 ? super.get(key) : (this.slots[slot] ?? undefined);
  }

  override has(given: Key): boolean {
    const key = canonicalKey(given);
    const slot = this.slotOf(key);
    return slot < 0 ? super.has(key) : this.slots[slot] !== undefined;
  }

  override set(key: Key, value: Value): this {
    const { slots } = this;
    const slot = typeof key === "number" ? key + this.zero : -1;
    if (slot < 0 || slot >= slots.length) return this.setOutside(key, value);
    if (slots[slot] === undefined) {
      this.filled++;
      if (this.order) noteNewKey(this, `${key}`);
    }
    slots[slot] = value ?? null;
    return this;
  }

  setOutside(given: Key, value: Value): this {
    const key = canonicalKey(given);
    if (this.slotOf(key) >= 0) return this.set(key, value);
    const others = super.size;
    // The array grows as far as the keys that there are, or that have come and gone, make it worth its memory.
    const size = this.filled + others;
    const worth = Math.max(
      Math.min(8 * size + 16, 4 * size + 2 ** 16),
      Math.min(32 * this.removals, 2 ** 22),
    );
    const reach = Math.min(worth, 2 ** 25);
    if (typeof key === "number" && Math.abs(key) < reach) {
      this.grow(key, reach);
      return this.set(key, value);
    }
    super.set(key, value);
    if (this.order && super.size > others) noteNewKey(this, `${key}`);
    return this;
  }

  override delete(given: Key): boolean {
    const key = canonicalKey(given);
    const slot = this.slotOf(key);
    if (slot < 0) {
      this.removals++;
      return super.delete(key);
    }
    if (this.slots[slot] === undefined) return false;
    this.slots[slot] = undefined;
    this.filled--;
    return true;
  }

  override get size(): number {
    return this.filled + super.size;
  }

  override keys(): MapIterator<string> {
    const keys: string[] = [];
    for (const key of super.keys()) keys.push(`${key}`);
    const { slots, zero } = this;
    for (let slot = 0; slot < slots.length; slot++)
      if (slots[slot] !== undefined) keys.push(`${slot - zero}`);
    return keys.values();
  }

  /** Makes room for `key`, and for the other keys that are within `reach` of 0. */
  grow(key: number, reach: number): void {
    let [low, high] = [key, key];
    const hasOthers = super.size > 0;
    for (const other of hasOthers ? super.keys() : []) {
      if (typeof other !== "number" || Math.abs(other) >= reach) continue;
      low = Math.min(low, other);
      high = Math.max(high, other);
    }
    if (low < -this.zero) {
      const zero = 4 - low - (low >> 1);
      this.slots = lengthened([], zero - this.zero).concat(this.slots);
      this.zero = zero;
    }
    const { slots, zero } = this;
    if (zero + high >= slots.length)
      lengthened(slots, Math.max(zero + high + (high >> 3) + 12, 1.5 * slots.length));
    if (hasOthers) this.moveToSlots();
  }

  moveToSlots(): void {
    const { filled } = this;
    super.forEach((value, key) => {
      const slot = this.slotOf(key);
      if (slot < 0) return;
      this.slots[slot] = value ?? null;
      this.filled++;
    });
    if (this.filled - filled === super.size) super.clear();
    for (const key of super.keys()) if (this.slotOf(key) >= 0) super.delete(key);
  }

  /** Whether a loop can find all the keys in the array, without passing too many empty slots. */
  isWalkable(): boolean {
    return super.size === 0 && this.zero === 0 && this.skips <= this.slots.length;
  }
}

/** The number up to `last` whose digits come after those of `key`, as 10 comes after 1; or else -1. */
function nextInDigits(key: number, last: number): number {
  if (key <= 0) return key < last ? key + 1 : -1;
  if (key * 10 <= last) return key * 10;
  let stem = key;
  while (stem % 10 === 9 || stem === last) stem = (stem / 10) | 0;
  return stem === 0 ? -1 : stem + 1;
}

/** Gives the keys as numbers, with no sorting, for as long as it can. */
class NumberWalk implements IterableIterator<Key> {
  declare table: NumberMap;
  declare key: number;
  declare rest: KeyWalk | undefined;

  constructor(table: NumberMap) {
    this.table = table;
    this.key = -1;
    this.rest = undefined;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Key> {
    const value = !this.rest && this.table.isWalkable() ? this.nextNumber() : this.nextDigits();
    return { done: value === undefined, value: value as Key };
  }

  nextNumber(): number | undefined {
    const { table } = this;
    const { slots } = table;
    let { key } = this;
    let skips = table.skips - 64;
    do {
      key = nextInDigits(key, slots.length - 1);
      skips++;
    } while (key >= 0 && slots[key] === undefined);
    table.skips = Math.max(skips, 0);
    this.key = key;
    return key < 0 ? undefined : key;
  }

  nextDigits(): string | undefined {
    if (!this.rest) {
      this.rest = liveTableKeys(this.table);
      if (this.key >= 0) this.rest.key = `${this.key}`;
    }
    return this.rest.next().value;
  }
}

export function numberKeys(table: NumberMap): NumberWalk {
  return new NumberWalk(table);
}

/** For a key that the compiler has left a number. */
export function spell(key: Key | undefined): string | undefined {
  return key === undefined ? key : `${key}`;
}

/** `%~` of such a key. */
export function unspell(key: Key | undefined): Integer {
  return typeof key === "number" ? key : toNumber(spell(key));
}
