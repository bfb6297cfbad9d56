import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a generator's state stays a BigInt", () => {
  const code = optimised(
    "= x 1 ~ 2 { = x + * x 6364136223846793005 1442695040888963407 } ;; x",
    "-9049835345590740197\n",
  );
  expect(code).toContain("let x = 1n;");
  expect(code).toContain("BigInt.asIntN(64, x * 6364136223846793005n + 1442695040888963407n)");
});

test("so does a hash", () => {
  const code = optimised("= h 7 ~ 20 { = h + * h 31 _ } ;; h", "4161395637444110993\n");
  expect(code).toContain("h * 31n + BigInt(_)");
});

test("a wide value that becomes small compares as any other", () => {
  const code = optimised("= x 1 = x * x 4611686018427387904 = x * x 4 ;; == x 0", "TRUE\n");
  expect(code).toContain("narrow(x) === 0");
});

test("collecting digits is not taken for hashing", () => {
  const code = optimised("= n 0 ~ 3 { = n + * n 10 _ } ;; n", "12\n");
  expect(code).toContain("mul(n, 10)");
});

test("a state in a map is worked on as a BigInt, and stored as any number", () => {
  const next = "= next { = state + * state 6364136223846793005 1 := / state 4294967296 }";
  const state = BigInt.asIntN(64, 3n * 6364136223846793005n + 1n);
  const source = `${next} = g [ state 3 ] ;; : next g = g.state 0 : next g ;; == g.state 1`;
  expect(optimised(source, `${state / 2n ** 32n}\nTRUE\n`)).toContain("BigInt(__.state) / 4294967296n");
});
