// Stand-ins for a module. A bundler drops the source text, so the code that would quote it is reached only
// through `placeErrors`, and goes too.
import { decodeKeepingStrays } from "../shared/bytes.js";
import { fail } from "../shared/fault.js";
import { describeValue, widened } from "./checks.js";
import { quotingComplaint, quotingDivision } from "./handover.js";
import type { Value } from "./values.js";

export function wrongKind(value: Value, expected: string, operand = 0): never {
  return fail(
    quotingComplaint?.(value, expected, operand) ?? `${expected} is needed, not ${describeValue(value)}`,
    operand,
  );
}

export function wideDivisor(value: Value): bigint {
  return widened(value, 1) || fail(quotingDivision ?? "division by zero", 1);
}

/** It shows the start of the string as JavaScript would get that. */
export function describeString(bytes: string): string {
  return `"${decodeKeepingStrays(bytes.slice(0, 200))
    .replace(/(?<=.{40}).+/su, "...")
    .replaceAll("\n", "\\n")}"`;
}
