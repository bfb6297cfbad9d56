// How maps are stored. A map with the keys 0, 1, 2, ... may be a plain array, a literal with a few
// constant keys is a Struct, and any map can be a Table.
import { type FytMap, Sym, type Value } from "./values.js";

export function plainKey(key: Value): Value {
  return key instanceof Sym ? key.text : key;
}

/** Keys in order. They only grow, so many maps share them, each seeing as many as it has entries. */
export class Keys {
  declare readonly list: Value[];
  /** The same keys with each symbol as its text, which is how they compare. */
  declare readonly plain: Value[];
  /** Where each of the first `indexed` keys is. */
  declare places: Map<Value, number> | undefined;
  declare indexed: number;
  /** The same for keys that are maps, by their hash. */
  declare buckets: Map<number, number[]> | undefined;
  declare hashed: number;
  /** An index costs many scans, so only keys that are searched often get one. */
  declare searches: number;

  constructor(list: Value[]) {
    this.list = list;
    this.plain = list.map(plainKey);
    this.places = undefined;
    this.indexed = 0;
    this.buckets = undefined;
    this.hashed = 0;
    this.searches = 0;
  }
}

export function appendKey(keys: Keys, key: Value): void {
  keys.list.push(key);
  keys.plain.push(plainKey(key));
}

/** Up to four entries in one object, which is a third of the work for the garbage collector. */
export class Struct {
  declare readonly keys: Keys;
  declare readonly first: Value;
  declare readonly second: Value | undefined;
  declare readonly third: Value | undefined;
  declare readonly fourth: Value | undefined;

  constructor(keys: Keys, first: Value, second?: Value, third?: Value, fourth?: Value) {
    this.keys = keys;
    this.first = first;
    this.second = second;
    this.third = third;
    this.fourth = fourth;
  }
}

/** A large table gives its values away to the sum that is made from it, and notes how to get them back. */
export interface Loan {
  heir: Table;
  /** Each place that the heir has overwritten, followed by the value that was there. */
  overwritten: Value[];
}

export class Table {
  declare keys: Keys;
  declare size: number;
  declare values: Value[] | Loan;
  /** How many tables have had these values before. */
  declare age: number;

  constructor(keys: Keys, values: Value[]) {
    this.keys = keys;
    this.size = values.length;
    this.values = values;
    this.age = 0;
  }
}

function recover(table: Table): Value[] {
  const loans: Loan[] = [];
  let found = table.values;
  for (; !Array.isArray(found); found = found.heir.values) loans.push(found);
  const values = found.slice(0, table.size);
  for (const { overwritten } of loans.reverse()) {
    for (let at = 0; at < overwritten.length; at += 2) {
      const place = overwritten[at] as number;
      if (place < table.size) values[place] = overwritten[at + 1];
    }
  }
  table.values = values;
  table.age = 0;
  return values;
}

export function valuesOf(table: Table): Value[] {
  return Array.isArray(table.values) ? table.values : recover(table);
}

/** 0, 1, 2, ... as far as any map has needed. */
export const countedKeys = new Keys([]);

export function asTable(map: FytMap): Table {
  if (map instanceof Table) return map;
  if (map instanceof Struct) {
    const { keys, first, second, third, fourth } = map;
    if (second === undefined) return new Table(keys, [first]);
    if (third === undefined) return new Table(keys, [first, second]);
    return new Table(keys, fourth === undefined ? [first, second, third] : [first, second, third, fourth]);
  }
  while (countedKeys.list.length < map.length) appendKey(countedKeys, countedKeys.list.length);
  return new Table(countedKeys, map);
}

/** A new table with the entries of `table`, to be changed at once. Takes constant time on average. */
export function successor(table: Table, mayLend: boolean): Table {
  const values = valuesOf(table);
  // A copy now and then keeps an old table from holding on to all that came after it.
  if (!mayLend || table.size < 32 || table.age * 2 > table.size) return new Table(table.keys, values.slice());
  const heir = new Table(table.keys, values);
  heir.age = table.age + 1;
  table.values = { heir, overwritten: [] };
  return heir;
}

/** Adds a new key to a table that is still being made. */
export function appendEntry(table: Table, key: Value, value: Value): void {
  const { keys, size } = table;
  if (size === keys.list.length && (keys !== countedKeys || Object.is(key, size))) appendKey(keys, key);
  else if (!Object.is(keys.list[size], key)) table.keys = new Keys([...keys.list.slice(0, size), key]);
  valuesOf(table).push(value);
  table.size++;
}
