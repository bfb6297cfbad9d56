// Formats that are literals. That of a `%%` becomes a template literal, the usual printf formats become string
// methods, and that of a `<<` or `>>` chooses the function to call.
import type * as js from "estree";
import { type Conversion, parsePrintf } from "../../../runtime/cy/printf.js";
import { numberWidth } from "../../../runtime/cy/words.js";
import type { Builder, Format, Node } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { operandsOf } from "./expressions.js";
import type { Writer } from "./writer.js";

/** Undefined for the rarer conversions, which are left to the runtime. */
function convert(
  w: Writer,
  { flags, width, precision, bits, letter }: Conversion,
  value: js.Expression,
): js.Expression | undefined {
  if (precision !== undefined || width > 1000 || !["", "-", "0"].includes(flags)) return undefined;
  const withZeros = flags === "0" && width > 0;
  let text: js.Expression;
  if (letter === "c" && !withZeros) text = w.helper("character", value);
  else if ((letter === "d" || letter === "i") && bits >= 32) {
    const number = bits === 32 ? w.helper("int32", value) : value;
    if (withZeros) return w.helper("zeroPadded", number, b.literal(width));
    text = width > 0 ? b.call(b.id("String"), [number]) : number;
  } else if (letter === "x" && bits === 32) {
    if (withZeros) return w.helper("hex32", value, b.literal(width));
    text = w.helper("hex32", value);
  } else return undefined;
  return width === 0 ? text : b.method(text, flags === "-" ? "padEnd" : "padStart", [b.literal(width)]);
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

function isByte(piece: Node): boolean {
  const [part, ...more] = piece.kind === "format" ? piece.parts : [];
  return more.length === 0 && typeof part === "object" && part.printf === "%c" && part.isNumber === true;
}

export function builder(w: Writer, { action, operands }: Builder): js.Expression {
  const nodes = operands.map((operand, index) =>
    index > 0 && isByte(operand) ? operand.operands[0] : operand,
  );
  const values = operandsOf(w, nodes);
  if (action === "start") return b.construct(w.module.linker.use("TextBuilder"), values);
  if (action !== "add") return b.method(values[0], action, []);
  const add = (built: js.Expression, piece: js.Expression, index: number): js.Expression =>
    nodes[index] === operands[index]
      ? b.method(built, "add", [piece])
      : b.from(operands[index].at, b.method(built, "addByte", [piece]));
  return b.unary("void", values.reduce(add));
}

const TRANSFERS = {
  read: { ln: "readLine", str: "readRest", byte: "readByte", number: "readNumber" },
  write: { ln: "writeLine", str: "writeText", byte: "writeByte", number: "writeNumber" },
} as const;

/** The runtime's functions that read. */
export const READERS = ["read", "scanLine", ...Object.values(TRANSFERS.read)] as const;

/** A `<<` or `>>`. Undefined unless its format is a literal, and a right one. */
export function transfer(
  w: Writer,
  name: "read" | "write",
  [stream, form, ...value]: js.Expression[],
  isBorrowed = false,
): js.Expression | undefined {
  const text = form.type === "Literal" && typeof form.value === "string" ? form.value : undefined;
  const helpers = TRANSFERS[name];
  if (text === "ln" && isBorrowed) return w.helper("scanLine", stream);
  if (text === "ln" || text === "str") return w.helper(helpers[text], stream, ...value);
  const width = numberWidth(text);
  if (width === 1) return w.helper(helpers.byte, stream, ...value);
  return width ? w.helper(helpers.number, stream, ...value, b.literal(width)) : undefined;
}
