// A literal format becomes a template literal, and the usual printf formats become string methods.
import type * as js from "estree";
import { type Conversion, parsePrintf } from "../../../runtime/cy/printf.js";
import type { Format } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import type { Writer } from "./writer.js";

/** Undefined for the rarer conversions, which are left to the runtime. */
function convert(
  w: Writer,
  { flags, width, precision, bits, letter }: Conversion,
  value: js.Expression,
): js.Expression | undefined {
  const isSigned = letter === "d" || letter === "i";
  if (
    precision !== undefined ||
    width > 1000 ||
    !["", "-", isSigned || letter === "c" ? "" : "0"].includes(flags)
  )
    return undefined;
  let text: js.Expression;
  if (letter === "c") text = w.helper("character", value);
  else if (isSigned && bits >= 32) {
    const number = bits === 32 ? w.helper("int32", value) : value;
    text = width > 0 ? b.call(b.id("String"), [number]) : number;
  } else if (letter === "x" && bits === 32) text = w.helper("hex32", value);
  else return undefined;
  if (width === 0) return text;
  return b.method(text, flags === "-" ? "padEnd" : "padStart", [
    b.literal(width),
    ...(flags === "0" ? [b.literal("0")] : []),
  ]);
}

function printfParts(
  w: Writer,
  printf: string,
  value: js.Expression,
): (string | js.Expression)[] | undefined {
  const parts = parsePrintf(printf)?.map((part) =>
    typeof part === "string" ? part : convert(w, part, value),
  );
  const isComplete =
    parts?.every((part) => part !== undefined) && parts.some((part) => typeof part !== "string");
  return isComplete ? (parts as (string | js.Expression)[]) : undefined;
}

export function format(w: Writer, { at, parts }: Format, values: js.Expression[]): js.Expression {
  let next = 0;
  const pieces = parts.flatMap((part) => {
    if (typeof part === "string") return part;
    const value = values[next++];
    if (part.printf === undefined) return value;
    return (
      (part.isNumber ? printfParts(w, part.printf, value) : undefined) ??
      b.from(at, w.helper("printf", b.literal(part.printf), value), { operands: [part.culprit] })
    );
  });
  const [sole] = pieces;
  // A printf format gives a string already, unless it is a bare `%d`.
  const isText = typeof parts[0] === "object" && /[cx]$/.test(parts[0].printf ?? "");
  if (pieces.length === 1 && typeof sole !== "string" && isText) return sole;
  return values.length > 0 ? b.template(pieces) : b.literal(pieces.join(""));
}
