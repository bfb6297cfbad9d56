// Where the compiler sees every use of a map, it may make it a JavaScript Map: a table. One that is looped
// over keeps the order of its keys, so that the next loop need not sort them again.
import { noSuchKey } from "./maps.js";
import { deleteKey, insertKey, joinRuns, type KeyRuns, KeyWalk, sortKeys, toKeyRuns } from "./sorted-keys.js";
import type { Value } from "./values.js";

interface TableOrder {
  runs: KeyRuns;
  size: number;
  /** Stands after the last key in `runs`. It is never run to its end, so it gives those that `set` adds later. */
  newKeys: Iterator<string>;
}

type Table = Map<string, Value> & { order?: TableOrder };

/** Sorting this many keys again is cheaper than keeping their order. */
const TINY_TABLE = 4;

function startOrder(table: Table): KeyRuns {
  const { size } = table;
  const newKeys = table.keys();
  const keys: string[] = [];
  while (keys.length < size) keys.push(newKeys.next().value as string);
  sortKeys(keys);
  if (size <= TINY_TABLE) return [keys];
  table.order = { runs: toKeyRuns(keys), size, newKeys };
  return table.order.runs;
}

function updateOrder(table: Table, order: TableOrder): KeyRuns {
  for (; order.size < table.size; order.size++) insertKey(order.runs, order.newKeys.next().value);
  return order.runs;
}

function tableRuns(table: Table): KeyRuns {
  return table.order ? updateOrder(table, table.order) : startOrder(table);
}

export function nonEmptyTable(table: Table | undefined): Table | undefined {
  return table?.size ? table : undefined;
}

export function removeEntry(table: Table, key: string): undefined {
  const { order } = table;
  if (order) updateOrder(table, order);
  if (!table.delete(key)) noSuchKey(key);
  if (!order) return;
  deleteKey(order.runs, key);
  order.size--;
}

/** For a loop that visits every key and changes none. */
export function tableKeys(table: Table): string[] {
  return joinRuns(tableRuns(table));
}

export function liveTableKeys(table: Table): KeyWalk {
  return new KeyWalk(() => tableRuns(table));
}
