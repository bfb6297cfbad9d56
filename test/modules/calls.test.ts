// Loading, exports and calls.
import { parse } from "acorn";
import { describe, expect, test } from "vitest";
import { check, compile } from "../../src/index.js";
import { load, moduleOf, NUMBERS, thrownBy, WAYS } from "./support.js";

const HELPERS = `= count { = n 0 ~ of { = n + n 1 } := n }
= size {: + .| start 0 : count [ of v ] }
= both { +) l 0 -) l := : size [ count count v l start 0 ] }`;

describe.for(WAYS)("%s", ([, way]) => {
  const lib = (source, options = {}) => load(source, { ...way, ...options });

  test("blocks are functions of an object", async () => {
    const { gcd, keep } = await lib(NUMBERS);
    expect(gcd({ a: 36, b: 12 })).toBe(12);
    expect(gcd({ a: "no number", b: 0 })).toBe("no number");
    expect(keep({ items: [1, 2, 3], test: ({ item }) => item > 1 })).toEqual([2, 3]);
    expect(keep({ items: 4, test: ({ item }) => item > 1 })).toEqual([2, 3]);
  });

  test("classic CY is a module too", async () => {
    const exported = await lib("! twice { <- * n 2 } ! hidden 1 <- [ twice twice ]", { lang: "cy-classic" });
    expect(Object.keys(exported)).toEqual(["twice"]);
    expect(exported.twice({ n: 21 })).toBe(42);
  });

  test("the exports are the names that the top level's own statements set", async () => {
    const exported = await lib(
      '= a 1 = m [] = m.k 2 ? _+ { = inner 3 } . = path Args =^ swapped 4 = a "last"',
    );
    expect({ ...exported }).toEqual({ a: "last", m: { k: 2 }, path: ["lib.cy"] });
  });

  test("or else the literal keys of the map that its last statement returns", async () => {
    const exported = await lib('= n 2 = f {: * n x } := [ twice f "a b" 1 a.b 2 "é" 3 square {: * x x } ]');
    expect(Object.keys(exported).sort()).toEqual(["a b", "a.b", "square", "twice", "é"]);
    expect([exported.twice({ x: 4 }), exported.square({ x: 3 }), exported.é]).toEqual([8, 9, 3]);
    expect({ ...(await lib('= k "x" := [ + k k 1 ]')) }).toEqual({ k: "x" });
    expect({ ...(await lib("= k 1 := []")) }).toEqual({});
    expect({ ...(await lib("")) }).toEqual({});
  });

  test("an export that was never reached is undefined", async () => {
    expect({ ...(await lib("= a 1 :+ a = f { }")) }).toStrictEqual({ a: 1, f: undefined });
    expect({ ...(await lib("= a 1 :+ a := [ a a ]")) }).toStrictEqual({ a: undefined });
  });

  test("reserved words keep their names, but for then", async () => {
    const exported = await lib(
      "= default 1 = class 2 = then {: 3 } = await 4 = main 5 = undefined 6 = Map 7",
    );
    expect({ ...exported, then$: exported.then$() }).toEqual({
      default: 1,
      class: 2,
      then$: 3,
      await: 4,
      main: 5,
      undefined: 6,
      Map: 7,
    });
  });

  test("names are for one call, and lists and maps are for good", async () => {
    const { log, note, n, bump } = await lib(
      "= log () = n 10 = note { +) log x := log } = bump { = n + n 1 := n }",
    );
    expect([bump(), bump(), bump({ n: 1 }), bump(new Map([["n", 2]])), n]).toEqual([11, 11, 2, 3, 10]);
    expect([note({ x: 1 }), note({ x: 2, log: [0] }), note({ x: 3 }), log]).toEqual([
      [1],
      [0, 2],
      [1, 3],
      [],
    ]);
  });

  test("an entry that is undefined is still stored over the top level's name", async () => {
    const { get } = await lib("= n 1 = get {: n }");
    expect([get({}), get({ n: undefined }), get(null)]).toEqual([1, undefined, 1]);
  });

  test("the namespace holds every name of the top level and of the object", async () => {
    const { all, count, swap, shown } = await lib(
      "= a 1 = all {: __ } = count {: $ __ } = swap { =^ v ( _ ) := v } = shown {: %% text }",
    );
    expect(all({ b: 2, a: 3 })).toEqual({ Args: ["lib.cy"], a: 3, b: 2, all, count, swap, shown });
    expect(count({ extra: undefined })).toBe(7);
    expect(swap({ v: 1 })).toEqual([1]);
    expect(thrownBy(swap).message).toContain("cursor");
    expect(shown({ text: "\\(a) \\(b)", b: "x" })).toBe("1 x");
  });

  test("a top level that keeps its own map can be changed through it", async () => {
    const { set, get, replace } = await lib(
      "= top __ = n 1 = one {: 1 } = set { = top.n x } = get {: ( n : one [] ) } = replace { = top.one {: 2 } }",
    );
    set({ x: 5 });
    replace();
    expect(get()).toEqual([5, 2]);
  });

  test("names that every object inherits are names like any other", async () => {
    const { get } = await lib("= get {: ( constructor toString ) }");
    expect([get({ n: 1 }), get({ toString: 2 })]).toEqual([
      [undefined, undefined],
      [undefined, 2],
    ]);
  });

  test("a caller can replace a block of the top level", async () => {
    const { sum, square, cube } = await lib(
      "= square {: * x x } = cube {: * x * x x } = sum { = s 0 ~ n { = s + s : square [ x _ ] } := s }",
    );
    expect([
      sum({ n: 4 }),
      sum({ n: 4, square: cube }),
      sum({ n: 4, square: () => 1 }),
      sum({ n: 4, square }),
    ]).toEqual([14, 36, 4, 14]);
  });

  test("a helper takes from JavaScript the kinds that the module never gives it", async () => {
    const { count, size, both } = await lib(HELPERS);
    expect([both({ l: [1, 2] }), count({ of: [7] }), count({ of: 3 }), count({ of: { a: 1 } })]).toEqual([
      2, 1, 3, 1,
    ]);
    expect([size({ v: 4 }), size({ v: 4, start: 1 }), size({ v: [0], start: undefined })]).toEqual([4, 5, 1]);
  });

  test("blocks run as branches, bodies and selects by their names", async () => {
    const { sign, count } = await lib(`= cases { < n 0 minus > n 0 {: 1 } _+ {: 0 } } = minus {: -1 }
      = sign {: * 2 ? cases }
      = step { = total + total _ } = count { = total 0 ~ n step := total }`);
    expect([sign({ n: -5 }), sign({ n: 5 }), sign({ n: 0 }), count({ n: 5 }), count({ n: [7, 8] })]).toEqual([
      -2, 2, 0, 10, 15,
    ]);
  });

  test("a block that comes back is that block again", async () => {
    const { step, cases, run, choose, call } =
      await lib(`= step { = total + total _ } = cases { _- {: 1 } _+ {: n } }
      = run { = total 0 ~ 4 body := total } = choose {: ? pairs }
      = call { = m [ total 1 ] ~ ( 5 ) { : f m } := m }`);
    expect([run({ body: step }), choose({ pairs: cases, n: 7 }), call({ f: step })]).toEqual([
      6,
      7,
      { total: 6 },
    ]);
  });

  test("a block is the same function each time, however it was reached", async () => {
    const { f, get, make, same, hand } = await lib(
      "= f {: + x 1 } = get {: f } = make { : f [ x 1 ] := {: + x 2 } } = same {: v } = hand {: : to [ f f ] }",
    );
    const own = () => {};
    for (const other of [get(), same({ v: f }), hand({ to: (names) => names.f })]) expect(other).toBe(f);
    expect(make({ f: own })).toBe(make());
    expect(make()({ x: 1 })).toBe(3);
    expect(same({ v: own })).toBe(own);
  });

  test("a map of blocks is an object of functions", async () => {
    const { math } = await lib("= base 10 = math [ add {: + base x } ]");
    expect(math.add({ x: 1 })).toBe(11);
  });

  test("the cursor starts as NOVALUE, and is kept across a callback", async () => {
    const { look, count, around } = await lib(
      "~ 3 . = look {: _ } = count { ~ 9 . } = around { = out () ~ ( 1 2 ) { : f [] +) out _ } := out }",
    );
    count();
    expect(thrownBy(look).name).toBe("CyError");
    expect(around({ f: () => [count(), thrownBy(look).name] })).toEqual([1, 2]);
  });

  test("a function gets a copy of the map", async () => {
    const { call } = await lib("= call { = m [ l ( 1 ) ] := ( : f m m ) }");
    expect(call({ f: (names) => names.l.push(2) })).toEqual([2, { l: [1] }]);
  });

  test("a function may call the module again, and change what a loop walks over", async () => {
    const { drop, walk, down } = await lib(`= l ( 1 2 3 4 ) = drop { -) l }
      = walk { = out () ~ l { +) out _ : f [] } := out } = down {: ? == n 0 {: 0 } {: + 1 : f [ n - n 1 ] } }`);
    expect(walk({ f: () => drop() })).toEqual([1, 2]);
    const f = ({ n }) => down({ n, f });
    expect(f({ n: 50 })).toBe(50);
  });

  test.for(["? _+ f .", "? _- . f", "~ 2 f", "~ ( 1 ) f", "~ f", "? f", "? { _+ f }"])(
    "a function cannot be run by %s",
    async (code) => {
      const { run } = await lib(`= run { ${code} }`);
      expect(thrownBy(() => run({ f: () => 1 }))).toMatchObject({
        name: "CyError",
        message: expect.stringContaining("JavaScript function"),
      });
    },
  );

  test("it can be a branch that is not taken, and be called with the whole namespace", async () => {
    const { run } = await lib("= run { ? _- f . = x 2 := : f __ }");
    expect(run({ f: ({ x }) => x })).toBe(2);
  });

  test("the namespace is back after a block that has entered another, or failed there", async () => {
    const { away, twice } = await lib("= away { !! m := + x 1 } = twice { !! [ f f x 5 ] : f [] := x }");
    expect(twice({ f: () => [away({ m: { x: 1 } }), thrownBy(() => away({ m: {} })).name] })).toBe(5);
  });

  test("an eval of a caller's string", async () => {
    const { apply, word } = await lib("= base 3 = apply {: ` op a b } = word {: ` w }");
    expect([
      apply({ op: "*", a: 6, b: 7 }),
      apply({ op: "<", a: 1, b: 2 }),
      word({ w: "base" }),
      word({ w: "apply" }),
    ]).toEqual([42, true, 3, apply]);
  });
});

