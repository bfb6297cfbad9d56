import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a held value goes back to its only use", () => {
  const code = optimised("= l ( 1 ) ~ l { ;; _ }", "1\n");
  expect(code).toContain("for (const _ of l)");
  expect(code).not.toContain("subject");
});

test("it stays where a later operand changes it", () => {
  const code = optimised("= x 1 ;; + x =^ x 10", "2\n");
  expect(code).toContain("const operand = x;");
});
