// What is known at one point of a routine. Branches share one state and undo their changes, so that a
// branch costs what it changes and not what the routine holds.
import type { Variable } from "../ir/types.js";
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
  /** Every key that has been set or rolled back, in order. */
  readonly touched: Key[] = [];

  get(key: Key): Value {
    return this.values.get(key) ?? NO_VALUE;
  }

  set(key: Key, value: Value): void {
    const old = this.get(key);
    if (old === value) return;
    this.trail.push([key, old]);
    this.touched.push(key);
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
    while (this.trail.length > mark) {
      const [key, old] = this.trail.pop() as [Key, Value];
      this.values.set(key, old);
      this.touched.push(key);
    }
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

/** The paths that leave a scope, joined as they come. Each costs what has changed since the one before. */
export class Meeting {
  private readonly mark: number;
  private joined: Changes | undefined;
  /** The keys that the first path left alone, which may therefore still be as they were at the start. */
  private readonly late: Key[] = [];
  private seen = 0;

  constructor(private readonly state: State) {
    this.mark = state.mark();
  }

  /** Adds the present state. Gives the work that this took. */
  add(): number {
    const { state, joined, seen } = this;
    this.seen = state.touched.length;
    if (!joined) {
      this.joined = state.changesSince(this.mark);
      return state.mark() - this.mark;
    }
    for (const key of state.touched.slice(seen)) {
      const earlier = joined.get(key);
      if (!earlier) this.late.push(key);
      joined.set(key, earlier ? join(earlier, state.get(key)) : state.get(key));
    }
    return this.seen - seen;
  }

  /** Goes on from where these paths and the `others` meet. */
  close(others: Changes[]): void {
    const { state, joined } = this;
    state.rollBack(this.mark);
    for (const key of this.late) joined?.set(key, join(state.get(key), joined.get(key) as Value));
    state.merge(joined ? [joined, ...others] : others);
  }
}
