import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a name that carries nothing between blocks is a local of each", () => {
  const code = optimised("= f { = t * n 2 ;; t } = n 1 : f __ = t 5 ;; n", "2\n1\n");
  expect(code).toContain("const t = n * 2;");
});

test("a name that the caller reads afterwards stays shared", () => {
  const code = optimised("= f { = t 2 } = t 1 : f __ ;; t", "2\n");
  expect(code).toContain("let t = 1;");
  expect(code).toContain("    t = 2;");
});

test("a name that is kept from call to call stays shared", () => {
  const code = optimised("= f { = t + 1 .| t 0 ;; t } : f __ : f __", "1\n2\n");
  expect(code).toContain("let t;");
});

test("a name that a recursive call overwrites stays shared", () => {
  const code = optimised("= f { = t n = n - n 1 ? > n 0 { : f __ } . ;; t } = n 2 : f __", "1\n1\n");
  expect(code).toContain("let t;");
});

test("a method's working name stays out of its object", () => {
  const code = optimised("= o [ n 3 square { = t n = n * t t } ] : o.square o ;; o.n", "9\n");
  expect(code).toContain("const t = __.n;");
});

test("unless the object is looked at", () => {
  const code = optimised("= square { = t n = n * t t } = o [ n 3 ] : square o ;; o", "[ n 9 t 3 ]\n");
  expect(code).toContain("__.t = __.n;");
});

test("or another method overwrites it meanwhile", () => {
  const code = optimised("= o [ g { = t 2 } f { = t 1 : g __ ;; t } ] : o.f o", "2\n");
  expect(code).toContain("__.t = 1;");
});

test("a recursive block that is first called with `__` keeps its working names local", () => {
  const source = "= f { :- -. n = half / n 2 : f [ f f n half ] ;; half } = n 4 : f __";
  expect(optimised(source, "0\n1\n2\n")).toContain("const half = ");
});

test("so it does if its caller uses the same names between the calls", () => {
  const source = "= f { = t * n 2 ;; t } ~ 2 { = t _ = n + t 1 : f __ }";
  expect(optimised(source, "2\n4\n")).toContain("const t = n * 2;");
});

test.each([
  ["the next pass of a loop", "= t 1 ~ 2 { ;; t : f __ }", "1\n2\n"],
  ["what follows a branch", "= t 1 ? > $ Args 0 { : f __ } . ;; t", "2\n"],
  ["what follows a branch that sets it again", "= t 1 : f __ ? < $ Args 0 { = t 3 } . ;; t", "2\n"],
])("a call's change of a name reaches %s", (_, source, shown) => {
  optimised(`= f { = t 2 } ${source}`, shown);
});
