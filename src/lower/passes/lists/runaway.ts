// A plain `push` checks nothing, and V8 ends the process when an array outgrows it. So a push keeps its
// check inside a loop that has no end in sight.
import { LONGEST_LIST } from "../../../../runtime/cy/values.js";
import type { Flow } from "../../flow/flow.js";
import { listsOf } from "../../flow/places.js";
import { hasWayOut } from "../../ir/effects.js";
import { isOperation, some, walk } from "../../ir/nodes.js";
import type { Node } from "../../ir/types.js";

function mayRunAway(node: Node, flow: Flow): boolean {
  if (node.kind === "repeat") return !hasWayOut(node);
  const subject = flow.valueOf(node.operands[0]);
  const lists = listsOf(subject);
  if (lists.length === 0)
    return subject.low <= subject.high && Math.max(subject.low, -subject.high) > LONGEST_LIST;
  const lengthens = (part: Node): boolean =>
    isOperation(part, "pushTail") &&
    listsOf(flow.valueOf(part.operands[0])).some((list) => lists.includes(list));
  return some(node.operands[1], lengthens);
}

export function runawayPushes(loops: Node[], flow: Flow): Set<Node> {
  const pushes = new Set<Node>();
  const repeated = new Set(loops.filter((loop) => mayRunAway(loop, flow)));
  for (const code of repeated) {
    walk(code, (node) => {
      if (isOperation(node, "pushTail")) pushes.add(node);
      for (const { body } of flow.callOf(node)?.callees ?? []) repeated.add(body);
    });
  }
  return pushes;
}
