// Ranges of 64-bit integers. Bounds are doubles, rounded outward wherever they would not be exact.

export interface Interval {
  low: number;
  high: number;
}

const SAFE = Number.MAX_SAFE_INTEGER;
const END = 2 ** 63;
/** Far enough below END that rounding cannot carry a bound past it. */
const NEAR_END = 0.99 * END;
const EXACT = 2 ** 48;

/**
 * The bound of a number that started within EXACT and has since only been counted up or down by 1 or 2.
 * Passing it would take more than 10^15 steps, so such a counter needs no check for overflow.
 */
export const COUNTED = 2 ** 51;

export const EMPTY: Interval = { low: Infinity, high: -Infinity };
export const FULL: Interval = { low: -END, high: END };

/** Keeps computed bounds clear of COUNTED, which must come about only by counting. */
function roundUp(high: number): number {
  if (high < -EXACT) return -EXACT;
  if (high <= SAFE) return high <= EXACT ? high : SAFE;
  // With room for the rounding of the doubles that it was computed in.
  return high < NEAR_END ? high * (1 + 2 ** -40) : END;
}

export function between(low: number, high: number): Interval {
  return { low: -roundUp(-low) + 0, high: roundUp(high) + 0 };
}

export function isEmpty({ low, high }: Interval): boolean {
  return low > high;
}

export function isSafe({ low, high }: Interval): boolean {
  return low >= -SAFE && high <= SAFE;
}

export function excludesZero({ low, high }: Interval): boolean {
  return low > 0 || high < 0;
}

export function magnitude({ low, high }: Interval): number {
  return Math.max(-low, high);
}

export function negate({ low, high }: Interval): Interval {
  return { low: 0 - high, high: 0 - low };
}

function upperSum(a: number, b: number): number {
  const isCounting = Math.max(a, b) === COUNTED && Math.min(a, b) <= 2;
  return isCounting ? COUNTED : roundUp(a + b);
}

function mayWrap(a: number, b: number): boolean {
  return a > 0 && b > 0 && a + b >= NEAR_END;
}

export function add(a: Interval, b: Interval): Interval {
  if (mayWrap(a.high, b.high) || mayWrap(-a.low, -b.low)) return FULL;
  return { low: 0 - upperSum(-a.low, -b.low), high: upperSum(a.high, b.high) };
}

export function subtract(a: Interval, b: Interval): Interval {
  // The smallest number has no opposite.
  return b.low === -END ? FULL : add(a, negate(b));
}

export function multiply(a: Interval, b: Interval): Interval {
  if (magnitude(a) * magnitude(b) >= NEAR_END) return FULL;
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
  return between(Math.min(...corners), Math.max(...corners));
}

function upperQuotient(high: number, divisor: number): number {
  if (high <= 0) return 0;
  const bound = Math.ceil(high / divisor);
  return high === COUNTED && bound > EXACT ? COUNTED : roundUp(bound);
}

export function divide(a: Interval, b: Interval): Interval {
  if (b.low >= 0) {
    const least = Math.max(b.low, 1);
    return { low: 0 - upperQuotient(-a.low, least), high: upperQuotient(a.high, least) };
  }
  return { low: -magnitude(a), high: magnitude(a) };
}

export function remainder(a: Interval, b: Interval): Interval {
  const bound = magnitude(b) > EXACT ? magnitude(b) : Math.max(magnitude(b) - 1, 0);
  return { low: Math.min(0, Math.max(a.low, -bound)), high: Math.max(0, Math.min(a.high, bound)) };
}

/** The greatest number below a bound, as far as bounds are exact. */
export function justBelow(high: number): number {
  return Math.abs(high) < EXACT ? high - 1 : high;
}

const STEPS = [0, 2 ** 31, 2 ** 32, 2 ** 40, COUNTED, SAFE, END];

function nextStep(old: number, high: number): number {
  if (high <= old) return old;
  if (old >= 2 ** 31 && high - old <= 2 && high < EXACT) return COUNTED;
  return STEPS.find((step) => step >= high) as number;
}

/** Jumps ahead of a range that keeps growing, so that the analysis of a loop ends. */
export function widen(old: Interval, grown: Interval): Interval {
  return isEmpty(old)
    ? grown
    : { low: 0 - nextStep(-old.low, -grown.low), high: nextStep(old.high, grown.high) };
}
