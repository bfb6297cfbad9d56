// Ranges at work: arithmetic that cannot leave the safe integers needs no check, and a count whose
// sign is known makes a plain `for` loop.
import type { PlainName } from "../../../commands/commands.js";
import { NUMBER } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { COUNTED, excludesZero, isEmpty, isSafe, magnitude } from "../../flow/interval.js";
import type { Value } from "../../flow/value.js";
import { walkAll } from "../../ir/nodes.js";
import type { Node, Operation, Program, Walk } from "../../ir/types.js";
import { ARITHMETIC, requireKinds } from "../kinds/checks.js";

/** Arithmetic on numbers that this pass has not found safe. With `name`, only that command. */
export function isUnsafe(node: Node, name?: PlainName): node is Operation {
  if (node.kind !== "operation" || node.on !== NUMBER || node.safe) return false;
  return name ? node.name === name : ARITHMETIC.includes(node.name);
}

function safety(node: Operation, flow: Flow): Operation["safe"] {
  const [a, b, result] = [...node.operands, node].map((each) => flow.valueOf(each));
  if (![a, b, result].every((value) => isSafe(value) && !isEmpty(value))) return undefined;
  if ((node.name === "div" || node.name === "mod") && !excludesZero(b)) return undefined;
  // JavaScript's `%` is slow past 32 bits, where a counter hardly gets.
  return node.name === "mod" && magnitude(a) > 2 ** 32 && magnitude(a) !== COUNTED ? "operands" : "result";
}

function countWalk(count: Value): Walk {
  if (count.low >= 0) return "upward";
  return count.high <= 0 && isSafe(count) ? "downward" : "count";
}

export function useRanges(program: Program, flow: Flow): void {
  walkAll(program, (node) => {
    if (node.kind === "loop") {
      const subject = flow.valueOf(node.operands[0]);
      if (subject.kinds === NUMBER) node.walk = countWalk(subject);
    } else if (isUnsafe(node)) {
      const safe = safety(node, flow);
      if (safe && requireKinds(node, [NUMBER, NUMBER], flow)) node.safe = safe;
    }
  });
}
