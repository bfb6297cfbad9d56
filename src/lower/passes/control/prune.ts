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
    const { kind, operands } = node;
    if (kind === "assume") return operands[0];
    dropUnreachable(node);
    const answer = kind === "hasName" || kind === "hasKey" ? flow.valueOf(node).truth : undefined;
    if (answer !== undefined)
      return operands.reduceRight((then, operand) => after(operand, then), ir.constant(node.at, answer));
    const truth = kind === "if" ? flow.valueOf(operands[0]).truth : undefined;
    return truth === undefined ? undefined : after(operands[0], operands[truth ? 1 : 2]);
  });
}
