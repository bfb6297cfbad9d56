import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test.each([
  [1103515245n, 12345n, 2n ** 31n, "Math.imul(x, 1103515245) + 12345 & 2147483647"],
  [16777619n, 7n, 2n ** 32n, "Math.imul(x, 16777619) + 7 >>> 0"],
])("x * %s + %s modulo %s needs no BigInt", (factor, step, modulus, code) => {
  let x = 1n;
  for (let i = 0; i < 20; i++) x = (x * factor + step) % modulus;
  expect(optimised(`= x 1 ~ 20 { = x % + * x ${factor} ${step} ${modulus} } ;; x`, `${x}\n`)).toContain(code);
});

test("a dividend that may be negative keeps its sign", () => {
  const code = optimised("= x -1 ~ 2 { = x % * x 1103515245 2147483648 } ;; x", "-1117952617\n");
  expect(code).not.toContain("imul");
});

test("the high bits of such a number are a shift", () => {
  const code = optimised(
    "= x 1 ~ 2 { = x % + * x 1103515245 12345 4294967296 ;; / x 65536 }",
    "16838\n38526\n",
  );
  expect(code).toContain("x >>> 16");
});

test.each([
  ["~ 3 { ;; / + _ 5 2 }", "2\n3\n3\n", "_ + 5 >> 1"],
  ["~ 3 { ;; / - _ 3 2 }", "-1\n-1\n0\n", "(_ - 3) / 2 | 0"],
  ["~ 2 { ;; / - _ 2147483648 -1 }", "2147483648\n2147483647\n", "Math.trunc("],
  ["~ 2 { ;; / + _ 8589934592 2 }", "4294967296\n4294967296\n", "Math.trunc("],
])("a quotient stays in 32 bits if it fits them: %s", (source, stdout, code) => {
  expect(optimised(source, stdout)).toContain(code);
});

test("a long sum is not made of terms that are each small enough", () => {
  const sum = (depth) => (depth === 0 ? "x" : `+ ${sum(depth - 1)} ${sum(depth - 1)}`);
  optimised(`= x 281474976710655 ;; % + 1 ${sum(6)} 256`, "193\n");
});
