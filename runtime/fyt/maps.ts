// Maps, and the equality on which their keys rest.
import { type FytMap, isMap, Sym, type Value } from "./values.js";

/** Keys in order. They only grow, so many maps share them, each seeing as many as it has entries. */
export class Keys {
  declare readonly list: Value[];
  /** The same keys with each symbol as its text, which is how they compare. */
  declare readonly plain: Value[];
  /** Where each of the first `indexed` keys is. */
  declare places: Map<Value, number> | undefined;
  declare indexed: number;
  /** An index costs many scans, so only keys that are searched often get one. */
  declare searches: number;

  constructor(list: Value[]) {
    this.list = list;
    this.plain = list.map(plainKey);
    this.places = undefined;
    this.indexed = 0;
    this.searches = 0;
  }
}

/** Sees the first `size` of `values`, so a longer map can append to the same array. */
export class Table {
  declare keys: Keys;
  declare values: Value[];
  declare size: number;

  constructor(keys: Keys, values: Value[], size = values.length) {
    this.keys = keys;
    this.values = values;
    this.size = size;
  }
}

function plainKey(key: Value): Value {
  return key instanceof Sym ? key.text : key;
}

function appendKey(keys: Keys, key: Value): void {
  keys.list.push(key);
  keys.plain.push(plainKey(key));
}

/** 0, 1, 2, ... as far as any array has needed. */
const countedKeys = new Keys([]);

export function asTable(map: FytMap): Table {
  if (!Array.isArray(map)) return map;
  while (countedKeys.list.length < map.length) appendKey(countedKeys, countedKeys.list.length);
  return new Table(countedKeys, map);
}

function searchIndex(keys: Keys, key: number | string): number {
  keys.places ??= new Map();
  for (; keys.indexed < keys.plain.length; keys.indexed++) {
    keys.places.set(keys.plain[keys.indexed], keys.indexed);
  }
  // A JavaScript Map would find NaN.
  return Number.isNaN(key) ? -1 : (keys.places.get(key) ?? -1);
}

/** The place of a key among a table's entries, or -1. */
function placeOf({ keys, size }: Table, key: Value): number {
  const { plain } = keys;
  const wanted = plainKey(key);
  if (typeof wanted === "number") {
    if (wanted >>> 0 === wanted && wanted < size && plain[wanted] === wanted) return wanted >>> 0;
    if (keys === countedKeys) return -1;
  } else if (typeof wanted !== "string") {
    return plain.findIndex((other, place) => place < size && equals(other, wanted));
  }
  if (size > 8 && ++keys.searches > 20) {
    const place = searchIndex(keys, wanted);
    return place < size ? place : -1;
  }
  for (let place = 0; place < size; place++) if (plain[place] === wanted) return place;
  return -1;
}

export function valueAt(map: FytMap, key: Value): Value | undefined {
  if (Array.isArray(map)) return typeof key === "number" ? map[key] : undefined;
  const place = placeOf(map, key);
  return place < 0 ? undefined : map.values[place];
}

/** Adds a new key to a table that is still being made. Copies only what another map has grown past it. */
function appendEntry(table: Table, key: Value, value: Value): void {
  const { keys, size } = table;
  if (size === keys.list.length && (keys !== countedKeys || Object.is(key, size))) appendKey(keys, key);
  else if (!Object.is(keys.list[size], key)) table.keys = new Keys([...keys.list.slice(0, size), key]);
  if (table.values.length > size) table.values = table.values.slice(0, size);
  table.values.push(value);
  table.size++;
}

/** The map of a literal, from its keys and values in turn. Of two equal keys the first stays. */
export function mapOf(items: Value[]): Table {
  const table = new Table(new Keys([items[0]]), [items[1]]);
  for (let at = 2; at < items.length; at += 2) {
    if (placeOf(table, items[at]) < 0) appendEntry(table, items[at], items[at + 1]);
  }
  return table;
}

export function merge(left: FytMap, right: FytMap): Table {
  const { keys, values, size } = asTable(left);
  const added = asTable(right);
  // An array's length is its size, so it cannot be grown in place.
  let isShared = !Array.isArray(left);
  const table = new Table(keys, isShared ? values : values.slice(), size);
  for (let at = 0; at < added.size; at++) {
    const place = placeOf(table, added.keys.list[at]);
    if (place < 0) appendEntry(table, added.keys.list[at], added.values[at]);
    else {
      if (isShared) table.values = table.values.slice(0, table.size);
      isShared = false;
      table.values[place] = added.values[at];
    }
  }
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
      const value = one.values[at];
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
