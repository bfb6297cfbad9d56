// Boodew's values and their conversions. A string holds one byte in each code unit.
import { decodeUtf8 } from "../shared/bytes.js";
import { fail } from "../shared/fault.js";
import { readNumeral, writeNumeral } from "./numerals.js";
import type { Spliced } from "./splice.js";

/** To a program, a spliced text is a string. */
export type Value = string | number | boolean | Spliced;

/** Undefined if the statement has too few tokens, which is an error only once the value is needed. */
export type Argument = Value | undefined;

/** A string for a message. */
export function shown(text: string): string {
  const line = decodeUtf8(text.slice(0, 200)).replace(/[ \t\n]+/g, " ");
  if (line.trim() === "") return `\`[${line}]\``;
  return `\`${line.length > 40 ? `${line.slice(0, 37)}...` : line}\``;
}

export function missingArgument(): never {
  return fail("argument is missing");
}

export function missingBracket(bracket: string): never {
  const rule =
    bracket === ")"
      ? "a group counts every parenthesis in it, even inside a block"
      : "a block must end within the text or group that it starts in";
  return fail(`missing ${bracket}: ${rule}`);
}

export function toText(value: Argument): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return writeNumeral(value);
  if (typeof value === "object") return value.text;
  return String(value ?? missingArgument());
}

export function toNumber(value: Argument): number {
  return typeof value === "number" ? value : parseNumber(value);
}

function parseNumber(value: Argument): number {
  if (typeof value === "boolean") return Number(value);
  const text = toText(value);
  const number = readNumeral(text);
  return typeof number === "number" ? number : fail(`${shown(text)} is ${number}`);
}

/** What does not fit in 32 bits gives the lowest integer, as it does on x86. */
export function toInteger(number: number): number {
  return number > -2147483649 && number < 2147483648 ? number | 0 : -2147483648;
}

export function isTrue(value: Argument): boolean {
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return value !== 0;
  return toText(value) !== "false";
}
