import { expect, test } from "vitest";
import { toRoman } from "./roman.cy";

test("writes a year", () => {
  expect(toRoman({ n: 1994 }).text).toBe("MCMXCIV");
});

test("the parts add up to the number", () => {
  for (let n = 1; n <= 3999; n++) {
    expect(toRoman({ n }).parts.reduce((sum, { value }) => sum + value, 0)).toBe(n);
  }
});

test("has no numeral for zero", () => {
  expect(toRoman({ n: 0 })).toBeUndefined();
});
