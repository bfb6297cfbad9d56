import type { Flow } from "../../flow/flow.js";
import type { Routine } from "../../ir/types.js";

/** A set that stands for everything once it has grown past its bound, which keeps its cost linear. */
export class BoundedSet<T> {
  private items: Set<T> | undefined = new Set();

  constructor(private readonly most: number) {}

  has(item: T): boolean {
    return this.items?.has(item) ?? true;
  }

  add(item: T): void {
    if (this.items && this.items.add(item).size > this.most) this.items = undefined;
  }

  /** Gives whether this set has grown. */
  addAll({ items: others }: BoundedSet<T>): boolean {
    const size = this.items?.size;
    if (!others) this.items = undefined;
    for (const item of others ?? []) this.add(item);
    return this.items?.size !== size;
  }
}

/** Adds to each routine's set those of all that it may call. */
export function spreadToCallers<T>(sets: Map<Routine, BoundedSet<T>>, flow: Flow): void {
  const callers = new Map([...sets.keys()].map((routine): [Routine, Routine[]] => [routine, []]));
  for (const routine of sets.keys()) {
    for (const callee of flow.summaries.get(routine)?.callees ?? []) callers.get(callee)?.push(routine);
  }
  // Callees mostly come after their callers.
  const waiting = new Set([...sets.keys()].reverse());
  for (const callee of waiting) {
    waiting.delete(callee);
    const set = sets.get(callee) as BoundedSet<T>;
    for (const caller of callers.get(callee) ?? []) if (sets.get(caller)?.addAll(set)) waiting.add(caller);
  }
}
