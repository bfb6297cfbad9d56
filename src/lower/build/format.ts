import { holeFault } from "../../../runtime/cy/wordings.js";
import { formatParts, type Hole } from "../../../runtime/cy/words.js";
import type { Application } from "../../parse/ast.js";
import type { StringToken } from "../../parse/tokens.js";
import { type Range, textOf } from "../../source/file.js";
import * as ir from "../ir/nodes.js";
import type { FormatPart, Node } from "../ir/types.js";
import { lowerChecked } from "./expression.js";
import type { Context } from "./lowering.js";
import { lowerPath } from "./path.js";

/** Each part of a literal format, and for a hole where its symbol stands in the source. */
export function placedParts(token: StringToken): (string | [Hole, Range])[] {
  // Offsets in the value count bytes, so the holes are found again in the source's own text.
  const written = formatParts(textOf(token).slice(1, -1)).filter((part) => typeof part !== "string");
  let next = 0;
  return formatParts(token.value).map((part) => {
    if (typeof part === "string") return part;
    const { start = -3, symbol = "" } = written[next++] ?? {};
    const from = token.start + start + 3;
    return [part, symbol === "" ? token : token.source.range(from, from + symbol.length)];
  });
}

export function lowerFormat({ token: at, operands: [format] }: Application, context: Context): Node {
  if (format.token.kind !== "string")
    return ir.simple("fill", at, lowerChecked(at, "asString", format, context));
  const operands: Node[] = [];
  const parts = placedParts(format.token).map((part): FormatPart => {
    if (typeof part === "string") return part;
    const [{ symbol, printf, closed }, culprit] = part;
    const fault = holeFault(symbol, closed);
    if (fault) operands.push(ir.fail(at, fault, culprit));
    else if (symbol === "_?") operands.push(ir.operation(culprit, "random", []));
    else operands.push(ir.check(at, "asText", lowerPath(symbol, culprit), culprit));
    return { printf, culprit };
  });
  return { kind: "format", at, operands, parts };
}
