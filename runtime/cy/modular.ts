// The remainder of a product, which is often past 2^53 when neither its factors nor the remainder are.
import { add, mod, mul, remainder } from "./numbers.js";
import type { Integer, Value } from "./values.js";

/** `(a * b + c) % modulus` */
export function mulAddMod(a: Integer, b: Integer, c: Integer, modulus: Value): Integer {
  if (
    typeof a === "number" &&
    typeof b === "number" &&
    typeof c === "number" &&
    typeof modulus === "number"
  ) {
    const size = Math.abs(a * b) + Math.abs(c);
    if (size < 2 ** 53 && modulus !== 0) return remainder(a * b + c, modulus);
    if (size < 9e18 && modulus > 0 && modulus <= 2 ** 31) return roundedRemainder(a, b, c, modulus);
  }
  return mod(add(mul(a, b), c), modulus);
}

/**
 * Doubles give a quotient that leaves a remainder within a few thousand of the right range. So that fits
 * 32 bits, and the low 32 bits of each side are enough to find it.
 */
function roundedRemainder(a: number, b: number, c: number, modulus: number): number {
  const dividend = a * b + c;
  if (dividend < 0) return 0 - roundedRemainder(-a, b, -c, modulus);
  const slack = 8192;
  const rest = ((Math.imul(a, b) + (c | 0) - Math.imul(dividend / modulus, modulus) + slack) >>> 0) - slack;
  return rest >= 0 && rest < modulus ? rest : ((rest % modulus) + modulus) % modulus;
}

export function mulMod(a: Integer, b: Integer, modulus: Value): Integer {
  return mulAddMod(a, b, 0, modulus);
}

export function addMulMod(c: Integer, a: Integer, b: Integer, modulus: Value): Integer {
  return mulAddMod(a, b, c, modulus);
}
