import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a map with keys from data is a Map", () => {
  const code = optimised(
    '= m [] ~ (> Args 1 { = k _ = m..k + 1 .| m..k 0 } - m "b" ;; $ m ~ m { ; _ }',
    "2\n__proto__\na\n",
    { args: ["b", "a", "__proto__", "a"] },
  );
  expect(code).toContain("new Map()");
  expect(code).toContain("m.get(k)");
  expect(code).toContain("m.size");
});

test("so is one that a loop changes or leaves early", () => {
  const source = `= m [] ~ (> Args 1 { = m.._ 1 }
    ~ m { ; _ - m _ ? == _ "b" { = m.bb 1 } . :- -. != _ "d" } ~ m { ; _ }`;
  const code = optimised(source, "a\nb\nbb\nc\nd\ne\nf\n", { args: [..."fbdace"] });
  expect(code).toContain("liveTableKeys(m)");
});

test("and one whose key to remove may be missing", () => {
  const source = "= m [] ~ (> Args 1 { = m.._ 1 } - m Args.1 ;; $ m - m Args.2";
  const code = optimised(source, "0\n", {
    args: ["a"],
    fails: /`-` needs a string here, but `Args.2` is NOVALUE/,
  });
  expect(code).toContain("removeEntry(m, asString(");
});

test("and one that is tested for being empty", () => {
  const source = `= m [] ~ (> Args 1 { = m.._ 1 } = all ( m )
    ;; =. -. all.1 ;; $ .| -. m [ none 0 ] ~ { :- -. m - m ~ m {: _ } ;; $ m } ;; $ .| -. m [ none 0 ]`;
  const code = optimised(source, "TRUE\n2\n1\n0\n1\n", { args: ["a", "b"] });
  expect(code).toContain("while (m.size !== 0)");
  expect(code).toContain("nonEmptyTable(m)");
});

test("a loop sees the keys that were added by name since the last one", () => {
  const source = `= m [] ~ 20 { = k %% "k\\(_)" = m..k 1 } = count { = n 0 ~ of { = n + n 1 } := n }
    ;; : count [ of m ] = m.z 1 ;; : count [ of m ] - m "z" ;; : count [ of m ] = m.z 1 ;; : count [ of m ]`;
  expect(optimised(source, "20\n21\n20\n21\n")).toContain("tableKeys(");
  expect(optimised(`${source} : { } m`, "20\n21\n20\n21\n")).toContain("keysOf(");
});

test("and one that is shown", () => {
  const code = optimised("= m [] = k Args.1 = m..k 1 ;; ( m )", "( [ x 1 ] )\n", { args: ["x"] });
  expect(code).toContain("new Map()");
});

test("where it meets an object, the runtime tells them apart", () => {
  const code = optimised("= m [] = k Args.1 = m..k 1 = o [ x 2 ] : { } o ~ ( m o ) { ;; _.x }", "1\n2\n", {
    args: ["x"],
  });
  expect(code).toContain("new Map()");
  expect(code).toContain('lookup(_, "x")');
});

test("a map from numbers to booleans takes a byte for each, wherever its keys lie", () => {
  const keys = "( 0 63 64 5000 -1 9223372036854775807 )";
  const source = `= m [] ~ ${keys} { = k %% "\\(_)" = m..k > _ 63 } ~ 3000 { = k %% "\\(_)" ? > _ 99 { = m..k _+ } . }
    = out () ~ + ${keys} ( 1 4999 ) { = k %% "\\(_)" +) out m..k } ;; out`;
  const code = optimised(source, "( FALSE FALSE TRUE TRUE FALSE TRUE NOVALUE NOVALUE )\n");
  expect(code).toContain("flagAt(m, k)");
});

test.each([
  [254, "setByte("],
  [255, "m[k] = 255"],
])("so does one to numbers that fit a byte with room for a missing key: %i", (value, store) => {
  const source = `= m [] ~ 2 { = k %% "\\(_)" ;; m..k = m..k ${value} ;; m..k }`;
  expect(optimised(source, `NOVALUE\n${value}\n`.repeat(2))).toContain(store);
});

