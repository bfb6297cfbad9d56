import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a name that only stands for the cursor is the loop's variable", () => {
  const code = optimised("~ ( 1 2 ) { = x _ ~ 1 { = i _ ;; + x i } } ~ ( 3 ) { = x _ ;; x }", "1\n2\n3\n");
  expect(code).toContain("for (const x of [1, 2])");
  expect(code).toContain("for (let i = 0; i < 1; i++)");
  expect(code).toContain("for (const x of [3])");
});

test.each([
  ["read after the loop", "~ 2 { = x _ } ;; x", "1"],
  ["set again", "~ 2 { = x _ = x + x 5 ;; x }", "5\n6"],
  ["set by an inner loop", "~ 1 { = x _ ~ -1 { = x _ } ;; x }", "1"],
  ["read by a block that shares it", "= say { ;; x } ~ 2 { = x _ : say __ }", "0\n1"],
  ["what the next loop counts to", "~ 3 { = x _ } ~ x { = x _ ;; x }", "0\n1"],
])("not if it is %s", (_why, source, shown) => {
  optimised(source, `${shown}\n`);
});
