import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("an entry that only hands a known block along is dropped", () => {
  const code = optimised("= f { := ? == n 0 {: 0 } {: : f [ f f n - n 1 ] } } ;; : f [ f f n 3 ]", "0\n");
  expect(code).toContain("const f = (n) =>");
  expect(code).toContain("f(3)");
});

test("a name that may hold two blocks is called as a value", () => {
  const code = optimised("= f {: 1 } ~ 2 { ;; : f [] = f {: 2 } }", "1\n2\n");
  expect(code).toContain("let f = f$2;");
  expect(code).toContain("showNumber(f());");
});

test("a call before the definition still fails", () => {
  const code = optimised(': f [] = f { ; "late" }', "", { fails: /needs a block/ });
  expect(code).toContain("asBlock(");
});

test("a block that never runs is left out", () => {
  const code = optimised('= unused { ; "never" } ; "once"', "once\n");
  expect(code).not.toContain("never");
});

test("a stored block serves as a branch", () => {
  const code = optimised("= g {: $ __ } ;; ? _- . g", "2\n");
  expect(code).toContain("function g(");
});
