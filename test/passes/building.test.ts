import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test.each([
  ["= l () ~ 3 { +( l _ } ;; l", "( 2 1 0 )"],
  ["= l () = n 123 ~ { :- -. n +( l % n 10 = n / n 10 } ;; ( l l.0 )", "( ( 1 2 3 ) 1 )"],
  ["= l () ~ 5 { ? == 0 % _ 2 { +( l _ +( l 9 } . } +) l 7 ;; l", "( 9 4 9 2 9 0 7 )"],
  ["= l () ~ 3 { +( l _ } ~ 2 { +( l 7 } ;; l", "( 7 7 2 1 0 )"],
])("a new list that grows at its head is built forwards: %s", (source, shown) => {
  expect(optimised(source, `${shown}\n`)).toContain("l.reverse()");
});

test.each([
  ["the loop reads it", "= l () ~ 3 { +( l .| l.0 5 +( l _ } ;; l", "( 2 1 1 0 0 5 )"],
  ["it has another name", "= l () = m l ~ 2 { +( l _ ;; m }", "( 0 )\n( 1 0 )"],
  ["a block sees it", "= f { ;; l } = l () ~ 2 { +( l _ : f __ }", "( 0 )\n( 1 0 )"],
  ["a return skips what follows", "? _+ { = l () :+ ~ 3 { +( l _ :+ -. _ } ; '' } . ;; l", "( 1 0 )"],
  ["it is not empty", "= l ( 8 9 ) ~ 2 { +( l _ } ;; l", "( 1 0 8 9 )"],
])("but not if %s", (_, source, shown) => {
  expect(optimised(source, `${shown}\n`)).not.toContain("l.reverse()");
});

const inBlock = (source) => `= f { ${source} } : f [ Args Args ]`;

test.each([
  ["= l () ~ 3 { +) l * _ _ } ;; l", "( 0 1 4 )", "const l = new Array(3);"],
  ["= l () ~ $ Args { +) l . } +) l 1 ;; l", "( NOVALUE 1 )", "const l = new Array(size);"],
  ["= l () ? > $ Args 0 { ~ 2 { +) l 7 } } { +) l 8 } ;; l", "( 7 7 )", "l = new Array(2);"],
  ["= l () = n 1 ~ 2 { +) l n } ;; l", "( 1 1 )", "const l = new Array(2);"],
  ["? _+ { = l () :+ -. $ Args ~ 2 { +) l 1 } } . ;; l", "( )", "l = [];"],
  ["= l () ~ 2 { = i _ ~ 2 { } +) l i } ;; l", "( 0 1 )", "l[i] = i;"],
])("a list with one push in each pass is made at its size: %s", (source, shown, code) => {
  expect(optimised(inBlock(source), `${shown}\n`)).toContain(code);
});

test("at the top level, only if it may be long or is made again", () => {
  expect(optimised("= l () ~ 3 { +) l _ } ;; $ l", "3\n")).toContain("const l = [];");
  expect(optimised("= l () ~ 5000 { +) l _ } ;; $ l", "5000\n")).toContain("new Array(5000)");
  expect(optimised("~ 2 { = l () ~ 3 { +) l _ } ;; $ l }", "3\n3\n")).toContain("new Array(3)");
});

test.each([
  ["a pass may not push", "= l () ~ 3 { ? > _ 0 { +) l _ } . } ;; l", "( 1 2 )"],
  ["a pass pushes twice", "= l () ~ 2 { +) l _ +) l _ } ;; l", "( 0 0 1 1 )"],
  ["the loop may end early", "= l () ~ 3 { +) l _ :+ -. _ } ;; l", "( 0 1 )"],
  ["the loop reads it", "= l () ~ 2 { +) l $ l } ;; l", "( 0 1 )"],
  ["an outer loop comes round", "= l () ~ 2 { ~ 2 { +) l _ } } ;; l", "( 0 1 0 1 )"],
  ["it has had a push", "= l () ? > $ Args 0 { +) l 9 ~ 2 { +) l _ } } . ;; l", "( 9 0 1 )"],
])("but not if %s", (_, source, shown) => {
  expect(optimised(inBlock(source), `${shown}\n`)).not.toContain("new Array(");
});
