// What `%%` puts in a hole.

import { fail } from "../shared/fault.js";
import { describeString, wrongKind } from "./checks.js";
import { remembering } from "./remembering.js";
import { type Integer, isNumber, type Value } from "./values.js";

export interface Conversion {
  flags: string;
  width: number;
  precision: number | undefined;
  bits: 8 | 16 | 32 | 64;
  letter: string;
}

/** The texts and the conversion of a printf format, in order; undefined if CY does not allow it. */
export function parsePrintf(format: string): (string | Conversion)[] | undefined {
  const parts: (string | Conversion)[] = [];
  let conversions = 0;
  const pattern = /%([-+ #0]*)(\d*)(?:\.(\d*))?(hh?|ll?|[jzt])?([diuxXoc])|%%?|[^%]+/g;
  for (const [whole, flags, width, precision, size, letter] of format.matchAll(pattern)) {
    if (whole === "%" || (letter && ++conversions > 1)) return undefined;
    if (!letter) parts.push(whole === "%%" ? "%" : whole);
    else {
      const bits = size === "hh" ? 8 : size === "h" ? 16 : size ? 64 : 32;
      const digits = precision === undefined ? undefined : Number(precision);
      parts.push({ flags, width: Number(width), precision: digits, bits, letter });
    }
  }
  return parts;
}

/** The low 32 bits, signed. */
export function int32(value: Integer): number {
  return typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value));
}

/** The low byte, as a string. */
export function character(value: Integer): string {
  return String.fromCharCode(int32(value) & 255);
}

export function hex32(value: Integer): string {
  return (int32(value) >>> 0).toString(16);
}

function lowBits(value: Integer, bits: number, signed: boolean): Integer {
  if (bits === 64) return signed || value >= 0 ? value : BigInt.asUintN(64, BigInt(value));
  const top = int32(value) << (32 - bits);
  return signed ? top >> (32 - bits) : top >>> (32 - bits);
}

function convert({ flags, width, precision, bits, letter }: Conversion, whole: Integer): string {
  const pad = (text: string): string => (flags.includes("-") ? text.padEnd(width) : text.padStart(width));
  if (letter === "c") return pad(character(whole));
  const signed = letter === "d" || letter === "i";
  const value = lowBits(whole, bits, signed);
  const radix = letter === "o" ? 8 : letter === "x" || letter === "X" ? 16 : 10;
  let digits = value === 0 && precision === 0 ? "" : (value < 0 ? -value : value).toString(radix);
  digits = (letter === "X" ? digits.toUpperCase() : digits).padStart(precision ?? 0, "0");

  let prefix = "";
  if (signed) prefix = value < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  else if (flags.includes("#") && radix === 16 && value !== 0) prefix = `0${letter}`;
  else if (flags.includes("#") && radix === 8 && digits[0] !== "0") prefix = "0";
  const withZeros = flags.includes("0") && !flags.includes("-") && precision === undefined;
  return withZeros ? prefix + digits.padStart(width - prefix.length, "0") : pad(prefix + digits);
}

const printfParts = remembering(
  (format) =>
    parsePrintf(format) ??
    fail(`${describeString(format)} is no format for a number: it may hold one of %d %i %u %x %X %o %c`, 0),
);

/** The value of a hole. */
export function asText(value: Value): string | Integer {
  return typeof value === "string" || isNumber(value) ? value : wrongKind(value, "a string or a number");
}

/** A string is inserted as it is, whatever the format. */
export function printf(format: string, given: Value): string {
  const value = asText(given);
  if (typeof value === "string") return value;
  let text = "";
  for (const part of printfParts(format)) {
    text += typeof part === "string" ? part : convert(part, value);
  }
  return text;
}
