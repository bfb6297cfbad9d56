// Removes what cannot run: the arm of a test that the compiler put in and the analysis has decided, and
// statements after a jump.

import type { Flow } from "../../flow/flow.js";
import { dropUnreachable, isPure } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Program } from "../../ir/types.js";

function after(first: Node, then: Node): Node {
  return isPure(first) ? then : ir.sequence(first.at, [first, then]);
}

export function prune(program: Program, flow: Flow): void {
  ir.rewriteAll(program, (node) => {
    const [first] = node.operands;
    if (node.kind === "assume") return first;
    dropUnreachable(node);
    const answer = node.kind === "hasName" || node.kind === "hasKey" ? flow.valueOf(node).truth : undefined;
    if (answer !== undefined)
      return node.operands.reduceRight((then, operand) => after(operand, then), ir.constant(node.at, answer));
    const truth = node.kind === "if" ? flow.valueOf(first).truth : undefined;
    return truth === undefined ? undefined : after(first, node.operands[truth ? 1 : 2]);
  });
}
