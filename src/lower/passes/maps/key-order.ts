// A loop visits a map's keys in order, and to sort them can take longer than the loop. That is spared where the
// keys are known, or where nothing can tell their order.
import { LIST, MAP } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { type MapPlace, mapsOf } from "../../flow/places.js";
import { joinAll } from "../../flow/value.js";
import { isPure } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Loop, Node, Program, Routine, Variable } from "../../ir/types.js";

/** Whether each pass touches only its own key and cannot fail, as in a copy: `~ from { = to.._ from.._ }`. */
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

/** The keys of a record that never gains or loses one, as a list. */
function fixedKeys({ operands: [subject], table }: Loop, flow: Flow): Node | undefined {
  const places = mapsOf(flow.valueOf(subject));
  const { strings } = joinAll(places.map(({ keys }) => keys.value));
  const isFixed = strings?.every((key) => places.every((place) => place.alwaysHas(key)));
  if (table || !strings || !isFixed || !isPure(subject)) return undefined;
  const { at } = subject;
  return { kind: "list", at, operands: strings.toSorted().map((key) => ir.constant(at, key)) };
}

export function spareSorting({ routines }: Program, flow: Flow): void {
  for (const routine of routines) {
    ir.walk(routine.body, (node) => {
      if (node.kind !== "loop" || (node.walk !== "keys" && node.walk !== "liveKeys")) return;
      const { variable, publishes, givesNumbers } = node;
      const keys = fixedKeys(node, flow);
      if (keys) {
        node.operands[0] = keys;
        node.walk = "array";
      } else if (variable && !publishes && !givesNumbers && isOrderUnseen(node, variable, routine, flow))
        node.walk = "unsortedKeys";
    });
  }
}
