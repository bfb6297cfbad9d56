// Float32 numbers, to and from decimal text.

export const fround = Math.fround;

/** The sign of `digits * 10 ** exponent - number`, for a number that is a multiple of 2 ** -150. */
function compareExactly(digits: string, exponent: number, number: number): number {
  const scale = 10n ** BigInt(Math.abs(exponent));
  const decimal = (BigInt(digits) << 150n) * (exponent > 0 ? scale : 1n);
  const binary = BigInt(number * 2 ** 150) * (exponent < 0 ? scale : 1n);
  return decimal > binary ? 1 : decimal < binary ? -1 : 0;
}

/** The float32 nearest to `digits * 10 ** exponent`. */
export function readDecimal(digits: string, exponent: number): number {
  const double = Number(`${digits}e${exponent}`);
  const below = fround(double * (1 - Number.EPSILON));
  const above = fround(double * (1 + Number.EPSILON));
  if (below === above) return below;
  // Next to the middle of two floats, rounding twice could go the wrong way.
  const middle = (below + Math.min(above, 2 ** 128)) / 2;
  const side = compareExactly(digits, exponent, middle);
  return side === 0 ? fround(middle) : side < 0 ? below : above;
}

/** The shortest decimal that reads back as a positive float32, as digits and a power of ten. */
function shortestDecimal(number: number): [number, number] {
  // A normal float has at most one decimal of six digits, so any shorter one is that without its zeros.
  for (let size = number < 2 ** -126 ? 1 : 6; ; size++) {
    const text = number.toExponential(size - 1);
    const mark = text.indexOf("e");
    const digits = Number(text[0] + text.slice(2, mark));
    const exponent = Number(text.slice(mark + 1)) - size + 1;
    const readsBack = (candidate: number): boolean => readDecimal(`${candidate}`, exponent) === number;
    if (readsBack(digits)) {
      // toExponential rounds a tie up, and fyt to even.
      const middle = `${digits - 1}5`;
      const isTie =
        digits % 2 === 1 &&
        Number(`${middle}e${exponent - 1}`) === number &&
        compareExactly(middle, exponent - 1, number) === 0;
      return [isTie && readsBack(digits - 1) ? digits - 1 : digits, exponent];
    }
    // Above a power of two the floats are twice as far apart, so the farther decimal may still do.
    if (Number.isInteger(Math.log2(number)) && readsBack(digits + 1)) return [digits + 1, exponent];
  }
}

export function showNumber(number: number): string {
  if (number === 0) return 1 / number < 0 ? "-0.0" : "0.0";
  if (Number.isInteger(number) && Math.abs(number) <= 16777216) return `${number}.0`;
  if (!Number.isFinite(number)) return `${number}`;
  const [digits, exponent] = shortestDecimal(Math.abs(number));
  const decimal = Number(`${digits}e${exponent}`);
  const text = decimal >= 1e-4 && decimal < 1e15 ? `${decimal}` : decimal.toExponential();
  return (number < 0 ? "-" : "") + (text.includes(".") ? text : text.replace(/(?=e)|$/, ".0"));
}
