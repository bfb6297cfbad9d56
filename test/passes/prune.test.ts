import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a test that the analysis decides is gone", () => {
  const code = optimised('= c > 2 1 ? c { ; "yes" } .', "yes\n");
  expect(code).toContain("if (c) {");
  expect(code).not.toContain("typeof");
});

test("one that it cannot decide has both readings", () => {
  const code = optimised('~ ( _+ { _+ { ; "select" } } ) { ? _ { ; "if" } . }', "if\nselect\n");
  expect(code).toContain('typeof _ === "function"');
  expect(code).not.toContain("interpret");
});

test("code after a return is gone", () => {
  const code = optimised('= f { := 1 ; "never" } ;; : f []', "1\n");
  expect(code).not.toContain("never");
});
