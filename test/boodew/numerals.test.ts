import fc from "fast-check";
import { expect, test } from "vitest";
import { readNumeral, writeNumeral } from "../../runtime/boodew/numerals.js";

/** Six decimals by exact arithmetic, with ties to even. */
function exactly(number) {
  let [numerator, denominator] = [Math.abs(number), 1n];
  for (; !Number.isInteger(numerator); numerator *= 2) denominator *= 2n;
  const scaled = BigInt(numerator) * 1_000_000n;
  const [floor, twiceRest] = [scaled / denominator, (scaled % denominator) * 2n];
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && floor % 2n === 1n);
  const digits = String(roundsUp ? floor + 1n : floor).padStart(7, "0");
  return `${number < 0 || Object.is(number, -0) ? "-" : ""}${digits.slice(0, -6)}.${digits.slice(-6)}`;
}

test("a number is written as %f writes it", () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
    fc.integer().map((integer) => integer / 128),
    fc.integer().map((integer) => integer / 2e6),
    fc.integer().map((integer) => integer / 7),
  );
  const property = fc.property(numbers, (number) => {
    expect(writeNumeral(number)).toBe(exactly(number));
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
});

test("a plain decimal is read as JavaScript reads it", () => {
  const decimals = fc.stringMatching(/^-?\d{1,12}(\.\d{0,12})?$/);
  const property = fc.property(decimals, (text) => {
    expect(readNumeral(text)).toBe(Number(text));
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
});

test.each([
  ["\n\v -.5e1x", -5],
  ["1.2.3", 1.2],
  ["0xg", 0],
  ["0x.8P+2", 2],
  ["0x1.00000000000008", 1],
  ["0x1.000000000000080000000000000001", 1 + 2 ** -52],
  ["0x1p-1022", 2 ** -1022],
  ["0e999", 0],
  ["-INFINITY", -Infinity],
  ["0x1p1024", "out of range"],
  ["0x1p-1023", "out of range"],
  ["1e-400", "out of range"],
  ["-", "not a number"],
  [".", "not a number"],
  ["\xa01", "not a number"],
])("%j is read as %s", (text, number) => {
  expect(readNumeral(text)).toBe(number);
});
