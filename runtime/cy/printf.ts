// What `%%` puts in a hole.

import { fail } from "../shared/fault.js";
import { describeString, wrongKind } from "./checks.js";
import { Recent } from "./remembering.js";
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

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => (256 + byte).toString(16).slice(1));

/** The low 32 bits in hexadecimal, with zeros in front up to `width`. */
export function hex32(value: Integer, width = 1): string {
  let bits = int32(value) >>> 0;
  let text = "";
  for (; bits > 255 || width > 2; bits >>>= 8, width -= 2) text = HEX_PAIRS[bits & 255] + text;
  return (bits > 15 || width > 1 ? HEX_PAIRS[bits] : HEX_PAIRS[bits][1]) + text;
}

/** In decimal, with zeros after the sign up to `width`. */
export function zeroPadded(value: Integer, width: number): string {
  return value < 0 ? `-${`${-value}`.padStart(width - 1, "0")}` : `${value}`.padStart(width, "0");
}

function lowBits(value: Integer, bits: number, signed: boolean): Integer {
  if (bits === 64) return signed || value >= 0 ? value : BigInt.asUintN(64, BigInt(value));
  const top = int32(value) << (32 - bits);
  return signed ? top >> (32 - bits) : top >>> (32 - bits);
}

function digitsOf(size: Integer, letter: string): string {
  if (letter === "o") return size.toString(8);
  if (letter !== "x" && letter !== "X") return `${size}`;
  const digits = size < 2 ** 32 ? hex32(size) : size.toString(16);
  return letter === "X" ? digits.toUpperCase() : digits;
}

function converter({ flags, width, precision, bits, letter }: Conversion): (value: Integer) => string {
  const toLeft = flags.includes("-");
  const pad = (text: string): string => (toLeft ? text.padEnd(width) : text.padStart(width));
  if (letter === "c") return (value) => pad(character(value));
  const signed = letter === "d" || letter === "i";
  const plus = !signed ? "" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const marked = flags.includes("#") && !signed && letter !== "u";
  const withZeros = flags.includes("0") && !toLeft && precision === undefined;
  return (whole) => {
    const value = lowBits(whole, bits, signed);
    let digits = value === 0 && precision === 0 ? "" : digitsOf(value < 0 ? -value : value, letter);
    if (precision) digits = digits.padStart(precision, "0");
    let prefix = value < 0 ? "-" : plus;
    if (marked && letter === "o") prefix = digits[0] === "0" ? "" : "0";
    else if (marked && value !== 0) prefix = `0${letter}`;
    return withZeros ? prefix + digits.padStart(width - prefix.length, "0") : pad(prefix + digits);
  };
}

/** The function that writes a number in this format. It has a table for the numbers that fit a byte. */
function printer(format: string): (value: Integer) => string {
  const parts =
    parsePrintf(format) ??
    fail(`${describeString(format)} is no format for a number: it may hold one of %d %i %u %x %X %o %c`, 0);
  const pieces = parts.map((part) => (typeof part === "string" ? () => part : converter(part)));
  const table = new Array<string | undefined>(256);
  return (value) => {
    const isByte = typeof value === "number" && value >= 0 && value < 256;
    let text = isByte ? table[value] : undefined;
    if (text !== undefined) return text;
    text = "";
    for (const piece of pieces) text += piece(value);
    if (isByte && text.length < 64) table[value] = text;
    return text;
  };
}

const printers = new Recent(printer);

/** The value of a hole. */
export function asText(value: Value): string | Integer {
  return typeof value === "string" || isNumber(value) ? value : wrongKind(value, "a string or a number");
}

export function toText(value: Value): string {
  return `${asText(value)}`;
}

/** A string is inserted as it is, whatever the format. */
export function printf(format: string, given: Value): string {
  const value = asText(given);
  return typeof value === "string" ? value : printers.get(format)(value);
}
