// Powers and hashes modulo a prime multiply past 2^53, only to take a remainder. The runtime can find that
// remainder without making the product, which would be a BigInt.
import { NUMBER } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { walkAll } from "../../ir/nodes.js";
import type { Node, Operation, Program } from "../../ir/types.js";
import { requireKinds } from "../kinds/checks.js";
import { isUnsafe } from "./ranges.js";

/** Above this, the runtime needs the BigInt after all. */
const LARGEST_MODULUS = 2 ** 31;

/** The form of `dividend`, and its steps. */
function fusable(dividend: Node): [NonNullable<Operation["fused"]>, Operation[]] | undefined {
  const [first, second] = dividend.operands;
  if (isUnsafe(dividend, "mul")) return ["mulMod", [dividend]];
  if (!isUnsafe(dividend, "plus")) return undefined;
  if (isUnsafe(first, "mul")) return ["mulAddMod", [first, dividend]];
  return isUnsafe(second, "mul") ? ["addMulMod", [second, dividend]] : undefined;
}

export function fuseRemainders(program: Program, flow: Flow): void {
  if (!flow.commands.has("mod")) return;
  walkAll(program, (node) => {
    if (!isUnsafe(node, "mod") || flow.valueOf(node.operands[1]).low > LARGEST_MODULUS) return;
    const [form, steps] = fusable(node.operands[0]) ?? [];
    // Once its operands are numbers a step cannot fail, so it may wait for the modulus.
    if (steps?.every((step) => requireKinds(step, [NUMBER, NUMBER], flow))) node.fused = form;
  });
}
