// What is known at one point of a routine. Branches share one state and undo their changes, so that a
// branch costs what it changes and not what the routine holds.
import type { Variable } from "../ir.js";
import { join, NO_VALUE, type Value } from "./value.js";

/** The origins of the cursor are kept under this key. */
export const CURSOR = Symbol("cursor");

/** A string stands for a name in the namespace, and holds NOVALUE unless that name has been set. */
export type Key = Variable | string | typeof CURSOR;

export type Changes = Map<Key, Value>;

export class State {
  /** No path gets here, so nothing here counts where paths meet. */
  isDead = false;
  private readonly values = new Map<Key, Value>();
  private readonly trail: [Key, Value][] = [];

  get(key: Key): Value {
    return this.values.get(key) ?? NO_VALUE;
  }

  set(key: Key, value: Value): void {
    const old = this.get(key);
    if (old === value) return;
    this.trail.push([key, old]);
    this.values.set(key, value);
  }

  mark(): number {
    return this.trail.length;
  }

  changesSince(mark: number): Changes {
    const changes: Changes = new Map();
    for (let at = mark; at < this.trail.length; at++)
      changes.set(this.trail[at][0], this.get(this.trail[at][0]));
    return changes;
  }

  rollBack(mark: number): void {
    while (this.trail.length > mark) this.values.set(...(this.trail.pop() as [Key, Value]));
  }

  /** Goes on from where these paths meet. Each is given by its changes to the present state. */
  merge(paths: Changes[]): void {
    const met = new Map<Key, { value: Value; paths: number }>();
    for (const changes of paths) {
      for (const [key, value] of changes) {
        const seen = met.get(key);
        met.set(key, { value: seen ? join(seen.value, value) : value, paths: (seen?.paths ?? 0) + 1 });
      }
    }
    for (const [key, seen] of met)
      this.set(key, seen.paths < paths.length ? join(this.get(key), seen.value) : seen.value);
    this.isDead = paths.length === 0;
  }
}
