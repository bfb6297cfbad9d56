// How values cross.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { load, thrownBy } from "./support.js";

const lib =
  await load(`= same {: v } = size {: $ v } = next {: + v 1 } = call {: : f [] } = minusZero {: ( * v 0 ) }
  = push { +) a 1 := b } = stream {: _>! } = isOpen { >> s "str" "" := _+ }
  = queue { = q () ~ 100 { +( q _ } ~ 97 { -( q } := q }
  = table { = t [] ~ 3 { = k %% "\\(_)" = t..k > _ 0 } := t }
  = counts { = c [] ~ %/ "b a b" { = w _ = c..w + 1 .| c..w 0 } - c "a" := c }
  = records { = l () ~ 2 { = r [ id _ ] ? == _ 1 { = r.last _+ } . +) l r } := l }
  = cycle { = l () +) l [ l l ] := l } = one () = other one`);
const same = (v) => lib.same({ v });

test("numbers are numbers while they are safe, and else bigints", () => {
  expect([5n, 2n ** 53n - 1n, 2n ** 53n, -(2n ** 53n), -(2n ** 63n), -0].map(same)).toEqual([
    5,
    2 ** 53 - 1,
    2n ** 53n,
    -(2n ** 53n),
    -(2n ** 63n),
    0,
  ]);
  expect([lib.next({ v: 2 ** 53 - 1 }), lib.next({ v: 2n ** 63n - 1n })]).toEqual([2n ** 53n, -(2n ** 63n)]);
  expect(lib.minusZero({ v: -1 })).toEqual([0]);
});

test("strings are UTF-8, and other bytes are lone surrogates", () => {
  expect(["é", "😀", "\udcff", "\ufeff"].map((v) => lib.size({ v }))).toEqual([2, 4, 1, 3]);
  expect(same(new Uint8Array([0x61, 0xc3, 0xa9, 0xc3, 0xed, 0xa0, 0x80, 0]))).toBe(
    "aé\udcc3\udced\udca0\udc80\0",
  );
  expect([same(Buffer.from("hi")), same("\ufeffa"), same("\ud800")]).toEqual(["hi", "\ufeffa", "\ufffd"]);
});

test("null, a Map, an object with no prototype and values of another realm", () => {
  const given = [
    null,
    new Map([["k", 1]]),
    Object.assign(Object.create(null), { k: 2 }),
    ...runInNewContext("[{ k: [3] }, new Map([['k', 4]])]"),
  ];
  expect(same(given)).toStrictEqual([undefined, { k: 1 }, { k: 2 }, { k: [3] }, { k: 4 }]);
});

test("__proto__ is a key like any other", () => {
  const copy = same(JSON.parse('{ "__proto__": { "polluted": 1 } }'));
  expect(Object.entries(copy)).toEqual([["__proto__", { polluted: 1 }]]);
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
  expect(lib.same(JSON.parse('{ "__proto__": { "v": 1 } }'))).toBeUndefined();
});

test("whatever a list or a map became inside, it crosses as an array or an object", () => {
  expect([lib.queue(), lib.table(), lib.counts(), lib.records()]).toStrictEqual([
    [2, 1, 0],
    { 0: false, 1: true, 2: true },
    { b: 2 },
    [{ id: 0 }, { id: 1, last: true }],
  ]);
  expect(Object.keys(lib.queue())).toEqual(["0", "1", "2"]);
});

test("lists and maps are copies, with their sharing and their cycles", () => {
  const list = [];
  expect([lib.push({ a: list, b: list }), list]).toEqual([[1], []]);
  const ring = { list };
  ring.self = ring;
  const [copy, shared] = same([ring, list]);
  expect(copy).not.toBe(ring);
  expect(copy.self).toBe(copy);
  expect(copy.list).toBe(shared);
  const cycle = lib.cycle();
  expect(cycle[0].l).toBe(cycle);
  expect(lib.other).toBe(lib.one);
});

test("at any depth", () => {
  let deep = [];
  for (let i = 0; i < 50_000; i++) deep = [{ deep }];
  let depth = 0;
  for (let at = same(deep); at.length > 0; at = at[0].deep) depth++;
  expect(depth).toBe(50_000);
  for (let at = deep; at.push(0.5) > 1; at = at[0].deep) at.pop();
  expect(thrownBy(() => same(deep)).message).toBe(
    `v${"[0].deep".repeat(50_000)}[0] must be a value of CY, not 0.5`,
  );
});

test("a stream is an opaque object", () => {
  const s = lib.stream();
  expect(Reflect.ownKeys(s)).toEqual([]);
  expect(same(s)).toBe(s);
  expect(lib.isOpen({ s })).toBe(true);
});

test.for([
  [{ items: [0, 1, { price: 1.5 }] }, "items[2].price must be a value of CY, not 1.5"],
  [{ v: "s", unread: Number.NaN }, "unread must be a value of CY, not NaN"],
  [{ v: 2 ** 53 }, "v must be a value of CY, not 9007199254740992"],
  [{ v: 2n ** 63n }, "v must be a value of CY, not 9223372036854775808"],
  [{ v: { "a b": new Date() } }, 'v["a b"] must be a value of CY, not a Date'],
  [{ v: [Promise.resolve()] }, "v[0] must be a value of CY, not a Promise"],
  [{ v: new (class Point {})() }, "v must be a value of CY, not a Point instance"],
  [{ v: Symbol("s") }, "v must be a value of CY, not Symbol(s)"],
  [{ v: new Map([[1, 2]]) }, "v must have strings as its keys, not 1"],
  [{ v: new Array(2 ** 31) }, "v must be a value of CY, not an Array"],
  [36, "the argument must be an object of names, not 36"],
  [[1], "the argument must be an object of names, not an Array"],
])("anything else is a TypeError that names its place: %#", ([argument, message]) => {
  expect(thrownBy(() => lib.same(argument))).toStrictEqual(new TypeError(message));
});

test("so is what a function returns", () => {
  expect(thrownBy(() => lib.call({ f: async () => 1 }))).toStrictEqual(
    new TypeError("f() must be a value of CY, not a Promise"),
  );
});

test("any value that can cross comes back equal", () => {
  const text = fc.string({ unit: "binary" });
  const wide = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).filter((n) => !Number.isSafeInteger(Number(n)));
  const scalar = fc.oneof(
    fc.maxSafeInteger(),
    wide,
    text,
    fc.boolean(),
    fc.constantFrom(undefined, same, lib.next, lib.stream()),
  );
  const key = fc.oneof(
    text,
    fc.nat(99).map(String),
    fc.constantFrom("__proto__", "length", "head", "toString"),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: "small" },
      scalar,
      fc.array(tie("value")),
      fc.array(fc.tuple(key, tie("value"))).map(Object.fromEntries),
    ),
  }));
  fc.assert(
    fc.property(value, (v) => void expect(same(v)).toEqual(v)),
    { seed: 14, numRuns: 300 },
  );
});

test("any bytes come back as text that stands for them", () => {
  const bytes = fc.array(
    fc.constantFrom(0x41, 0x80, 0x90, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xff),
  );
  fc.assert(
    fc.property(bytes, (given) => {
      const text = same(new Uint8Array(given));
      const again = [...text].flatMap((each) =>
        each.isWellFormed() ? [...Buffer.from(each)] : each.charCodeAt(0) - 0xdc00,
      );
      expect([again, lib.size({ v: text }), same(text)]).toEqual([given, given.length, text]);
    }),
    { seed: 14, numRuns: 500 },
  );
});
