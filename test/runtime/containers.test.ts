// Lists and maps against an array and a Map, at sizes on both sides of each change of representation.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as lists from "../../runtime/cy/lists.js";
import * as maps from "../../runtime/cy/maps.js";
import { NumberMap, numberKeys } from "../../runtime/cy/number-maps.js";
import { shown } from "../../runtime/cy/show.js";
import { deleteKey, insertKey, joinRuns, KeyWalk, toKeyRuns } from "../../runtime/cy/sorted-keys.js";
import * as tables from "../../runtime/cy/tables.js";
import { ChangingMap, vacateEntry } from "../../runtime/cy/vacancies.js";
import { liveElements } from "../../runtime/cy/walks.js";

const range = (size) => Array.from({ length: size }, (_, at) => at);
const sorted = (keys) => [...keys].sort();

/** Each does the same to a list and to its model, and gives what both gave. */
const LIST_CHANGES = [
  (list, model, value) => [lists.pushHead(list, value), void model.unshift(value)],
  (list, model, value) => [lists.pushTail(list, value), void model.push(value)],
  (list, model) => [lists.popHead(list), model.shift()],
  (list, model) => [lists.popTail(list), model.pop()],
  (list, model, value) =>
    model.length > 0
      ? [lists.removeAt(list, value % model.length), void model.splice(value % model.length, 1)]
      : [],
];

