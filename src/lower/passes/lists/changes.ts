// Which lists and maps a piece of code may reshape, through the routines that it calls too.
import type { Flow } from "../../flow/flow.js";
import { type ListPlace, listsOf, type MapPlace, mapsOf } from "../../flow/places.js";
import type { Value } from "../../flow/value.js";
import { changes, TRAITS } from "../../ir/effects.js";
import { isOperation, walk } from "../../ir/nodes.js";
import type { Node, Program, Routine } from "../../ir/types.js";
import { BoundedSet, spreadToCallers } from "../calls/call-graph.js";

/** Leaked places may all be one another, so they count as one. */
export type Target = ListPlace | MapPlace | "leaked";

function asTargets(places: (ListPlace | MapPlace)[]): Target[] {
  return places.map((place) => (place.isLeaked ? "leaked" : place));
}

export function targetsOf(value: Value): Target[] {
  return asTargets([...listsOf(value), ...mapsOf(value)]);
}

export class Changes {
  private readonly byRoutine = new Map<Routine, BoundedSet<Target>>();

  /** Only the `watched` targets are tracked. */
  constructor(
    { routines }: Program,
    private readonly flow: Flow,
    private readonly watched: Set<Target>,
  ) {
    if (watched.size === 0) return;
    for (const routine of routines) this.byRoutine.set(routine, this.madeBy(routine.body, routine));
    spreadToCallers(this.byRoutine, flow);
  }

  /** The interpreter may run any block that has leaked, but those reach only what has leaked too. */
  private changedBy(node: Node, routine: Routine): Target[] {
    const { flow } = this;
    if (node.kind === "set") return asTargets(flow.namespacesOf(routine, node));
    if (node.kind !== "store" && node.kind !== "operation")
      return mayRunUnknown(node, flow) ? ["leaked"] : [];
    // Any loop over an array sees a push at its tail.
    if (!changes(node) || isOperation(node, "pushTail", "show", "showClassic")) return [];
    const containers = node.kind === "store" || isOperation(node, "pushHead") ? 1 : Infinity;
    return node.operands.slice(0, containers).flatMap((operand) => targetsOf(flow.valueOf(operand)));
  }

  madeBy(code: Node, routine: Routine): BoundedSet<Target> {
    const targets = new BoundedSet<Target>(this.flow.limits.targets);
    walk(code, (node) => {
      for (const callee of this.flow.callOf(node)?.callees ?? []) {
        const inner = this.byRoutine.get(callee);
        if (inner) targets.addAll(inner);
      }
      for (const target of this.changedBy(node, routine)) if (this.watched.has(target)) targets.add(target);
    });
    return targets;
  }
}

function mayRunUnknown(node: Node, flow: Flow): boolean {
  return TRAITS[node.kind].effect === "anything" && (flow.callOf(node)?.runsUnknown ?? true);
}