describe("the code", () => {
  test("is one ASCII module with no import, top-level await, eval or Function", () => {
    for (const [, way] of WAYS) {
      const code = moduleOf(`${NUMBERS} = say { ; "é" := << _< "ln" }`, { ...way, sourceMap: "none" });
      const { body } = parse(code, {
        ecmaVersion: 2023,
        allowAwaitOutsideFunction: false,
        sourceType: "module",
      });
      expect(body.filter(({ type }) => /Import/.test(type))).toEqual([]);
      expect(code).not.toMatch(/[^\n -~]|\b(eval|Function|import|require)\(/);
    }
  });

  test("calls blocks directly", () => {
    expect(moduleOf(NUMBERS)).toMatch(
      /function gcd\(a, b\) \{\n +if \(b === 0\) return a;\n +return gcd\(b, mod\(a, b\)\);/,
    );
  });

  test("of a helper is made for the kinds that the module gives it, and its type is not", () => {
    const { code, declaration } = compile(HELPERS, { module: true });
    expect(code).toContain("if (!isList(given.of)) return callGenerally(");
    expect(declaration).toContain("count(names: { of: number | bigint | readonly CyInput[] | CyInputMap })");
  });

  test.for([
    NUMBERS,
    "= f {: + 1 ? flag {: 1 } {: 2 } }",
    "= f { = r ~ items { :+ _ } ~ body ; r }",
    "= cases { _+ {: 1 } } = f {: + 1 ? cases }",
    "= yes {: 1 } = no {: 2 } = f { = ok == a b : g [] := ? ok yes no }",
    "= objects [ make {: [ get {: v } ] } ]",
  ])("holds no interpreter for %s", (source) => {
    expect(moduleOf(source, { interpret: true })).toContain("readTokens");
    expect(moduleOf(source)).not.toContain("readTokens");
  });

  test("a block from JavaScript cannot regroup operands", async () => {
    const { f } = await load("= f {: + 1 ? flag {: 1 } {: 2 } }");
    expect(thrownBy(() => f({ flag: f })).name).toBe("CyError");
  });
});

test("warnings know that a block's names come from its caller", () => {
  for (const source of ["= f { = total 0 := + total totl }", "= count 1 = cuont 2 ;; count"]) {
    expect(check(source)).not.toEqual([]);
    expect(check(NUMBERS + source, { module: true })).toEqual([]);
  }
  const found = check('= f { := + 1 "a" } = g {: : f [] }', { module: true });
  expect(found.map(({ span }) => span.start.line)).toEqual([1]);
});

test.for(["a.fyt", "a.isp", "a.bdw"])("%s cannot be a module", (filename) => {
  expect(() => compile("", { filename, module: true })).toThrow(/only CY can be a module/);
});
