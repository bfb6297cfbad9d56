// Lists, and the standard words that only take a value.
import type { Expression } from "estree";
import * as b from "../../../codegen/js/builders.js";
import type { Range } from "../../../source/file.js";
import type { Recursion } from "../../recursion.js";
import { listKinds } from "../lower/facts.js";
import { FULL_LIST, GAPPED_LIST, isOnly, LIST, type Node, type NodeOf, SCALAR, STRING } from "../lower/ir.js";
import { type Context, checked } from "./context.js";
import { value, values } from "./nodes.js";

/** Engines compile a template as a chain of additions, which must not be very long. */
const MAX_TEMPLATE_PARTS = 100;

export function* listValue(at: Range, items: Node[], cx: Context): Recursion<Expression> {
  const array = b.from(at, b.array(yield* values(items, cx)));
  return listKinds(items) & GAPPED_LIST ? cx.helper(at, "makeList", [array]) : array;
}

function* textValue(at: Range, node: Node, cx: Context): Recursion<Expression> {
  if (node.type !== "list") {
    const printed = yield* value(node, cx);
    return isOnly(node.kinds, STRING) ? printed : cx.helper(at, "textOf", [printed], node.range);
  }
  const parts = yield* values(node.nodes, cx);
  if (parts.length > MAX_TEMPLATE_PARTS || !node.nodes.every(({ kinds }) => isOnly(kinds, SCALAR))) {
    return cx.helper(at, "textOf", [b.array(parts)], node.range);
  }
  return b.template(parts.map((part) => (part.type === "Literal" ? String(part.value) : part)));
}

export function* wordValue(
  node: NodeOf<"print" | "printcode" | "size" | "sum">,
  cx: Context,
): Recursion<Expression> {
  const { at } = node;
  if (node.type === "printcode") return cx.helper(at, "printOutline", [b.literal(node.outline)]);
  const { operand } = node;
  if (node.type === "print") return cx.helper(at, "printLine", [yield* textValue(at, operand, cx)]);
  const list = checked(cx, at, operand, yield* value(operand, cx), [LIST, "asList"]);
  if (node.type === "size" && isOnly(operand.kinds & LIST, FULL_LIST)) return b.member(list, "length");
  return cx.helper(at, node.type === "size" ? "sizeOf" : "sumOf", [list], operand.range);
}
