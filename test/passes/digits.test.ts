import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

const KEY = '= key {: %% "\\(n)" }';

test("digits that serve as a key stay a number", () => {
  const code = optimised('= m [] ~ 3 { = k %% "\\(_)" = m..k * _ 1000 } ;; m.2', "2000\n");
  expect(code).toContain("m[k] = k * 1000;");
  expect(code).toContain("m[2]");
});

test("so they do through helpers, lists and swaps", () => {
  const source = `${KEY} = m [] = keys () ~ 3 { +) keys : key [ n _ ] }
    ~ keys { = m.._ 1000 } ~ 3 { = k .. keys _ =^ m..k + _ 1 } ;; m.1`;
  expect(optimised(source, "1001\n")).not.toContain("${");
});

test.each([
  [";; k", '"7"'],
  [";; + k k", '"77"'],
  [';; < k "10"', "FALSE"],
  [";; $ k", "1"],
  [";; ( k )", '( "7" )'],
  [';; @ ( k ) "7"', "TRUE"],
  [";; @ ( 7 ) k", "FALSE"],
  [";; .| k 1", '"7"'],
  [";; -. : key [ n 0 ]", '"0"'],
  ['; %% + "\\(k:%x)" Args.1', "7!"],
  [";; .. ( 0 1 2 3 4 5 6 70 ) k", "70"],
  [";; [ a k ]", '[ a "7" ]'],
  [';; : {: ` s } [ s + "k" "" k k ]', '"7"'],
])("any other use still gets the string: %s", (use, shown) => {
  optimised(`${KEY} = m [] = k : key [ n 7 ] = m..k 1 ${use}`, `${shown}\n`, { args: ["!"] });
});

test("a name that also holds other text serves as a key of both sorts", () => {
  const source = '= m [] = k %% "\\(_)" = m..k 1 = k Args.1 = m..k + 1 m..k ;; m';
  optimised(`~ -1 { ${source} }`, "[ 1 2 ]\n", { args: ["1"] });
});

test("arithmetic on digits is still an error", () => {
  optimised(`${KEY} = m [] = k : key [ n 7 ] = m..k 1 ;; * k 2`, "", { fails: /the string "7"/ });
});

test.each(['( "7" "10" )', '%/ "7 10"'])("the digits of %s are numbers if they serve as keys", (list) => {
  const source = `= m [] ~ ${list} { = k _ = m..k 1000 ; %% "\\(k):\\(k:%5d)" ;; < k "8" } ;; m.10`;
  expect(optimised(source, "7:7\nTRUE\n10:10\nTRUE\n1000\n")).toContain("[7, 10]");
  expect(optimised(`~ ${list} { ; _ }`, "7\n10\n")).not.toContain("[7, 10]");
});

test("a key that may be missing is checked without being spelled", () => {
  const source = '= m [] = keys ( "1" "2" ) ~ 3 { = k .. keys _ = m..k 1000 ;; m..k }';
  const code = optimised(source, "1000\n1000\n", { fails: /needs a string here, but `k` is NOVALUE/ });
  expect(code).not.toContain("spell(");
});

test("a loop over a map of numbers gives numbers, in the order of their digits", () => {
  const source =
    '= m [] ~ 12 { = k %% "\\(_)" = m..k 1 } = out "" ~ m { = n + 1 %~ _ = out + out %% "\\(_)>\\(n) " } ; out';
  const code = optimised(source, "0>1 1>2 10>11 11>12 2>3 3>4 4>5 5>6 6>7 7>8 8>9 9>10 \n");
  expect(code).toContain("numberKeys(m)");
  expect(code).toContain("unspell(_)");
});
