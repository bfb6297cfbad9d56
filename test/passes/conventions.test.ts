import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a block that enters a namespace tells its caller", () => {
  const code = optimised("= x 1 = go { !! [ x 2 ] } : go [] ;; x : go __ ;; x", "1\n2\n");
  expect(code).toContain("if (!lasts) return within(");
  expect(code).toContain("(__, true)");
});

test("a loop body with no return is just called", () => {
  const code = optimised("= body { ;; _ } ~ 2 body", "0\n1\n");
  expect(code).toContain("body();");
  expect(code).not.toContain("didReturn");
});
