import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

const [a, b, c, modulus] = [999_999_937n, -987_654_321n, 12_345n, 1_000_000_007n];
const NAMES = "= a %~ Args.1 = b %~ Args.2 = c %~ Args.3 = m %~ Args.4";

test.each([
  ["% * a b m", "mulMod(a, b, m)", (a * b) % modulus],
  ["% + * a b c m", "mulAddMod(a, b, c, m)", (a * b + c) % modulus],
  ["% + c * a b m", "addMulMod(c, a, b, m)", (c + a * b) % modulus],
])("%s is one call", (expression, code, value) => {
  const args = [a, b, c, modulus].map(String);
  expect(optimised(`${NAMES} ;; ${expression}`, `${value}\n`, { args })).toContain(code);
});

test("each step keeps its own error", () => {
  const args = ["2", "3", "4", "0"];
  optimised(`${NAMES}\n;; % * a b m`, "", { args, fails: /:2:12: division by zero: `m` is 0/ });
  const source = `${NAMES} = l ( 1 )\n;; % * a l..b c`;
  optimised(source, "", { args, fails: /:2:10: `\*` needs a number here, but `l..b` is NOVALUE/ });
});
