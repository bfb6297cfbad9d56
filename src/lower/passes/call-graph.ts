import type { Flow } from "../flow/flow.js";
import type { Routine } from "../ir/types.js";

/** Adds to each routine's set those of all that it may call, among the routines that have one. */
export function spreadToCallers<T>(
  sets: Map<Routine, Set<T>>,
  flow: Flow,
  add: (set: Set<T>, item: T) => void = (set, item) => {
    // Sets that have no bound of their own can grow with the square of a chain of calls.
    flow.schedule.spend(2);
    set.add(item);
  },
): void {
  const callers = new Map([...sets.keys()].map((routine): [Routine, Routine[]] => [routine, []]));
  for (const routine of sets.keys()) {
    for (const callee of flow.summaries.get(routine)?.callees ?? []) callers.get(callee)?.push(routine);
  }
  // Callees mostly come after their callers.
  const waiting = new Set([...sets.keys()].reverse());
  for (const callee of waiting) {
    waiting.delete(callee);
    for (const caller of callers.get(callee) ?? []) {
      const set = sets.get(caller) as Set<T>;
      const { size } = set;
      for (const item of sets.get(callee) ?? []) add(set, item);
      if (set.size > size) waiting.add(caller);
    }
  }
}
