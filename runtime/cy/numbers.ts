// 64-bit arithmetic. Each operation tries doubles first, and redoes the sum in BigInt if they run out.
// The result is whole, so its size alone tells; Number.isSafeInteger would round it too.

import { fail, inTicks } from "../shared/fault.js";
import { hostVariable } from "../shared/host.js";
import { leaveFirstTry } from "../shared/restart.js";
import { describeString, isLiteral, widened, wrongKind } from "./checks.js";
import type { Integer, Value } from "./values.js";
import { spelledInteger } from "./words.js";

/** Makes a BigInt of 64 bits a JavaScript number, if it fits one. */
export function narrow(wide: bigint): Integer {
  return BigInt.asIntN(54, wide) !== wide || wide === -9007199254740992n ? wide : Number(wide);
}

function wideDivisor(value: Value): bigint {
  return widened(value, 1) || fail(divisionByZero, 1);
}

export function divisionByZero(_token: string, [, divisor]: (string | undefined)[]): string {
  return !divisor || isLiteral(divisor) ? "division by zero" : `division by zero: ${inTicks(divisor)} is 0`;
}

// With asIntN right around the operator, the engine uses one machine instruction.
function wideAdd(a: Value, b: Value): Integer {
  return narrow(BigInt.asIntN(64, widened(a, 0) + widened(b, 1)));
}

function wideSub(a: Value, b: Value): Integer {
  return narrow(BigInt.asIntN(64, widened(a, 0) - widened(b, 1)));
}

function wideMul(a: Value, b: Value): Integer {
  return narrow(BigInt.asIntN(64, widened(a, 0) * widened(b, 1)));
}

function wideDiv(a: Value, b: Value): Integer {
  return narrow(BigInt.asIntN(64, widened(a, 0) / wideDivisor(b)));
}

function wideMod(a: Value, b: Value): Integer {
  return narrow(widened(a, 0) % wideDivisor(b));
}

export function add(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum < 2 ** 53 && sum > -(2 ** 53)) return sum;
  }
  return wideAdd(a, b);
}

export function sub(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference < 2 ** 53 && difference > -(2 ** 53)) return difference;
  }
  return wideSub(a, b);
}

export function mul(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (Math.abs(product) < 2 ** 53) return product;
  }
  return wideMul(a, b);
}

/** The quotient of two safe integers is never rounded across a whole number, so this is exact. */
export function div(a: Value, b: Value): Integer {
  return typeof a === "number" && typeof b === "number" && b !== 0 ? Math.trunc(a / b) : wideDiv(a, b);
}

export function mod(a: Value, b: Value): Integer {
  return typeof a === "number" && typeof b === "number" && b !== 0 ? remainder(a, b) : wideMod(a, b);
}

/**
 * For safe integers. Past 32 bits the engine's own `%` is several times slower than dividing. A small result is
 * cut to an integer, or else each list and record that it reaches would turn to doubles.
 */
export function remainder(a: number, b: number): number {
  if ((a | 0) === a) return (a | 0) % b;
  const rest = a - Math.trunc(a / b) * b;
  return (b | 0) === b ? rest | 0 : rest;
}

export function toNumber(text: Value): Integer {
  if (typeof text !== "string") wrongKind(text, "a string");
  return spelledInteger(text) ?? fail(`${describeString(text)} does not spell a number`, 0);
}

/** The number of passes of a loop over `count`. */
export function passes(count: Integer): number {
  if (typeof count === "number") return Math.abs(count);
  return count === -(2n ** 63n) ? 0 : Infinity;
}

/** The cursor in a pass of that loop: up from 0, or down to 1. */
export function countAt(count: Integer, pass: number): Integer {
  return count > 0 ? pass : sub(-count, pass);
}

/** The same, as the three parts of a `for`. */
export function firstCount(count: Integer): Integer {
  return count < 0 ? sub(0, count) : 0;
}

export function inCount(count: Integer, cursor: Integer): boolean {
  return count < 0 ? cursor > 0 : cursor < count;
}

export function nextCount(count: Integer, cursor: Integer): Integer {
  return typeof cursor === "number" ? cursor + (count < 0 ? -1 : 1) : sub(cursor, 1);
}

function seedFrom(text: string | undefined): number {
  if (text === undefined) return (Math.random() * 2 ** 32) | 0;
  return [...text].reduce((hash, character) => Math.imul(hash ^ character.charCodeAt(0), 0x01000193), 1);
}

let randomState = seedFrom(hostVariable("CY_SEED"));

export function keepRandom(): () => void {
  const state = randomState;
  return () => {
    randomState = state;
  };
}

/** A counter, scrambled by multiplying and shifting. */
export function random(): number {
  leaveFirstTry();
  randomState = (randomState + 0x9e3779b9) | 0;
  const mixed = Math.imul(randomState ^ (randomState >>> 16), 0x21f0aaad);
  const twice = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return (twice ^ (twice >>> 15)) >>> 1;
}
