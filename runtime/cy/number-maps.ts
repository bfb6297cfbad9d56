// A table whose keys are mostly numbers, which it takes as numbers or as their digits. Those that are small
// and close together index an array, and the others stay in the Map that it is.
import { noteNewKey, type TableOrder } from "./tables.js";
import type { Integer, Value } from "./values.js";

type Key = Integer | string;

/** A safe integer for its digits, and a string for any other key. */
function canonicalKey(key: bigint | string): number | string {
  const text = `${key}`;
  const number = text.charCodeAt(0) <= 57 ? Number(text) : Number.NaN;
  return Number.isSafeInteger(number) && `${number}` === text ? number : text;
}

export class NumberMap extends Map<Key, Value> {
  /** `undefined` for a missing key, and `null` for NOVALUE. */
  declare slots: (Value | null)[];
  declare filled: number;
  declare removals: number;
  declare order: TableOrder | undefined;

  constructor(entries?: [string, Value][]) {
    super();
    this.slots = [];
    this.filled = 0;
    this.removals = 0;
    this.order = undefined;
    if (entries) for (const [key, value] of entries) this.set(key, value);
  }

  override get(given: Key): Value {
    const { slots } = this;
    const key = typeof given === "number" ? given : canonicalKey(given);
    return typeof key === "number" && key >= 0 && key < slots.length
      ? (slots[key] ?? undefined)
      : super.get(key);
  }

  override has(given: Key): boolean {
    const { slots } = this;
    const key = typeof given === "number" ? given : canonicalKey(given);
    return typeof key === "number" && key >= 0 && key < slots.length
      ? slots[key] !== undefined
      : super.has(key);
  }

  override set(given: Key, value: Value): this {
    const { slots } = this;
    const key = typeof given === "number" ? given : canonicalKey(given);
    if (typeof key !== "number" || key < 0 || key >= slots.length) return this.setOutside(key, value);
    if (slots[key] === undefined) {
      this.filled++;
      if (this.order) noteNewKey(this, `${key}`);
    }
    slots[key] = value ?? null;
    return this;
  }

  override delete(given: Key): boolean {
    const { slots } = this;
    const key = typeof given === "number" ? given : canonicalKey(given);
    if (typeof key !== "number" || key < 0 || key >= slots.length) {
      this.removals++;
      return super.delete(key);
    }
    if (slots[key] === undefined) return false;
    slots[key] = undefined;
    this.filled--;
    return true;
  }

  override get size(): number {
    return this.filled + super.size;
  }

  override keys(): MapIterator<string> {
    const keys: string[] = [];
    for (const key of super.keys()) keys.push(`${key}`);
    const { slots } = this;
    for (let key = 0; key < slots.length; key++) if (slots[key] !== undefined) keys.push(`${key}`);
    return keys.values();
  }

  /** The array grows as far as the keys that there are, or that have come and gone, make it worth its memory. */
  setOutside(key: number | string, value: Value): this {
    const others = super.size;
    super.set(key, value);
    if (super.size === others) return this;
    if (this.order) noteNewKey(this, `${key}`);
    const reach = Math.max(8 * (this.filled + others) + 16, Math.min(32 * this.removals, 2 ** 22));
    if (typeof key === "number" && key >= 0 && key < Math.min(reach, 2 ** 25))
      this.grow(key + (key >> 1) + 4);
    return this;
  }

  grow(length: number): void {
    const { slots } = this;
    while (slots.length < length) slots.push(undefined);
    for (const key of super.keys()) {
      if (typeof key !== "number" || key < 0 || key >= length) continue;
      slots[key] = super.get(key) ?? null;
      super.delete(key);
      this.filled++;
    }
  }
}

/** For a key that the compiler has left a number. */
export function spell(key: Key | undefined): string | undefined {
  return key === undefined ? key : `${key}`;
}
