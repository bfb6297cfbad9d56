import fc from "fast-check";

const EDGES = [
  0n,
  2n ** 8n,
  2n ** 16n,
  2n ** 26n,
  2n ** 31n,
  2n ** 32n,
  2n ** 48n,
  2n ** 53n,
  2n ** 62n,
  2n ** 63n,
];

/** 64-bit integers, most of them close to where a representation ends. */
export const integers = fc
  .oneof(
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    fc.bigInt(-(2n ** 53n), 2n ** 53n),
    fc.bigInt(-300n, 300n),
    fc
      .tuple(fc.constantFrom(...EDGES), fc.constantFrom(1n, -1n), fc.bigInt(-2n, 2n))
      .map(([a, b, c]) => a * b + c),
  )
  .map((value) => BigInt.asIntN(64, value));

/** An integer as the runtime holds it. */
export const held = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
