// Numbers as C reads and writes them: strtod, and printf's %f.

const SMALLEST_NORMAL = 2.2250738585072014e-308;

const NUMERAL =
  /^[ \t-\r]*([+-]?)(?:0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?|((\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(inf)|nan)/i;

/** Up to 15 digits and a power of ten are both exact, so one division rounds correctly. */
function readShortDecimal(text: string): number | undefined {
  if (text.length > 15) return undefined;
  const isNegative = text.length > 0 && text.charCodeAt(0) === 45;
  let digits = 0;
  let scale = 0;
  let at = isNegative ? 1 : 0;
  if (at === text.length) return undefined;
  for (const first = at; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0 && at > first) scale = 1;
    else return undefined;
  }
  const size = scale === 0 ? digits : digits / scale;
  return isNegative ? -size : size;
}

function readHexadecimal(whole: string, fraction: string, power: number): number {
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return 0;
  // Past the digits that a double holds, it only matters whether any is set.
  const kept = digits.length > 20 ? digits.slice(0, 20) + (/[^0]/.test(digits.slice(20)) ? 1 : 0) : digits;
  const exponent = power + 4 * (digits.length - kept.length - fraction.length);
  // In two steps, as the whole power of two may be out of range where the product is not.
  const half = Math.trunc(exponent / 2);
  return Number(BigInt(`0x${kept}`)) * 2 ** half * 2 ** (exponent - half);
}

/** The number at the start of a text, or why there is none. */
export function readNumeral(text: string): number | "not a number" | "out of range" {
  const short = readShortDecimal(text);
  if (short !== undefined) return short;
  const match = NUMERAL.exec(text);
  if (!match) return "not a number";
  const [, sign, whole, fraction, power = "0", decimal, mantissa, infinity] = match;
  let size = infinity ? Infinity : NaN;
  if (decimal || whole !== undefined) {
    size = decimal ? Number(decimal) : readHexadecimal(whole, fraction, Number(power));
    const isZero = !/[^0.]/.test(mantissa ?? whole + fraction);
    if (!isZero && !(size >= SMALLEST_NORMAL && size < Infinity)) return "out of range";
  }
  return sign === "-" ? -size : size;
}

export const MAX_INDEX = 999_999_999;

/** The number up to MAX_INDEX that the rest of `text` spells as `int` would, or else -1. */
export function readIndex(text: string, start: number): number {
  const size = text.length - start;
  if (size === 0 || (size > 1 && text[start] === "0")) return -1;
  let index = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    index = index * 10 + digit;
    if (digit < 0 || digit > 9 || index > MAX_INDEX) return -1;
  }
  return index;
}

const digitTriples = new Array<string>(1000);

function threeDigits(number: number): string {
  digitTriples[number] ??= String(1000 + number).slice(1);
  return digitTriples[number];
}

/** Spells a safe integer that is not below -2^31. The engine's own conversion is quick only for numbers that it has seen. */
export function writeInteger(integer: number): string {
  if (integer < 1000) return String(integer | 0);
  const thousands = Math.floor(integer / 1000);
  return writeInteger(thousands) + threeDigits((integer - thousands * 1000) | 0);
}

/** Several times quicker than toFixed. Undefined where the error of the product could tip the rounding. */
function writeQuickly(size: number): string | undefined {
  const whole = Math.floor(size);
  if (whole === size) return `${writeInteger(whole)}.000000`;
  const scaled = (size - whole) * 1e6;
  const millionths = Math.round(scaled);
  if (millionths === 1e6 || Math.abs(scaled - millionths) > 0.499) return undefined;
  return `${writeInteger(whole)}.${threeDigits((millionths / 1000) | 0)}${threeDigits(millionths % 1000)}`;
}

export function writeNumeral(number: number): string {
  if (number === 0) return Object.is(number, -0) ? "-0.000000" : "0.000000";
  if (Number.isNaN(number)) return "nan";
  if (!Number.isFinite(number)) return number > 0 ? "inf" : "-inf";
  if (Math.abs(number) >= 2 ** 53) return `${BigInt(number)}.000000`;
  const digits = writeQuickly(Math.abs(number));
  if (digits !== undefined) return number < 0 ? `-${digits}` : digits;
  // Only an odd multiple of 1/128 is a tie, which toFixed rounds away from zero and C to even.
  if (Math.abs(number * 128) % 2 === 1) {
    const cut = number.toFixed(7).slice(0, -1);
    if (/[02468]$/.test(cut)) return cut;
  }
  return number.toFixed(6);
}
