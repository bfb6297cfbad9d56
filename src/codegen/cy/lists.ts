// The commands on what is known to be a list.
import type * as js from "estree";
import { isOperation, walk } from "../../lower/ir/nodes.js";
import type { Building, Operation } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import type { Writer } from "./writer.js";

/** `.. L - $ L 1` counts from the end. */
function fromEnd({ operands: [list, index] }: Operation): number | undefined {
  const [size, count] = index.operands;
  if (!isOperation(index, "minus") || !isOperation(size, "sizeOf") || count.kind !== "constant")
    return undefined;
  const [one, other] = [list.kind === "check" ? list.operands[0] : list, size.operands[0]];
  const isSameList = one.kind === "local" && other.kind === "local" && one.variable === other.variable;
  return isSameList && typeof count.value === "number" && count.value > 0 ? count.value : undefined;
}

function guardedStep(w: Writer, node: Operation, list: js.Expression, index: js.Expression): js.Expression {
  const count = fromEnd(node);
  if (count === undefined) return w.helper("itemAt", list, index);
  const last = b.method(list, "at", [b.literal(-count)]);
  walk(node.operands[1], ({ at }) => void b.alsoFrom(at, last));
  return last;
}

export function onLists(
  w: Writer,
  node: Operation,
  [list, other]: js.Expression[],
): js.Expression | undefined {
  const { name, isNative, isGuarded } = node;
  switch (name) {
    case "plus":
      return w.helper("joinLists", list, other);
    case "minus":
      return w.helper("removeAt", list, other);
    case "sizeOf":
      return isNative ? b.member(list, "length") : w.helper("lengthOf", list);
    case "step":
      if (isNative) return isGuarded ? guardedStep(w, node, list, other) : b.member(list, other);
      return other.type === "Literal" && other.value === 0
        ? w.helper("firstOf", list)
        : w.helper("elementAt", list, other);
    case "pushTail": {
      const push = b.method(list, "push", [other]);
      return isNative ? b.unary("void", push) : w.helper("checkListSize", push);
    }
    case "popTail":
      return isNative ? b.method(list, "pop", []) : undefined;
    case "contains":
      return isNative ? b.method(list, "includes", [other]) : undefined;
    default:
      return undefined;
  }
}

export function building({ at, action }: Building, [first, index, value]: js.Expression[]): js.Expression {
  if (action === "room") return b.construct(b.id("Array"), [first]);
  const effect = action === "put" ? b.assign(b.member(first, index), value) : b.method(first, "reverse", []);
  return b.unary("void", b.from(at, effect));
}
