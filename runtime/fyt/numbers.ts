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

/** The shortest decimal that reads back as a positive float32, as the double nearest to it. */
function shortestDecimal(number: number): number {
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
      return Number(`${isTie && readsBack(digits - 1) ? digits - 1 : digits}e${exponent}`);
    }
    // Above a power of two the floats are twice as far apart, so the farther decimal may still do.
    if (Number.isInteger(Math.log2(number)) && readsBack(digits + 1))
      return Number(`${digits + 1}e${exponent}`);
  }
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11];

/** "000" to "999". Joining these is several times as fast as the engine's own printing of numbers. */
const DIGIT_TRIPLES = Array.from({ length: 1000 }, (_, value) => `${value}`.padStart(3, "0"));

function showWhole(number: number): string {
  const thousands = Math.floor(number / 1000);
  return thousands === 0 ? `${number}` : showWhole(thousands) + DIGIT_TRIPLES[number - thousands * 1000];
}

/** Prints `digits / scale`, where `scale` is a power of ten. */
function showScaled(digits: number, scale: number): string {
  if (scale === 1) return `${showWhole(digits)}.0`;
  if (digits % 10 === 0) return showScaled(digits / 10, scale / 10);
  const whole = Math.floor(digits / scale);
  return `${showWhole(whole)}.${showWhole(digits - whole * scale + scale).slice(1)}`;
}

/** Finds the shortest decimal of a number from 0.001 to 1e14, where doubles can scale it exactly enough. */
function showByScaling(number: number): string {
  for (let places = 5 - Math.floor(Math.log10(number)); ; places++) {
    const scale = POWERS_OF_TEN[Math.abs(places)];
    const scaled = places < 0 ? number / scale : number * scale;
    let digits = Math.round(scaled);
    if (digits - scaled === 0.5 && digits % 2 === 1) digits--;
    if (places < 0 && fround(digits * scale) === number) return showScaled(digits * scale, 1);
    if (places >= 0 && fround(digits / scale) === number) return showScaled(digits, scale);
  }
}

export function showNumber(number: number): string {
  if (number === 0) return 1 / number < 0 ? "-0.0" : "0.0";
  if (number < 0) return `-${showNumber(-number)}`;
  if (Number.isInteger(number) && number <= 16777216) return showScaled(number, 1);
  if (number >= 0.001 && number < 1e14) return showByScaling(number);
  if (!Number.isFinite(number)) return `${number}`;
  const decimal = shortestDecimal(number);
  if (decimal < 1e-4 || decimal >= 1e15) return decimal.toExponential().replace(/^\d(?=e)/, "$&.0");
  return Number.isInteger(decimal) ? `${decimal}.0` : `${decimal}`;
}
