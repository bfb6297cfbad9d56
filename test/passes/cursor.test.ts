import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("the cursor is the loop's variable", () => {
  const code = optimised("~ ( 1 2 ) { ;; _ }", "1\n2\n");
  expect(code).toContain("for (const _ of [1, 2])");
  expect(code).not.toContain("_ = ");
});

test("a callee that reads it gets the global one", () => {
  const code = optimised("= say { ;; _ } ~ 2 { : say [] }", "0\n1\n");
  expect(code).toContain("_ = n;");
});

test("it keeps its last value after a number loop", () => {
  const code = optimised("~ 3 . ;; _", "2\n");
  expect(code).toContain("_ = n;");
});

test("it is cleared after a list loop only if that shows", () => {
  const code = optimised("~ ( 1 2 ) { ? == _ 1 { ~ ( 2 ) . } . ;; _ }", "", { fails: /cursor/ });
  expect(code).toContain("_ = undefined;");
});

test("an inner loop may walk over the outer cursor", () => {
  const code = optimised("~ ( ( 1 2 ) ) { ~ _ { ;; _ } }", "1\n2\n");
  expect(code).toContain("const items = _;");
});

test("a swap of a name that is set needs no cursor", () => {
  const code = optimised("= n 1 =^ n + _ 1 ;; n", "2\n");
  expect(code).toContain("n += 1;");
  expect(code).not.toContain("hasKey");
});
