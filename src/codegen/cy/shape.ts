// Whether a node can be written as one JavaScript expression.
import { isPure, isQuiet, TRAITS } from "../../lower/ir/effects.js";
import { isOperation } from "../../lower/ir/nodes.js";
import type { Invoke, MapLiteral, Node } from "../../lower/ir/types.js";
import { lineOf } from "../../source/file.js";

/** Whether arguments in the order of the parameters, or entries in that of their shape, could do something else. */
export function reordersOperands(node: Invoke | MapLiteral): boolean {
  const [names, all = names] =
    node.kind === "map" ? [node.keys, node.shape?.keys] : [node.names, node.signature.names];
  if (
    all === names ||
    all.filter((name) => names.includes(name)).every((name, index) => name === names[index])
  )
    return false;
  // An operand may rely on a check in an earlier one.
  const computed = node.operands.filter(({ operands }) => operands.length > 0);
  return !node.operands.every(isQuiet) || (computed.length > 1 && !computed.every(isPure));
}

/** A `.|` that `??` can serve only once its second operand has been checked. */
export function hasCheckedFallback(node: Node): boolean {
  return isOperation(node, "orElse") && !isPure(node.operands[1]) && isQuiet(node);
}

/** A statement on a line of its own stays a statement, so that a debugger can stop there. */
function staysInline(arm: Node, condition: Node): boolean {
  const mark = arm.statement;
  return (
    !mark ||
    (mark.comments.length + mark.closingComments.length === 0 && lineOf(mark.at) === lineOf(condition.at))
  );
}

export function isExpression(node: Node): boolean {
  const { operands } = node;
  if (node.kind === "sequence" && operands.length === 1) return isExpression(operands[0]);
  if (TRAITS[node.kind].isStatement) return false;
  if (node.kind === "if" && !(staysInline(operands[1], node) && staysInline(operands[2], node))) return false;
  if (((node.kind === "invoke" || node.kind === "map") && reordersOperands(node)) || hasCheckedFallback(node))
    return false;
  const isCalledByName = (node.kind === "call" || node.kind === "invoke") && node.target;
  return (!isCalledByName || operands[0].kind === "block") && operands.every(isExpression);
}
