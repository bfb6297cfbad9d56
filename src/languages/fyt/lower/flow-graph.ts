// Sets of possible values, and a solver that pushes them along edges until nothing changes.
import type { Scope } from "./ir.js";

export const NUMBER = 1;
export const STRING = 2;
export const SYMBOL = 4;
export const MAP = 8;
export const BLOCK = 16;
export const BUILTIN = 32;
export const FUNCTION = BLOCK | BUILTIN;
export const ANY = 63;

/** What an expression may yield. */
export interface Possible {
  /** A sum of the bits above. */
  readonly kinds: number;
  readonly blocks: ReadonlySet<Scope>;
}

export function isOnly({ kinds }: Possible, wanted: number): boolean {
  return kinds !== 0 && (kinds & ~wanted) === 0;
}

export class Flow implements Possible {
  readonly blocks = new Set<Scope>();
  readonly watchers: (() => void)[] = [];
  readonly successors = new Set<Flow>();

  constructor(public kinds = 0) {}
}

export class FlowGraph {
  private readonly changed = new Set<Flow>();

  /** `budget` is the number of steps after which the solver gives up. */
  constructor(private budget: number) {}

  add(flow: Flow, kinds: number, blocks: Iterable<Scope> = []): void {
    const before = flow.kinds + flow.blocks.size;
    flow.kinds |= kinds;
    for (const block of blocks) {
      flow.blocks.add(block);
      this.budget--;
    }
    if (flow.kinds + flow.blocks.size > before) this.changed.add(flow);
  }

  connect(from: Flow, to: Flow): void {
    if (--this.budget < 0 || from.successors.has(to)) return;
    from.successors.add(to);
    this.add(to, from.kinds, from.blocks);
  }

  /** Calls `watcher` once the solver runs, and again whenever one of `flows` has grown. */
  watch(flows: Flow[], watcher: () => void): void {
    for (const flow of flows) {
      flow.watchers.push(watcher);
      this.changed.add(flow);
    }
  }

  /** False if the budget ran out. */
  solve(): boolean {
    for (const flow of this.changed) {
      this.changed.delete(flow);
      for (const successor of flow.successors) {
        if (--this.budget < 0) return false;
        this.add(successor, flow.kinds, flow.blocks);
      }
      for (const watcher of flow.watchers) {
        if (--this.budget < 0) return false;
        watcher();
      }
    }
    return this.budget >= 0;
  }
}

/** A table of flows that makes each entry when it is first asked for. */
export function flowTable<Key>(prepare?: (flow: Flow, key: Key) => void): (key: Key) => Flow {
  const flows = new Map<Key, Flow>();
  return (key) => {
    let flow = flows.get(key);
    if (!flow) {
      flow = new Flow();
      flows.set(key, flow);
      prepare?.(flow, key);
    }
    return flow;
  };
}
