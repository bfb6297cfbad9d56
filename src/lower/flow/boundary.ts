// What passes between a module and JavaScript. All that comes in is unknown. What goes out is only looked
// at, as it is copied; but a block goes out as itself, and so leaks, or its general copy does.
import type { Entry, Node, Publish } from "../ir/types.js";
import type { Heap } from "./heap.js";
import { BlockRef, ListPlace, listsOf, MapPlace, mapsOf } from "./places.js";
import type { Point } from "./point.js";
import { joinAll, NO_VALUE, ofRef, type Value } from "./value.js";

function leakBlock(heap: Heap, ref: BlockRef): void {
  heap.leak(ref.block?.general ? heap.block(ref.block.general) : ofRef(ref));
}

/** The runtime copies `value` with its general functions for lists and maps. */
function send({ flow: { heap, schedule } }: Point, node: Node, value: Value): void {
  heap.inspected.set(node, value);
  const reached = new Set(value.refs);
  for (const ref of reached) {
    if (ref instanceof BlockRef) leakBlock(heap, ref);
    const contents =
      ref instanceof MapPlace ? ref.values : ref instanceof ListPlace ? ref.elements : undefined;
    const { refs = [] } = contents?.read() ?? {};
    schedule.spend(1 + refs.length);
    for (const held of refs) reached.add(held);
  }
}

/** An entry runs at any time after the top level, and changes nothing that another entry relies on. */
export function analyseEntry(point: Point, node: Entry, evaluate: (node: Node) => Value): Value {
  const mark = point.state.mark();
  point.forgetAll();
  point.setCursor(node, NO_VALUE);
  send(point, node, evaluate(node.operands[0]));
  point.state.rollBack(mark);
  return NO_VALUE;
}

/** Each call from JavaScript gets the top level's own lists and maps, so those leak. */
export function analysePublish(point: Point, node: Publish, operands: Value[]): Value {
  const { heap } = point.flow;
  if (node.isSurvey) return NO_VALUE;
  send(point, node, joinAll(operands));
  for (const namespace of mapsOf(operands[0])) {
    const held = namespace.values.read();
    heap.leak(joinAll([...listsOf(held), ...mapsOf(held)].map(ofRef)));
  }
  return NO_VALUE;
}
