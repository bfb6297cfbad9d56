// Who may call whom, and what follows from that for tail calls and for the stack.
import { BLOCK, type Possible } from "./flow-graph.js";
import type { Node, Scope, Site } from "./ir.js";

/** Calls nested deeper than this, or without end, get a larger stack than Node's own. */
const SHALLOW_DEPTH = 50;

/** Adds to `found` all that can be reached from it. */
export function spread<T>(found: Set<T>, next: (item: T) => Iterable<T>): Set<T> {
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** How a call in tail position is made: as a loop, through the trampoline, or as any other. */
export type TailForm = "loop" | "deferred" | "direct";

export class CallGraph {
  private readonly called = new Map<Scope, Set<Scope>>();
  private readonly calling = new Map<Scope, Site[]>();
  /** Links the joinable blocks in a ring, so that each reaches all. */
  private readonly nextJoinable: Map<Scope, Scope>;
  /** The functions that end in a call of a guest other than themselves. */
  private readonly passingOn = new Set<Scope>();
  /** The functions that may return with a tail call still to be made. */
  private readonly deferring: Set<Scope>;

  constructor(
    private readonly scopes: Scope[],
    private readonly possible: (node: Node) => Possible,
  ) {
    for (const scope of scopes) {
      this.called.set(scope, new Set(scope.branches));
      this.calling.set(scope, []);
    }
    const joinable = scopes.filter(({ kind }) => kind === "joinable");
    this.nextJoinable = new Map(joinable.map((scope, at) => [scope, joinable[at + 1] ?? joinable[0]]));
    const sites = scopes.flatMap((scope) => scope.sites);
    for (const site of sites) {
      for (const target of this.targets(site)) {
        this.called.get(site.scope)?.add(target);
        this.calling.get(target)?.push(site);
        if (site.isTail && target.isGuest && !this.isLoop(site)) this.passingOn.add(site.scope.host);
      }
    }
    const deferred = sites.filter((site) => site.isTail && this.tailForm(site) === "deferred");
    this.deferring = spread(new Set(deferred.map((site) => site.scope.host)), (scope) =>
      this.sitesOf(scope).flatMap((site) => (site.isTail ? [site.scope.host] : [])),
    );
  }

  targets(site: Site): ReadonlySet<Scope> {
    return this.possible(site.callee).blocks;
  }

  /** The calls that may run a block. */
  sitesOf(scope: Scope): Site[] {
    return this.calling.get(scope) as Site[];
  }

  /** Its own branches included. */
  callees(scope: Scope): Scope[] {
    return [...(this.called.get(scope) as Set<Scope>)];
  }

  /** Where its variables may come from: its callers, its parent, and the blocks that it may be joined to. */
  origins(scope: Scope): Scope[] {
    const callers = this.sitesOf(scope).map((site) => site.scope);
    return [...callers, scope.parent, this.nextJoinable.get(scope)].filter((origin) => origin !== undefined);
  }

  private isLoop({ callee, context, scope: { host } }: Site): boolean {
    const { blocks, kinds } = this.possible(callee);
    return host.kind === "export" && !context && kinds === BLOCK && blocks.size === 1 && blocks.has(host);
  }

  /** A cycle of tail calls has a step back to an earlier literal, so only such steps need the trampoline. */
  tailForm(site: Site): TailForm {
    if (this.isLoop(site)) return "loop";
    const { host } = site.scope;
    for (const target of this.targets(site)) {
      // Between joined blocks, the order of the literals says nothing.
      const mayJoin = host.kind === "joinable" || target.kind === "joinable";
      if (target.isGuest && (mayJoin || (target.id <= host.id && this.passingOn.has(target))))
        return "deferred";
    }
    return "direct";
  }

  mayBeDeferred(site: Site): boolean {
    return [...this.targets(site)].some((target) => target.kind === "joinable" || this.deferring.has(target));
  }

  /** The scopes that may start while no frame holds `name`, or undefined once `budget` is spent. */
  startingWithout(name: string, budget: { steps: number }): Set<Scope> | undefined {
    const found = spread(new Set([this.scopes[0]]), (scope) => {
      const assignment = scope.firstWrites.get(name) ?? Infinity;
      const reached: Scope[] = [];
      if (budget.steps < 0) return reached;
      for (const branch of scope.branches) {
        if (branch.step >= assignment) break;
        reached.push(branch);
      }
      for (const site of scope.sites) {
        if (site.step >= assignment) break;
        if (name !== "$" || !site.context) for (const target of this.targets(site)) reached.push(target);
        budget.steps--;
      }
      budget.steps -= reached.length;
      return reached;
    });
    return budget.steps < 0 ? undefined : found;
  }

  mayNestDeeply(): boolean {
    const depths = new Map([[this.scopes[0], 0]]);
    const waiting = new Set(depths.keys());
    function reach(scope: Scope, depth: number): void {
      if (depth <= (depths.get(scope) ?? -1)) return;
      depths.set(scope, depth);
      waiting.add(scope);
    }
    for (const scope of waiting) {
      waiting.delete(scope);
      const depth = depths.get(scope) as number;
      if (depth > SHALLOW_DEPTH) return true;
      for (const branch of scope.branches) reach(branch, depth);
      for (const site of scope.sites) {
        for (const target of this.targets(site)) {
          reach(
            target,
            site.isTail && target.kind === "export" && scope.host.kind === "export" ? depth : depth + 1,
          );
        }
      }
    }
    return false;
  }
}