test("a list is an array", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...LIST_CHANGES), fc.constantFrom(1, 2, 30, 1500)));
  const places = fc.integer({ min: -3, max: 60 });
  const property = fc.property(steps, places, places, (changes, from, end) => {
    const [list, model] = [[], []];
    let fresh = 1;
    for (const [change, times] of changes) {
      const results = range(times).map(() => change(list, model, fresh++));
      expect(results.filter(([given, expected]) => given !== expected)).toEqual([]);
      expect(lists.elementsOf(list).join()).toBe(model.join());
      expect([lists.lengthOf(list), lists.firstOf(list), lists.elementAt(list, from)]).toEqual([
        model.length,
        model[0],
        model[from],
      ]);
      expect(lists.cut(list, from, end)).toEqual(model.slice(Math.max(from, 0), Math.max(end, 0)));
      expect(lists.contains(list, end)).toBe(model.includes(end));
      expect(lists.joinLists(list, list).join()).toBe([...model, ...model].join());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a loop goes on to what now follows its element, and ends if that is gone", () => {
  const passes = fc.array(fc.array(fc.constantFrom(...LIST_CHANGES), { maxLength: 3 }), { size: "medium" });
  const property = fc.property(fc.nat(40), passes, (size, changes) => {
    const [list, model] = [range(size), range(size)];
    let [expected, fresh, pass] = [model[0], size, 0];
    for (const element of liveElements(list)) {
      expect(element).toBe(expected ?? "the end");
      for (const change of changes[pass++] ?? []) change(list, model, fresh++);
      expected = model.includes(element) ? model[model.indexOf(element) + 1] : undefined;
    }
    expect(expected).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

const keys = fc.oneof(
  fc.constantFrom("", "__proto__", "constructor", "toString", "-1", "01", "4294967295", "\xff"),
  fc.nat(40).map(String),
);

test("a map is a Map in byte order, also while a loop changes it", () => {
  const passes = fc.array(fc.array(fc.tuple(keys, fc.nat(3)), { maxLength: 3 }), { size: "medium" });
  const property = fc.property(fc.array(keys, { maxLength: 30, size: "max" }), passes, (first, changes) => {
    const [map, model] = [maps.emptyMap(), new Map()];
    const change = (key, value) => {
      expect([maps.hasKey(map, key), maps.lookup(map, key)]).toEqual([model.has(key), model.get(key)]);
      if (value === 0 && model.delete(key)) maps.removeKey(map, key);
      else {
        maps.put(map, key, value || undefined);
        model.set(key, value || undefined);
      }
      expect(maps.countKeys(map)).toBe(model.size);
    };
    for (const key of first) change(key, 1);
    let [expected, pass] = [sorted(model.keys())[0], 0];
    for (const key of maps.liveKeys(map)) {
      expect(key).toBe(expected);
      for (const [other, value] of changes[pass++] ?? []) change(other, value);
      expected = sorted(model.keys()).find((other) => other > key);
    }
    expect(expected).toBeUndefined();
    const entries = sorted(model.keys()).map((key) => `${key} ${model.get(key) ?? "NOVALUE"} `);
    expect(shown(map)).toBe(`[ ${entries.join("")}]`);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

const REPRESENTATIONS = {
  "an object": {
    make: maps.emptyMap,
    put: maps.put,
    remove: maps.removeKey,
    whole: maps.keysOf,
    live: maps.liveKeys,
  },
  "a table": {
    make: () => new Map(),
    put: (table, key, value) => table.set(key, value),
    remove: maps.removeEntry,
    whole: tables.tableKeys,
    live: tables.liveTableKeys,
  },
  "a NumberMap": {
    make: () => new NumberMap(),
    put: maps.put,
    remove: maps.removeKey,
    whole: maps.keysOf,
    live: maps.liveKeys,
  },
};

test.for(Object.entries(REPRESENTATIONS))(
  "loop after loop, %s gives the keys that it has then",
  ([, sort]) => {
    const toggles = fc.array(keys, { maxLength: 25, size: "max" });
    const rounds = fc.array(fc.tuple(toggles, fc.option(toggles, { freq: 2 })), { minLength: 3 });
    const property = fc.property(rounds, (loops) => {
      const [map, model] = [sort.make(), new Set()];
      const toggle = (key) => {
        if (model.delete(key)) return sort.remove(map, key);
        model.add(key);
        sort.put(map, key, 1);
      };
      for (const [before, during] of loops) {
        before.forEach(toggle);
        if (!during) expect(sort.whole(map)).toEqual(sorted(model));
        const walk = sort.live(map);
        let last: string | undefined;
        for (const change of during ?? []) {
          const expected = sorted(model).find((key) => last === undefined || key > last);
          expect(walk.next()).toEqual({ done: expected === undefined, value: expected });
          if (expected === undefined) break;
          last = expected;
          toggle(change);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  },
);

test("sorted keys stay in order while their runs split and empty", () => {
  const model = new Set(range(1500).map((at) => `${at * 7}`));
  const runs = toKeyRuns(sorted(model));
  const listed = () => [...new KeyWalk(() => runs)];
  const toggle = (key) => {
    if (model.delete(key)) return deleteKey(runs, key);
    model.add(key);
    insertKey(runs, key);
  };
  for (const number of fc.sample(fc.nat(12_000), { seed: 1, numRuns: 10_000 })) toggle(`${number}`);
  expect(runs.length).toBeGreaterThan(3);
  expect(listed()).toEqual(sorted(model));
  expect(joinRuns(runs)).toEqual(sorted(model));
  for (const key of new KeyWalk(() => runs)) toggle(key);
  toggle("only");
  expect(listed()).toEqual(["only"]);
});

test("a NumberMap takes a number and its digits for one key, wherever it keeps that", () => {
  const number = fc.oneof(
    fc.integer({ min: -100, max: 300 }),
    fc.constantFrom(2 ** 25, 2 ** 53 - 1, 2n ** 53n),
  );
  const key = fc.oneof(number, number.map(String), fc.constantFrom("", "01", "-0", "1e1", " 1", "length"));
  const steps = fc.array(fc.tuple(fc.nat(2), key, fc.option(fc.nat(), { nil: undefined })), {
    maxLength: 200,
    size: "max",
  });
  const property = fc.property(steps, (all) => {
    const [map, model] = [new NumberMap(), new Map()];
    for (const [action, key, value] of all) {
      const seen = [
        map.get(key),
        map.has(key),
        action === 0 ? map.delete(key) : !map.set(key, value),
        map.size,
      ];
      const text = `${key}`;
      const right = [
        model.get(text),
        model.has(text),
        action === 0 ? model.delete(text) : !model.set(text, value),
        model.size,
      ];
      if (seen.some((each, index) => each !== right[index])) return false;
    }
    expect(maps.keysOf(map)).toEqual(sorted(model.keys()));
    return true;
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a loop over numbers goes on to the smallest digits that are now greater", () => {
  const rare = fc.constantFrom(-1, 5000, "x");
  const key = fc.oneof({ arbitrary: fc.nat(130), weight: 200 }, { arbitrary: rare, weight: 1 });
  const toggles = fc.array(key, { maxLength: 120, size: "max" });
  let numbers = 0;
  const property = fc.property(toggles, toggles, (before, during) => {
    const [map, model] = [new NumberMap(), new Set<string>()];
    const toggle = (key) => {
      if (model.delete(`${key}`)) return tables.deleteEntry(map, key);
      model.add(`${key}`);
      map.set(key, 1);
    };
    const next = (last) => sorted(model).find((key) => last === undefined || key > last);
    before.forEach(toggle);
    let last: string | undefined;
    for (const key of numberKeys(map)) {
      expect(`${key}`).toBe(next(last));
      last = `${key}`;
      if (typeof key === "number") numbers++;
      if (during.length > 0) toggle(during.pop());
    }
    expect(next(last)).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(numbers).toBeGreaterThan(1000);
});

test("loops that find few keys among many slots turn to the sorted keys", () => {
  const map = new NumberMap();
  for (const key of range(5000)) map.set(key, 1);
  for (const key of range(4999)) tables.deleteEntry(map, key);
  const walks = range(4).map(() => [...numberKeys(map)]);
  expect([walks[0], walks[3]]).toEqual([[4999], ["4999"]]);
});

test.for([
  ["come back", (step) => `k${step % 50}`, 50],
  ["never come back", (step) => `k${step}`, 1],
])("a ChangingMap stays small and right if its keys %s", ([, keyAt, size]) => {
  const map = new ChangingMap().set("kept", 0);
  for (const step of range(40_000)) vacateEntry(map.set(keyAt(step), step), keyAt(step));
  expect([map.get("kept"), map.get(keyAt(39_999))]).toEqual([0, undefined]);
  expect(map.size).toBeLessThanOrEqual(size + 1);
  expect(() => vacateEntry(map, keyAt(39_999))).toThrow(/no key/);
});
