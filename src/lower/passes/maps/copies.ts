// CY has no command that copies a map, so a loop does: `~ from { = to.._ from.._ }`. Where each pass touches only
// its own key and cannot fail, nothing can tell the order of the passes, and the keys need no sorting.
import { LIST, MAP } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { type MapPlace, mapsOf } from "../../flow/places.js";
import { isPure } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Loop, Node, Program, Routine, Variable } from "../../ir/types.js";

function isOrderUnseen(loop: Loop, key: Variable, routine: Routine, flow: Flow): boolean {
  const written = new Set<MapPlace>();
  /** The maps that a pass reads under another key than its own, or as a whole. */
  const shared: MapPlace[] = [];
  const isValue = (node: Node): boolean => {
    const { kind, operands } = node;
    if (kind === "get") shared.push(...flow.namespacesOf(routine, node));
    else if (kind === "operation") {
      const isOwn = node.name === "step" && node.on === MAP && ir.isRead(operands[1], key);
      if (!isOwn && node.on !== LIST) shared.push(...operands.flatMap((each) => mapsOf(flow.valueOf(each))));
    } else if (kind !== "constant" && kind !== "local" && kind !== "list") return false;
    return operands.every(isValue);
  };
  const isPureValue = (node: Node): boolean => isPure(node) && isValue(node);
  const isStep = (node: Node): boolean => {
    const [first, ...rest] = node.operands;
    if (node.kind === "constant" || node.kind === "sequence") return node.operands.every(isStep);
    if (node.kind === "if") return isPureValue(first) && rest.every(isStep);
    if (node.kind !== "store" || node.isNew || !ir.isRead(rest[0], key)) return false;
    for (const place of mapsOf(flow.valueOf(first))) written.add(place);
    return node.operands.every(isPureValue);
  };
  if (!isStep(loop.operands[1])) return false;
  // Leaked maps may all be one another.
  const hasLeaked = [...written, ...shared].some(({ isLeaked }) => isLeaked);
  return !shared.some((place) => hasLeaked || written.has(place));
}

export function copyUnsorted({ routines }: Program, flow: Flow): void {
  for (const routine of routines) {
    ir.walk(routine.body, (node) => {
      if (node.kind !== "loop" || (node.walk !== "keys" && node.walk !== "liveKeys")) return;
      if (
        node.variable &&
        !node.publishes &&
        !node.givesNumbers &&
        isOrderUnseen(node, node.variable, routine, flow)
      )
        node.walk = "unsortedKeys";
    });
  }
}
