import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a list whose head stays is an array", () => {
  const code = optimised("= l ( 1 ) +) l 2 ;; l.1 ;; $ l ;; -) l", "2\n2\n2\n");
  expect(code).toContain("l.push(2);");
  expect(code).toContain("l[1]");
  expect(code).toContain("l.length");
  expect(code).toContain("l.pop()");
});

test("a queue is reached through its head", () => {
  const code = optimised("= l () ~ 50 { +) l _ } -( l ;; l.0 ;; $ l", "1\n49\n");
  expect(code).toContain("firstOf(l)");
  expect(code).toContain("lengthOf(l)");
});

test("a loop follows its list if a callee may change it", () => {
  const code = optimised("= l ( 1 2 3 ) = drop { -( q } ~ l { ;; _ : drop [ q l ] }", "1\n");
  expect(code).toContain("liveElements(l)");
});

test("a loop does not if another list changes", () => {
  const code = optimised("= l ( 1 2 ) = m ( 3 4 ) ~ l { ;; -( m }", "3\n4\n");
  expect(code).toContain("for (const unused of l)");
});

test("a loop follows a map that it adds to", () => {
  const code = optimised("= m [ a 1 ] ~ m { ; _ = m.b 2 }", "a\nb\n");
  expect(code).toContain("liveKeys(m)");
});

test("the last element of a list that may be empty is not read at -1", () => {
  const source = "= l () ~ 2 { ;; .. l - $ l 1 ;; .. l - _ 1 +) l _ }";
  const code = optimised(source, "NOVALUE\nNOVALUE\n0\n0\n");
  expect(code).toContain("l.at(-1)");
  expect(code).toContain("itemAt(l, _ - 1)");
});

test.each([
  ["3", "0 1 2"],
  ["-2", "2 1"],
  ["0", ""],
  ["-9223372036854775808", ""],
  ["-9007199254740993", "9007199254740993 9007199254740992 9007199254740991 9007199254740990"],
])("a count of unknown sign is one `for`: %s", (count, cursors) => {
  const source = "= seen () ~ %~ Args.1 { +) seen _ :- -. < $ seen 4 } ;; seen";
  expect(optimised(source, `( ${cursors} )\n`.replace("  ", " "), { args: [count] })).toContain("nextCount(");
});

test.each([
  ["= l ( 1 2 3 ) ~ (> l 1 { ;; _ +) l 9 }", "2\n3\n"],
  ["= l ( 1 2 3 ) ~ (> l 1 { ;; _ = l () }", "2\n3\n"],
  ["= l ( 1 2 ) ~ (> l 5 { ;; _ }", ""],
  ["= l () ~ 40 { +) l _ } -( l ~ (> l 37 { ;; _ }", "38\n39\n"],
  ["~ ( ( 1 2 ) ( 3 4 ) ) { ~ (> _ 1 { ;; _ } }", "2\n4\n"],
])("a loop over a tail makes no copy of it: %s", (source, stdout) => {
  expect(optimised(source, stdout)).not.toContain("cutFrom(");
});

test.each([
  ["= l ( 1 2 3 ) ~ (> l 1 { ;; _ -) l }", "2\n3\n"],
  ["= l ( 1 2 3 ) = drop { -( l } ~ (> l 1 { ;; _ : drop __ }", "2\n3\n"],
  ["= l ( 1 2 ) ~ (> l - $ Args 2 { ;; _ }", "1\n2\n"],
])("unless the list may change, or the index be negative: %s", (source, stdout) => {
  expect(optimised(source, stdout)).toContain("cutFrom(");
});
