// Removals that leave a key its place, which is quicker than to delete it and to add it again. In an array or a
// ChangingMap no key holds NOVALUE, so a removed one can hold `undefined`.
import { hasKey, noSuchKey } from "./maps.js";
import type { Dictionary, Integer, Value } from "./values.js";

/** For a record, which keeps its shape. */
export function vacateKey(record: Dictionary, key: string): undefined {
  if (record[key] == null && !hasKey(record, key)) noSuchKey(key);
  record[key] = null as never;
}

export function vacateSlot(array: Value[], key: Integer | string): undefined {
  if (array[key as number] === undefined) noSuchKey(key);
  array[key as number] = undefined;
}

/** So many removed keys may stay, beside one for each key that is there. */
const SPARE_KEYS = 16384;

export class ChangingMap extends Map<string, Value> {
  /** How many more keys may be removed before the next sweep. Once it is negative, they are deleted at once. */
  patience = SPARE_KEYS;
  period = SPARE_KEYS;
}

/** Deletes the removed keys. If few of them had come back, as in a cache or a queue, to keep them does not pay. */
function sweep(table: ChangingMap): void {
  const { size, period } = table;
  for (const [key, value] of table) if (value === undefined) table.delete(key);
  table.period = table.size + SPARE_KEYS;
  table.patience = 2 * (size - table.size) > period ? -1 : table.period;
}

export function vacateEntry(table: ChangingMap, key: string): undefined {
  if (table.patience < 0) return void (table.delete(key) || noSuchKey(key));
  if (table.get(key) === undefined) noSuchKey(key);
  table.set(key, undefined);
  if (--table.patience === 0) sweep(table);
}
