// Whether a node can be written as one JavaScript expression.
import { isPure, isQuiet, TRAITS } from "../../lower/ir/effects.js";
import type { Invoke, Node } from "../../lower/ir/types.js";
import { lineOf } from "../../source/file.js";

/** Whether passing the arguments in the order of the parameters could change what they do. */
export function reordersArguments({ names, signature, operands }: Invoke): boolean {
  const order = signature.names.filter((name) => names.includes(name));
  if (order.every((name, index) => name === names[index])) return false;
  // An argument may rely on a check in an earlier one.
  const computed = operands.filter((operand) => operand.operands.length > 0);
  return !operands.every(isQuiet) || (computed.length > 1 && !computed.every(isPure));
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
  if (node.kind === "invoke" && reordersArguments(node)) return false;
  const isCalledByName = (node.kind === "call" || node.kind === "invoke") && node.target;
  return (!isCalledByName || operands[0].kind === "block") && operands.every(isExpression);
}
