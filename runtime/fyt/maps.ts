// What a program does with maps, and the equality on which their keys rest.
import { hashOf } from "./hash.js";
import {
  appendEntry,
  asTable,
  countedKeys,
  Keys,
  plainKey,
  Struct,
  successor,
  Table,
  valuesOf,
} from "./tables.js";
import { type FytMap, isMap, type Value } from "./values.js";

function searchIndex(keys: Keys, key: number | string): number {
  keys.places ??= new Map();
  for (; keys.indexed < keys.plain.length; keys.indexed++) {
    keys.places.set(keys.plain[keys.indexed], keys.indexed);
  }
  // A JavaScript Map would find NaN.
  return Number.isNaN(key) ? -1 : (keys.places.get(key) ?? -1);
}

function searchByContent(keys: Keys, size: number, key: FytMap): number {
  const { plain } = keys;
  if (size <= 8) {
    for (let place = 0; place < size; place++) if (equals(plain[place], key)) return place;
    return -1;
  }
  keys.buckets ??= new Map();
  for (; keys.hashed < size; keys.hashed++) {
    if (!isMap(plain[keys.hashed])) continue;
    const hash = hashOf(plain[keys.hashed], 3);
    if (!keys.buckets.get(hash)?.push(keys.hashed)) keys.buckets.set(hash, [keys.hashed]);
  }
  return keys.buckets.get(hashOf(key, 3))?.find((place) => place < size && equals(plain[place], key)) ?? -1;
}

/** The place of a key among a table's entries, or -1. */
function placeOf({ keys, size }: Table, key: Value): number {
  const { plain } = keys;
  const wanted = plainKey(key);
  if (typeof wanted === "number") {
    if (wanted >>> 0 === wanted && wanted < size && plain[wanted] === wanted) return wanted >>> 0;
    if (keys === countedKeys) return -1;
  } else if (typeof wanted !== "string") {
    return isMap(wanted) ? searchByContent(keys, size, wanted) : -1;
  }
  if (size > 8 && ++keys.searches > 20) {
    const place = searchIndex(keys, wanted);
    return place < size ? place : -1;
  }
  for (let place = 0; place < size; place++) if (plain[place] === wanted) return place;
  return -1;
}

function fieldOf(struct: Struct, key: Value): Value | undefined {
  const { plain } = struct.keys;
  const wanted = plainKey(key);
  if (plain[0] === wanted) return struct.first;
  if (struct.second === undefined || plain[1] === wanted) return struct.second;
  if (struct.third === undefined || plain[2] === wanted) return struct.third;
  return struct.fourth !== undefined && plain[3] === wanted ? struct.fourth : undefined;
}

function entryOf(table: Table, key: Value): Value | undefined {
  const place = placeOf(table, key);
  return place < 0 ? undefined : valuesOf(table)[place];
}

export function valueAt(map: FytMap, key: Value): Value | undefined {
  if (Array.isArray(map)) return typeof key === "number" ? map[key] : undefined;
  return map instanceof Struct ? fieldOf(map, key) : entryOf(map, key);
}

/** The map of a literal, from its keys and values in turn. Of two equal keys the first stays. */
export function mapOf(items: Value[]): Table {
  const table = new Table(new Keys([items[0]]), [items[1]]);
  for (let at = 2; at < items.length; at += 2) {
    if (placeOf(table, items[at]) < 0) appendEntry(table, items[at], items[at + 1]);
  }
  return table;
}

/** Changes a table that is still being made from `earlier`. */
function setEntry(table: Table, earlier: Table, key: Value, value: Value): void {
  const place = placeOf(table, key);
  if (place < 0) {
    appendEntry(table, key, value);
    return;
  }
  const values = valuesOf(table);
  if (!Array.isArray(earlier.values)) earlier.values.overwritten.push(place, values[place]);
  values[place] = value;
}

/** A copy with a new value for one key, or undefined if the key is new. */
function withField(
  { keys, first, second, third, fourth }: Struct,
  key: Value,
  value: Value,
): Struct | undefined {
  const { plain } = keys;
  const wanted = plainKey(key);
  if (plain[0] === wanted) return new Struct(keys, value, second, third, fourth);
  if (second !== undefined && plain[1] === wanted) return new Struct(keys, first, value, third, fourth);
  if (third !== undefined && plain[2] === wanted) return new Struct(keys, first, second, value, fourth);
  return fourth !== undefined && plain[3] === wanted
    ? new Struct(keys, first, second, third, value)
    : undefined;
}

function mergeStructs(left: Struct, { keys: { list }, first, second, third, fourth }: Struct): FytMap {
  let sum = withEntry(left, list[0], first);
  if (second !== undefined) sum = withEntry(sum, list[1], second);
  if (third !== undefined) sum = withEntry(sum, list[2], third);
  return fourth === undefined ? sum : withEntry(sum, list[3], fourth);
}

export function merge(left: FytMap, right: FytMap): FytMap {
  if (left instanceof Struct && right instanceof Struct) return mergeStructs(left, right);
  const added = asTable(right);
  const values = valuesOf(added);
  const earlier = asTable(left);
  const table = successor(earlier, earlier === left);
  for (let at = 0; at < added.size; at++) setEntry(table, earlier, added.keys.list[at], values[at]);
  return table;
}

/** `+ map [ key => value ]`. */
export function withEntry(map: FytMap, key: Value, value: Value): FytMap {
  const changed = map instanceof Struct && withField(map, key, value);
  if (changed) return changed;
  const earlier = asTable(map);
  const table = successor(earlier, earlier === map);
  setEntry(table, earlier, key, value);
  return table;
}

/** Keeps its own stack, as a linked list nests deeper than JavaScript can recurse. */
function mapsEqual(left: FytMap, right: FytMap): boolean {
  const waiting = [left, right];
  while (waiting.length > 0) {
    const one = asTable(waiting.pop() as FytMap);
    const other = asTable(waiting.pop() as FytMap);
    if (one.size !== other.size) return false;
    for (let at = 0; at < one.size; at++) {
      const value = valuesOf(one)[at];
      const match = valueAt(other, one.keys.list[at]);
      if (isMap(value) && isMap(match)) waiting.push(value, match);
      else if (match === undefined || !equals(value, match)) return false;
    }
  }
  return true;
}

export function equals(left: Value, right: Value): boolean {
  if (typeof left === "number") return left === right;
  if (isMap(left)) return isMap(right) && mapsEqual(left, right);
  return typeof left !== "function" && plainKey(left) === plainKey(right);
}
