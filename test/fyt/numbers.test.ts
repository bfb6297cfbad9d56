import fc from "fast-check";
import { expect, test } from "vitest";
import { showNumber } from "../../runtime/fyt/numbers.js";
import { run } from "../../src/index.js";

const floatOf = (bits) => new Float32Array(new Uint32Array([bits]).buffer)[0];

/** In units of 2 ** -150 * 10 ** -50, in which floats and their decimals are whole numbers. */
const exactly = (bits) => BigInt(Math.min(floatOf(bits), 2 ** 128) * 2 ** 150) * 10n ** 50n;

/** The shortest decimal in a float's interval, found with whole numbers alone. */
function shortest(bits) {
  const value = exactly(bits);
  const [low, high] = [(exactly(bits - 1) + value) / 2n, (exactly(bits + 1) + value) / 2n];
  for (let exponent = 39; ; exponent--) {
    const unit = (10n ** BigInt(exponent + 50)) << 150n;
    const below = value / unit;
    const twice = 2n * (value - below * unit);
    const inOrder =
      twice < unit || (twice === unit && below % 2n === 0n) ? [below, below + 1n] : [below + 1n, below];
    const fits = (at) => (bits % 2 === 0 ? at >= low && at <= high : at > low && at < high);
    const digits = inOrder.find((candidate) => fits(candidate * unit));
    if (digits) return Number(`${digits}e${exponent}`);
  }
}

function check(bits) {
  const [text, decimal] = [showNumber(floatOf(bits)), shortest(bits)];
  expect(Number(text), `bits ${bits}`).toBe(decimal);
  expect(text).toMatch(decimal >= 1e-4 && decimal < 1e15 ? /^\d+\.\d+$/ : /^[1-9]\.\d+e[-+][1-9]\d?$/);
}

test("a number prints as the shortest decimal that reads back", () => {
  const numRuns = 5000 * Number(process.env.FUZZ_SCALE ?? 1);
  fc.assert(fc.property(fc.noBias(fc.integer({ min: 1, max: 0x7f7fffff })), check), { seed: 2024, numRuns });
});

test("so do the powers of two and of ten, and their neighbours", () => {
  const twos = Array.from({ length: 254 }, (_, exponent) => (exponent + 1) << 23);
  const tens = new Uint32Array(Float32Array.from({ length: 83 }, (_, at) => Number(`1e${at - 44}`)).buffer);
  // The decimal 7.038531e-26 is so near the middle of these two that a double cannot tell its side.
  for (const bits of [...twos, ...tens, 2, 0x7f7ffffe, 0x15ae43fd])
    for (const step of [-1, 0, 1]) check(bits + step);
});

test.for([
  ["16777217", "16777216.0"],
  ["16777217.000000000000000000001", "16777218.0"],
  [`16777217.${"0".repeat(500)}1`, "16777218.0"],
  ["16777218.999999999999999999999", "16777218.0"],
  ["340282356779733661637539395458142568447", "3.4028235e+38"],
  [`-0.${"0".repeat(500)}1`, "-0.0"],
  [`${"0".repeat(500)}1.5`, "1.5"],
])("a literal is rounded once: case %#", ([literal, printed]) => {
  expect(run(`?put.${literal}`, { lang: "fyt" }).stdout).toBe(printed);
});
