// A map from numbers to flags or small numbers, as in a sieve, kept in one byte for each key.
import type { Integer } from "./values.js";

export class ByteTable {
  /** 0 for a missing key, and else the value plus 1. */
  bytes = new Uint8Array(64);
  /** The keys that are negative, or too far apart for `bytes`. */
  others: Map<number | string, number> | undefined;
  stores = 0;
}

/** A key may also come as its digits, which compare and index as the number does. */
function otherKey(key: Integer): number | string {
  return Number.isSafeInteger(Number(key)) ? Number(key) : `${key}`;
}

function storedByte({ bytes, others }: ByteTable, key: Integer): number {
  return key >= 0 && key < bytes.length ? bytes[key as number] : (others?.get(otherKey(key)) ?? 0);
}

function storeOutside(table: ByteTable, key: Integer, byte: number): void {
  table.others ??= new Map();
  table.others.set(otherKey(key), byte);
  if (key < 0 || key > Math.min(64 * table.stores + 1024, 2 ** 29)) return;
  const bytes = new Uint8Array(2 * Number(key));
  bytes.set(table.bytes);
  table.bytes = bytes;
  for (const [other, value] of table.others) {
    if (typeof other !== "number" || other < 0 || other >= bytes.length) continue;
    bytes[other] = value;
    table.others.delete(other);
  }
}

export function setByte(table: ByteTable, key: Integer, value: number): void {
  table.stores++;
  if (key >= 0 && key < table.bytes.length) table.bytes[key as number] = value + 1;
  else storeOutside(table, key, value + 1);
}

export function byteAt(table: ByteTable, key: Integer): number | undefined {
  const byte = storedByte(table, key);
  return byte === 0 ? undefined : byte - 1;
}

export function setFlag(table: ByteTable, key: Integer, value: boolean): void {
  setByte(table, key, value ? 1 : 0);
}

export function flagAt(table: ByteTable, key: Integer): boolean | undefined {
  const byte = storedByte(table, key);
  return byte === 0 ? undefined : byte === 2;
}
