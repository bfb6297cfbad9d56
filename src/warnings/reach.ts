// How sure it is that code is meant to run on the values that the analysis has seen there. The analysis
// enters every branch, also one that a program keeps for data of a sort that it never happens to make.
import { BOOLEAN, NONE, NUMBER } from "../commands/kinds.js";
import type { Flow } from "../lower/flow/flow.js";
import { isOperation } from "../lower/ir/nodes.js";
import type { Node } from "../lower/ir/types.js";

/** Behind a test that may tell sorts of data apart: of a tag, of a flag, or for an optional value. */
export const SELECTED = 0;
/** In a loop, or behind a test that says nothing of kinds. */
export const LIKELY = 1;
export const SURE = 2;

export type Reach = number;

/** A number that takes more values than this is a quantity, not a tag. */
const MAX_TAGS = 16;

function isQuantity(node: Node, flow: Flow): boolean {
  if (isOperation(node, "minus", "mul", "div", "mod")) return true;
  const value = flow.values.get(node);
  return value?.kinds === NUMBER && value.high - value.low > MAX_TAGS;
}

/** The reach behind a test of whether `node` gives NOVALUE. */
export function behindPresence(node: Node, flow: Flow): Reach {
  if (node.kind === "call") return SELECTED;
  if (node.kind === "operation" && node.name === "nonEmpty") {
    const [operand] = node.operands;
    if (flow.valueOf(operand).kinds & BOOLEAN) return behindTest(operand, flow);
    return isQuantity(operand, flow) ? LIKELY : SELECTED;
  }
  const { kinds } = flow.valueOf(node);
  return kinds & NONE && kinds !== NONE ? LIKELY : SELECTED;
}

export function behindTest(test: Node, flow: Flow): Reach {
  const [a, b] = test.operands;
  if (test.kind === "check" || test.kind === "assume") return behindTest(a, flow);
  if (test.kind === "is" || (test.kind === "constant" && test.value === true)) return SURE;
  switch (test.kind === "operation" && test.name) {
    case "not":
      return Math.min(LIKELY, behindTest(a, flow));
    case "and":
    case "or":
    case "xor":
      return Math.min(LIKELY, behindTest(a, flow), behindTest(b, flow));
    case "isNoValue":
      return behindPresence(a, flow);
    case "equal":
    case "unequal":
      return isQuantity(a, flow) || isQuantity(b, flow) ? LIKELY : SELECTED;
    case "less":
    case "atMost":
    case "greater":
    case "atLeast":
      return LIKELY;
    default:
      return SELECTED;
  }
}
