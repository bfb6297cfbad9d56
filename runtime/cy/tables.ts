// A map whose keys come from data may be a JavaScript Map: a table. One that is looped over keeps the order
// of its keys, so that the next loop need not sort them again.
import { deleteKey, insertKey, joinRuns, type KeyRuns, KeyWalk, sortKeys, toKeyRuns } from "./sorted-keys.js";
import type { Integer, Value } from "./values.js";

export interface TableOrder {
  runs: KeyRuns;
  size: number;
  /** Stands after the last key in `runs`. It is never run to its end, so it gives those that `set` adds later. */
  newKeys: Iterator<unknown>;
  /** How many more changes are cheaper to follow than sorting again would be. */
  patience: number;
}

export type Table = Map<Integer | string, Value> & { order?: TableOrder };

/** Sorting this many keys again is cheaper than keeping their order. */
const TINY_TABLE = 4;

function startOrder(table: Table): KeyRuns {
  const { size } = table;
  const newKeys = table.keys();
  const keys: string[] = [];
  while (keys.length < size) keys.push(newKeys.next().value as string);
  sortKeys(keys);
  if (size <= TINY_TABLE) return [keys];
  table.order = { runs: toKeyRuns(keys), size, newKeys, patience: size };
  return table.order.runs;
}

export function noteNewKey(table: Table, key: string): void {
  const order = table.order as TableOrder;
  insertKey(order.runs, key);
  order.size++;
  if (--order.patience < 0) table.order = undefined;
}

function currentOrder(table: Table): TableOrder | undefined {
  while (table.order && table.order.size < table.size) noteNewKey(table, table.order.newKeys.next().value);
  return table.order;
}

export function tableRuns(table: Table): KeyRuns {
  const order = currentOrder(table);
  if (!order) return startOrder(table);
  order.patience = order.size;
  return order.runs;
}

export function nonEmptyTable(table: Table | undefined): Table | undefined {
  return table?.size ? table : undefined;
}

/** Of keys, from any table. */
let deletions = 0;

/** Gives whether the key was there. */
export function deleteEntry(table: Table, key: Integer | string): boolean {
  const order = table.order && currentOrder(table);
  if (!table.delete(key)) return false;
  deletions++;
  if (order) {
    deleteKey(order.runs, `${key}`);
    order.size--;
    if (--order.patience < 0) table.order = undefined;
  }
  return true;
}

/** For a loop that visits every key and changes none. */
export function tableKeys(table: Table): string[] {
  return joinRuns(tableRuns(table));
}

export function liveTableKeys(table: Table): KeyWalk {
  let runs = tableRuns(table);
  let { size } = table;
  let seen = deletions;
  return new KeyWalk(() => {
    if (table.size !== size || deletions !== seen) runs = tableRuns(table);
    size = table.size;
    seen = deletions;
    return runs;
  });
}
