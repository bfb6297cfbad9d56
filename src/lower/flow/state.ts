// What is known at one point of a routine. Branches share one state and undo their changes, so that a
// branch costs what it changes and not what the routine holds.
import type { Variable } from "../ir/types.js";
import { type CURSOR, common, type Facts, NO_FACTS } from "./facts.js";
import { join, type Value } from "./value.js";

/** The keys of where the cursor was last set, and of the maps that the namespace may be. */
export const ORIGINS = Symbol("origins");
export const NAMESPACE = Symbol("namespace");

/** A string is a name in the namespace. */
export type Key = Variable | string | typeof CURSOR | typeof ORIGINS | typeof NAMESPACE;

/** Where one path has got to, as its differences from an earlier state. */
export interface Outcome {
  changes: Map<Key, Value>;
  facts: Facts;
}

export interface Mark {
  trail: number;
  facts: Facts;
  isDead: boolean;
}

interface Change {
  key: Key;
  old: Value | undefined;
}

export class State {
  /** No path gets here, so nothing here counts where paths meet. */
  isDead = false;
  facts = NO_FACTS;
  /** Every key that has been set or rolled back, in order. */
  readonly touched: Key[] = [];
  private readonly values = new Map<Key, Value | undefined>();
  private readonly trail: Change[] = [];

  /** `atStart` gives what a key holds where the routine starts. */
  constructor(private readonly atStart: (key: Key) => Value) {}

  get(key: Key): Value {
    return this.values.get(key) ?? this.atStart(key);
  }

  set(key: Key, value: Value): void {
    const old = this.values.get(key);
    if (old === value) return;
    this.trail.push({ key, old });
    this.touched.push(key);
    this.values.set(key, value);
  }

  mark(): Mark {
    return { trail: this.trail.length, facts: this.facts, isDead: this.isDead };
  }

  /** Undefined if no path gets here. */
  since({ trail }: Mark): Outcome | undefined {
    if (this.isDead) return undefined;
    const changes = new Map<Key, Value>();
    for (let at = trail; at < this.trail.length; at++)
      changes.set(this.trail[at].key, this.get(this.trail[at].key));
    return { changes, facts: this.facts };
  }

  rollBack({ trail, facts, isDead }: Mark): void {
    while (this.trail.length > trail) {
      const { key, old } = this.trail.pop() as Change;
      this.values.set(key, old);
      this.touched.push(key);
    }
    this.facts = facts;
    this.isDead = isDead;
  }

  /** Follows each of the ways from here, and goes on from where they meet. */
  fork(ways: (() => void)[]): void {
    if (ways.length === 1) return ways[0]();
    const mark = this.mark();
    const outcomes: Outcome[] = [];
    for (const way of ways) {
      way();
      const outcome = this.since(mark);
      if (outcome) outcomes.push(outcome);
      this.rollBack(mark);
    }
    this.merge(outcomes);
  }

  merge(outcomes: Outcome[]): void {
    const met = new Map<Key, { value: Value; paths: number }>();
    for (const { changes } of outcomes) {
      for (const [key, value] of changes) {
        const seen = met.get(key);
        met.set(key, { value: seen ? join(seen.value, value) : value, paths: (seen?.paths ?? 0) + 1 });
      }
    }
    for (const [key, { value, paths }] of met)
      this.set(key, paths < outcomes.length ? join(this.get(key), value) : value);
    this.facts = outcomes.reduce((all, { facts }) => common(all, facts), outcomes[0]?.facts ?? NO_FACTS);
    this.isDead = outcomes.length === 0;
  }
}

/** The paths that leave a scope, joined as they come. Each costs what has changed since the one before. */
export class Meeting {
  private readonly mark: Mark;
  private joined: Outcome | undefined;
  /** The keys that the first path left alone, which may therefore still be as they were at the start. */
  private readonly late: Key[] = [];
  private seen = 0;

  constructor(private readonly state: State) {
    this.mark = state.mark();
  }

  /** Adds the present state. */
  add(): void {
    const { state, joined, seen } = this;
    this.seen = state.touched.length;
    if (!joined) {
      this.joined = state.since(this.mark);
      return;
    }
    joined.facts = common(joined.facts, state.facts);
    for (const key of state.touched.slice(seen)) {
      const earlier = joined.changes.get(key);
      if (!earlier) this.late.push(key);
      joined.changes.set(key, earlier ? join(earlier, state.get(key)) : state.get(key));
    }
  }

  /** Goes on from where the paths meet. */
  close(): void {
    const { state, joined } = this;
    state.rollBack(this.mark);
    for (const key of this.late)
      joined?.changes.set(key, join(state.get(key), joined.changes.get(key) as Value));
    state.merge(joined ? [joined] : []);
  }
}
