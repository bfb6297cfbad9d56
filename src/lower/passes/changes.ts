// Which lists and maps a piece of code may reshape, through the routines that it calls too.
import type { Flow } from "../flow/flow.js";
import { type ListPlace, listsOf, type MapPlace, mapsOf } from "../flow/places.js";
import type { Value } from "../flow/value.js";
import { isOperation, walk } from "../ir/nodes.js";
import type { Node, Program, Routine } from "../ir/types.js";
import { spreadToCallers } from "./call-graph.js";

/** Leaked places may all be one another, so they count as one. */
export type Target = ListPlace | MapPlace | "leaked" | "everything";

/** A routine that reshapes more than this is taken to reshape everything. */
const MAX_TARGETS = 64;

export function targetsOf(value: Value): Target[] {
  return [...listsOf(value), ...mapsOf(value)].map((place) => (place.isLeaked ? "leaked" : place));
}

export class Changes {
  private readonly byRoutine = new Map<Routine, Set<Target>>();

  /** Only the `watched` targets are tracked. */
  constructor(
    { routines }: Program,
    private readonly flow: Flow,
    private readonly watched: Set<Target>,
  ) {
    for (const routine of routines) this.byRoutine.set(routine, this.madeBy(routine.body, routine));
    spreadToCallers(this.byRoutine, flow, (targets, target) => this.add(targets, [target]));
  }

  private add(targets: Set<Target>, more: Iterable<Target>): void {
    for (const target of more) {
      if (target === "everything" || this.watched.has(target))
        targets.add(targets.size < MAX_TARGETS ? target : "everything");
    }
  }

  /** Pushing at a list's tail does not count, as any loop over an array sees that. */
  madeBy(code: Node, routine: Routine): Set<Target> {
    const { flow } = this;
    const targets = new Set<Target>();
    walk(code, (node) => {
      const call = flow.calls.get(node);
      for (const callee of call?.callees ?? []) this.add(targets, this.byRoutine.get(callee) ?? []);
      if (call?.runsUnknown || node.kind === "interpret" || node.kind === "apply")
        this.add(targets, ["leaked"]);
      else if (node.kind === "set")
        this.add(targets, targetsOf(flow.summaries.get(routine)?.namespaces.value ?? flow.heap.unknown));
      else if (node.kind === "store" || isOperation(node, "pushHead", "popHead", "popTail", "minus")) {
        this.add(targets, targetsOf(flow.valueOf(node.operands[0])));
      }
    });
    // The interpreter may run any block that has leaked, but those reach only what has leaked too.
    return targets;
  }
}
