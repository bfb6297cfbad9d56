// The commands on maps, for any map: a table, or a plain object. An object knows neither its size nor its
// order, so one that is asked for them gets an index on the side. A property that is `null` is a missing key.
import { fail } from "../shared/fault.js";
import { describeString, wrongKind } from "./checks.js";
import { deleteKey, insertKey, joinRuns, type KeyRuns, KeyWalk, sortKeys, toKeyRuns } from "./sorted-keys.js";
import { deleteEntry, liveTableKeys, type Table, tableKeys } from "./tables.js";
import type { Dictionary, Integer, Value } from "./values.js";

interface MapIndex {
  size: number;
  order: KeyRuns | undefined;
  /** Those of `namedKeys` that the map lacked when the index last looked. */
  absent: Set<string>;
}

/** Counting or sorting this many keys again is cheaper than keeping an index. */
const SMALL_MAP = 16;
/** So is sorting this many for each pass of a loop. */
const TINY_MAP = 6;

const mapIndexes = new WeakMap<Dictionary, MapIndex>();
let anyMapIndex = false;

/** Keys that compiled code may add with a plain `map.key = value`, which an index has to look for. */
const namedKeys = new Set<string>();

export function watchKeys(keys: string[]): void {
  for (const key of keys) namedKeys.add(key);
}

function createIndex(map: Dictionary, size: number): MapIndex {
  const absent = new Set([...namedKeys].filter((key) => !hasKey(map, key)));
  const index = { size, order: undefined, absent };
  mapIndexes.set(map, index);
  anyMapIndex = true;
  return index;
}

function noteKey(index: MapIndex, key: string): void {
  index.size++;
  index.absent.delete(key);
  if (index.order) insertKey(index.order, key);
}

function noteNamedKeys(map: Dictionary, index: MapIndex): void {
  for (const key of index.absent) if (hasKey(map, key)) noteKey(index, key);
}

function currentIndex(map: Dictionary): MapIndex | undefined {
  const index = anyMapIndex ? mapIndexes.get(map) : undefined;
  if (index?.absent.size) noteNamedKeys(map, index);
  return index;
}

function isTable(map: Dictionary): map is Dictionary & Table {
  return map instanceof Map;
}

export function presentKeys(map: Dictionary): string[] {
  return isTable(map) ? ([...map.keys()] as string[]) : Object.keys(map).filter((key) => map[key] !== null);
}

export function emptyMap(): Dictionary {
  return {};
}

/** All that a plain object inherits is a function, or Object.prototype itself, and has 7 letters or more. */
export function lookup(map: Dictionary, key: string): Value {
  if (isTable(map)) return map.get(key);
  const value = map[key] ?? undefined;
  const isSuspect = key.length >= 7 && (typeof value === "function" || value === Object.prototype);
  return isSuspect && !Object.hasOwn(map, key) ? undefined : value;
}

/** Whether `lookupName` serves for this key. */
export function isOwnName(key: string): boolean {
  return !(key in Object.prototype);
}

/** A namespace is never a table. */
export function lookupName(namespace: Dictionary, name: string): Value {
  return namespace[name] ?? undefined;
}

export function hasKey(map: Dictionary, key: string | number): boolean {
  return isTable(map) ? map.has(key) : Object.hasOwn(map, key) && map[key] !== null;
}

/** A number as `key` stands for its digits. */
export function put(map: Dictionary, key: string | number, value: Value): undefined {
  if (isTable(map)) return void map.set(key, value);
  const index = anyMapIndex ? mapIndexes.get(map) : undefined;
  if (index && !hasKey(map, key)) noteKey(index, `${key}`);
  if (key !== "__proto__") map[key] = value;
  else Object.defineProperty(map, key, { value, writable: true, enumerable: true, configurable: true });
}

/** For a map literal, whose keys must differ. */
export function putNew(map: Dictionary, key: string, value: Value): undefined {
  if (hasKey(map, key)) fail(`this map already has the key ${describeString(key)}`, 0);
  put(map, key, value);
}

export function noSuchKey(key: Integer | string): never {
  fail(`there is no key ${describeString(`${key}`)} to remove`, 1);
}

export function removeEntry(table: Table, key: Integer | string): undefined {
  if (!deleteEntry(table, key)) noSuchKey(key);
}

export function removeKey(map: Dictionary, key: Value): undefined {
  if (typeof key !== "string") wrongKind(key, "a string", 1);
  if (isTable(map)) return removeEntry(map, key);
  if (!hasKey(map, key)) noSuchKey(key);
  const index = currentIndex(map);
  delete map[key];
  if (!index) return;
  index.size--;
  if (index.order) deleteKey(index.order, key);
  if (namedKeys.has(key)) index.absent.add(key);
}

export function countKeys(map: Dictionary): number {
  if (isTable(map)) return map.size;
  const index = currentIndex(map);
  if (index) return index.size;
  const size = presentKeys(map).length;
  if (size > SMALL_MAP) createIndex(map, size);
  return size;
}

export function sortedKeys(map: Dictionary): string[] {
  return sortKeys(presentKeys(map));
}

/** Sorts the keys, and keeps their order if there are more than `few`. */
function indexKeys(map: Dictionary, index: MapIndex | undefined, few: number): string[] {
  const keys = sortedKeys(map);
  if (keys.length > few) (index ?? createIndex(map, keys.length)).order = toKeyRuns(keys);
  return keys;
}

/** For a loop that visits every key and changes none. */
export function keysOf(map: Dictionary): string[] {
  if (isTable(map)) return tableKeys(map);
  const index = currentIndex(map);
  return index?.order ? joinRuns(index.order) : indexKeys(map, index, SMALL_MAP);
}

export function liveKeys(map: Dictionary): KeyWalk {
  if (isTable(map)) return liveTableKeys(map);
  let index: MapIndex | undefined;
  return new KeyWalk(() => {
    if (!index?.order) index = currentIndex(map);
    else if (index.absent.size > 0) noteNamedKeys(map, index);
    return index?.order ?? [indexKeys(map, index, TINY_MAP)];
  });
}
