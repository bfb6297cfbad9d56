import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a literal key is a property", () => {
  const code = optimised("= m [ a 1 ] = m.b 2 ;; + m.a m.b", "3\n");
  expect(code).toContain("m.b = 2;");
  expect(code).toContain("m.a");
});

test("a key that objects inherit is not", () => {
  const code = optimised("= m [] ;; m.constructor = m.toString 1 ;; m", "NOVALUE\n[ toString 1 ]\n");
  expect(code).toContain('lookup(m, "constructor")');
  expect(code).toContain('put(m, "toString", 1)');
});

test("the size of a large map counts a key that was stored plainly", () => {
  const code = optimised(
    '= m [] : { } m ~ 40 { = k %% "\\(_)" = m..k 1 } ;; $ m = m.extra 1 ;; $ m',
    "40\n41\n",
  );
  expect(code).toContain('watchKeys(["extra"]);');
});
