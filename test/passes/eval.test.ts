import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("an eval of a few known strings is compiled", () => {
  const code = optimised('~ ( "+" "*" ) { ;; ` _ 3 4 }', "7\n12\n");
  expect(code).toContain('_ === "+" ? 3 + 4 : 3 * 4');
  expect(code).not.toContain("interpret");
});

test("an unknown one is guarded", () => {
  const code = optimised("~ (> Args 1 { ;; ( ` _ 3 4 ) }", "( 7 )\n( 3 4 )\n", { args: ["+", "-."] });
  expect(code).toContain("binaryCommands.get(");
  expect(code).toContain("interpret(");
});