test("a map that is only indexed by numbers is an array", () => {
  const source = `= put { = k %% "\\(i)" = a..k v } = m [] ~ %~ Args.1 { : put [ a m i _ v - 0 _ ] } ;; ( m.2 m.9 )`;
  const code = optimised(source, "( -2 NOVALUE )\n", { args: ["3"] });
  expect(code).toContain("const m = [];");
  expect(code).toContain("a[k] = v;");
});

test("one that is counted, shrinks or is looped over is a NumberMap, in the order of its digits", () => {
  const source = `= m [] ~ ( 10 9 -1 9007199254740993 100 ) { = k %% "\\(_)" = m..k . } - m "100" = m.09 1 ;; $ m
    ~ m { ; _ ? == _ "10" { = m.11 1 - m "9" } . } ;; m`;
  const shown =
    "5\n-1\n09\n10\n11\n9007199254740993\n[ -1 NOVALUE 09 1 10 NOVALUE 11 1 9007199254740993 NOVALUE ]\n";
  expect(optimised(source, shown)).toContain("new NumberMap()");
});

test("so is a memo whose keys may lie anywhere", () => {
  const source = '= m [] ~ 2 { = n %~ Args.1 = k %% "\\(n)" = m..k + 1000 .| m..k 0 ;; m..k }';
  expect(optimised(source, "1000\n2000\n", { args: ["-5"] })).toContain("new NumberMap()");
});

test.each([
  ["is made once", "= m [ a 1 b 2 ] ~ (> Args 1 { ;; m.._ }", true],
  ["is made in a loop", "~ (> Args 1 { = m [ a 1 b 2 ] ;; m.._ }", false],
  ["is also a record", "= m [ a 1 b 2 ] = n m.a ~ (> Args 1 { ;; m.._ }", false],
])("a literal that is searched by data and %s", (_, source, isTable) => {
  const code = optimised(source, "2\nNOVALUE\n", { args: ["b", "toString"] });
  expect(code.includes("new Map(")).toBe(isTable);
});

const toggled = (members) => `= s [] ~ ${members} { = k _ ? =. s..k { = s..k _+ } { - s k } ;; s..k } - s k`;

test.each([
  ['( "1" "2" "1" )', "vacateSlot(s, k)"],
  ['%/ "1 2 1"', "vacateSlot(s, k)"],
  ['( "-1" "2" "-1" )', "new NumberMap()"],
  ['( "a" "b" "a" )', "vacateEntry(s, k)"],
  ["(> Args 1", "vacateEntry(s, k)"],
])("a set of %s that shrinks deletes nothing", (members, code) => {
  const options = { args: ["x", "toString", "x"], fails: /there is no key "(-?1|a|x)" to remove/ };
  expect(optimised(toggled(members), "TRUE\nTRUE\nNOVALUE\n", options)).toContain(code);
});

test("a key that holds NOVALUE can still be removed", () => {
  const code = optimised('= s [] ~ ( "1" "2" ) { = s.._ . - s _ } ; "gone"', "gone\n");
  expect(code).not.toContain("vacate");
});

test("a test that rules out a blank leaves digits", () => {
  const code = optimised('= s [] ~ %/ "1 . 2" { = k _ ? != k "." { = s..k 300 } . } ;; s.2', "300\n");
  expect(code).toContain("const s = [];");
});

test("a memo that returns what it finds is a NumberMap too", () => {
  const source = '= m [] = f { = k %% "\\(n)" :+ m..k = m..k n } ~ 2 { ;; : f [ m m n %~ Args.1 ] }';
  expect(optimised(source, "NOVALUE\n-5\n", { args: ["-5"] })).toContain("new NumberMap()");
});

test("as is a literal of digits that a loop changes", () => {
  const code = optimised('= m [ "2" 1 "10" 1 ] ~ m { = m.._ %~ _ } ;; m', "[ 10 10 2 2 ]\n");
  expect(code).toContain("numberKeys(m)");
});
