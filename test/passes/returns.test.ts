import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a passed-up branch is an early return", () => {
  const code = optimised(
    '= f { :+ ? < n 0 {: "minus" } . := "plus" } ; : f [ n -1 ] ; : f [ n 1 ]',
    "minus\nplus\n",
  );
  expect(code).toContain('if (n < 0) return "minus";');
});

test("a leading empty return is the loop's condition", () => {
  const code = optimised("= n 3 ~ { :- -. > n 0 = n - n 1 } ;; n", "0\n");
  expect(code).toContain("while (n > 0) {");
});

test("two short branches are a conditional expression", () => {
  const code = optimised('~ 2 { ; ? == _ 0 {: "a" } {: "b" } }', "a\nb\n");
  expect(code).toContain('_ === 0 ? "a" : "b"');
});

test("a search returns from inside its loop", () => {
  const code = optimised(
    "= find { := .| ~ l { :+ ? > _ 1 {: _ } . } -1 } ;; : find [ l ( 1 2 ) ] ;; : find [ l () ]",
    "2\n-1\n",
  );
  expect(code).toContain("if (_ > 1) return _;");
  expect(code).toContain("return -1;");
  expect(code).not.toContain("break");
});

test("a select is a chain of else", () => {
  const code = optimised('~ 3 { ? { == _ 0 { ; "a" } == _ 1 { ; "b" } _+ { ; "c" } } }', "a\nb\nc\n");
  expect(code).toContain("} else if (_ === 1) {");
  expect(code).toContain("} else {");
  expect(code).not.toContain("true");
});

test("a return from a branch skips only the rest of the branch", () => {
  const code = optimised('~ 2 { ? < _ 5 { :- -. _ ; "one" } . ; "next" }', "next\none\nnext\n");
  expect(code).toContain("if (_ !== 0) {");
  expect(code).not.toContain("break");
});

test("a stored loop body tells whether it returned", () => {
  const code = optimised("= body { ;; _ :- -. - _ 1 } ~ 5 body", "0\n1\n");
  expect(code).toContain("if (didReturn) break;");
});

test("what follows an early return knows that its test failed", () => {
  const source = `= size { :+ ? =. node {: 0 } . := + 1 : size [ size size node node.next ] }
    ;; : size [ size size node [ next [ next . ] ] ]`;
  expect(optimised(source, "2\n")).toContain("size(node.next)");
});

test("but not if the branch may give NOVALUE, and so not return", () => {
  const source = "= f { :+ ? =. node {: spare } . := node.next } ;; : f [ node [ next 1 ] spare 2 ] : f []";
  optimised(source, "1\n", { fails: /`node` is NOVALUE/ });
});

test("a return of `_+` through `-.` is a `break`", () => {
  const code = optimised('~ 5 { :+ -. ? > _ 1 { ; "enough" := _+ } . ;; _ }', "0\n1\nenough\n");
  expect(code).toMatch(/println\("enough"\);\s+break;/);
  expect(code).not.toMatch(/value|nonEmpty/);
});
