// Removes what cannot run: the arm of a test that the compiler put in and the analysis has decided, and
// statements after a jump.
import { dropUnreachable, isPure } from "../effects.js";
import type { Flow } from "../flow/flow.js";
import type { Node, Program } from "../ir.js";
import * as ir from "../nodes.js";

function after(first: Node, then: Node): Node {
  return isPure(first) ? then : ir.sequence(first.at, [first, then]);
}

export function prune(program: Program, flow: Flow): void {
  ir.rewriteAll(program, (node) => {
    const [first] = node.operands;
    if (node.kind === "assume") return first;
    dropUnreachable(node);
    const truth = node.kind === "if" ? flow.valueOf(first).truth : undefined;
    return truth === undefined ? undefined : after(first, node.operands[truth ? 1 : 2]);
  });
}
