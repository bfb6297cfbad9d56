// Decides where each variable lives and which blocks need a frame at run time.
//
// A binding is a JavaScript constant unless a block that may run under it looks its name up in the
// callers, or assigns it as a guest. A name that then only the global frame holds is a JavaScript variable.
// What is left is dynamic: a Variable of runtime/fyt/frames.ts.
import type { Block, Program } from "../parse/ast.js";
import { CallGraph, spread } from "./call-graph.js";
import { analyse } from "./flow.js";
import { ANY, type Possible } from "./flow-graph.js";
import { type Binding, isLibraryName, type Node, type Read, type Resolved, Scope, type Site } from "./ir.js";
import { resolve } from "./resolve.js";

/** Steps of analysis for any program, and for each of its tokens. */
const BUDGET = { base: 1_000_000, perToken: 10 };
/** Each finding of a joined block changes what names mean, so the analysis starts over. */
const ROUNDS = 4;

function groupByName(scopes: Scope[], namesOf: (scope: Scope) => Iterable<string>): Map<string, Set<Scope>> {
  const groups = new Map<string, Set<Scope>>();
  for (const scope of scopes) {
    for (const name of namesOf(scope)) groups.set(name, (groups.get(name) ?? new Set<Scope>()).add(scope));
  }
  return groups;
}

function freeNames({ reads }: Scope): string[] {
  return reads.flatMap(({ name, binding }) => (binding ? [] : [name]));
}

export class Plan {
  readonly calls: CallGraph;
  readonly dynamicNames = new Set<string>();
  private readonly dynamicBindings = new Set<Binding>();
  private readonly usesContext: boolean;
  /** For each name that is looked for in callers: the scopes that may start without it, if that is known. */
  private readonly lacking = new Map<string, Set<Scope> | undefined>();
  /** The guests that may run in another frame than the global one. */
  private readonly localGuests: Set<Scope>;
  /** The scopes under which a dynamic name may be used. */
  private readonly dynamicScopes: Set<Scope>;
  private readonly guestsSetContext: boolean;
  private readonly framed = new Set<Scope>();
  private readonly capturing = new Set<Scope>();
  /** The scopes whose frame may hold a dynamic variable. */
  private readonly holding = new Set<Scope>();

  /**
   * `everyBlock` stands for all blocks in a program that was not analysed. An entry of a session shares
   * every name with code that it has not seen.
   */
  constructor(
    readonly program: Resolved,
    readonly possible: (node: Node) => Possible,
    private readonly everyBlock?: Scope,
    readonly isEntry = false,
  ) {
    const { scopes } = program;
    const guests = scopes.filter((scope) => scope.isGuest);
    this.calls = new CallGraph(everyBlock ? [...scopes, everyBlock] : scopes, possible);
    const budget = { steps: everyBlock ? -1 : BUDGET.base };
    for (const name of new Set(scopes.flatMap(freeNames))) {
      this.lacking.set(name, this.calls.startingWithout(name, budget));
    }
    this.usesContext = isEntry || scopes.some(({ reads }) => reads.some(({ name }) => name === "$"));
    this.guestsSetContext =
      isEntry || guests.some((guest) => this.setsContext(guest) || guest.writes.has("$"));
    const frames = scopes.filter(({ kind }) => kind === "plain" || kind === "joinable");
    this.localGuests = spread(new Set(frames), (scope) => this.calls.callees(scope));
    this.findDynamicNames();
    if (isEntry)
      for (const scope of scopes)
        for (const name of [...freeNames(scope), ...scope.writes]) this.dynamicNames.add(name);
    this.dynamicScopes = this.withOrigins(scopes.filter((scope) => this.usesDynamicName(scope)));
    for (const scope of scopes) this.planFrame(scope);
  }

  private withOrigins(scopes: Iterable<Scope>): Set<Scope> {
    return spread(new Set(scopes), (scope) => this.calls.origins(scope));
  }

  private findDynamicNames(): void {
    const { scopes } = this.program;
    const seekers = groupByName(scopes, (scope) => [...freeNames(scope), ...scope.writes]);
    const bindings = new Map<string, Binding[]>();
    for (const scope of scopes) {
      if (scope.isGuest && this.localGuests.has(scope))
        for (const name of scope.writes) this.dynamicNames.add(name);
      for (const binding of scope.bindings) {
        if (!bindings.has(binding.name)) bindings.set(binding.name, []);
        bindings.get(binding.name)?.push(binding);
      }
    }
    this.dynamicNames.add("$").delete("@");
    let budget = this.everyBlock ? 0 : BUDGET.base;
    for (const [name, sameName] of bindings) {
      const found = seekers.get(name);
      if (!found || name === "@") continue;
      const seen = spread(found, (scope) => {
        const origins = budget > 0 ? this.calls.origins(scope) : [];
        budget -= origins.length;
        return origins;
      });
      for (const binding of sameName) {
        if (budget > 0 && !seen.has(binding.scope)) continue;
        this.dynamicBindings.add(binding);
        this.dynamicNames.add(name);
      }
    }
  }

  private usesDynamicName(scope: Scope): boolean {
    return (
      scope.kind === "joinable" ||
      this.bindsDynamically(scope) ||
      scope.reads.some((read) => this.isDynamic(read)) ||
      (this.everyBlock !== undefined && scope.sites.length > 0)
    );
  }

  private bindsDynamically(scope: Scope): boolean {
    return (
      this.setsContext(scope) ||
      scope.bindings.some((binding) => this.dynamicBindings.has(binding)) ||
      [...scope.writes].some((name) => this.dynamicNames.has(name))
    );
  }

  /** A scope's parent comes before it. */
  private planFrame(scope: Scope): void {
    const parentHolds = scope.parent !== undefined && this.holding.has(scope.parent);
    if (parentHolds && !scope.isBranch && !scope.literal?.isExport && this.dynamicScopes.has(scope)) {
      this.capturing.add(scope);
    }
    if (scope.kind === "plain") {
      const hostsGuest = this.calls
        .callees(scope)
        .some((callee) => callee === this.everyBlock || (callee.isGuest && this.dynamicScopes.has(callee)));
      if (hostsGuest || this.capturing.has(scope) || this.bindsDynamically(scope)) this.framed.add(scope);
    }
    const holds = scope.isGuest ? this.localGuests.has(scope) : this.framed.has(scope);
    if (holds || (scope.isBranch && parentHolds)) this.holding.add(scope);
  }

  isDynamic({ name, binding }: { name: string; binding: Binding | undefined }): boolean {
    return binding ? this.dynamicBindings.has(binding) : this.dynamicNames.has(name);
  }

  /** Whether a read is sure to find a value. */
  isSet({ name, binding, scope, followsWrite }: Read): boolean {
    if (binding || followsWrite || isLibraryName(name)) return true;
    if (name === "@" && scope.kind === "joinable") return true;
    return this.lacking.get(name)?.has(scope) === false;
  }

  mayNestDeeply(): boolean {
    return this.everyBlock !== undefined || this.calls.mayNestDeeply();
  }

  needsFrame(scope: Scope): boolean {
    return this.framed.has(scope);
  }

  captures(scope: Scope): boolean {
    return this.capturing.has(scope);
  }

  holdsVariables(scope: Scope): boolean {
    return this.holding.has(scope);
  }

  setsContext(scope: Scope): boolean {
    if (!this.usesContext) return false;
    return scope.kind === "joinable" || this.calls.sitesOf(scope).some(({ context }) => context);
  }

  /** Whether a call must put `$` back afterwards. */
  restoresContext(site: Site): boolean {
    return this.usesContext && this.guestsSetContext && [...this.calls.targets(site)].some((s) => s.isGuest);
  }

  /** Whether every call gives the arguments that a block picks from `@`, so that they can be parameters. */
  hasParameters(scope: Scope): boolean {
    if (scope.isBranch || scope.usesAllArguments) return false;
    return this.calls.sitesOf(scope).every(({ args }) => args.length >= scope.arity);
  }
}

/** The plan that is right for any program: every value may be anything, and every block may be joined. */
function generalPlan(program: Program, isEntry = false): Plan {
  const resolved = resolve(program, () => true);
  const everyBlock = new Scope(-1, "joinable", program.at);
  const anything = { kinds: ANY, blocks: new Set([everyBlock]) };
  return new Plan(resolved, () => anything, everyBlock, isEntry);
}

/** `known` are the global variables so far, the library's included. Another entry may assign any of them. */
export function entryPlan(program: Program, known: string[]): Plan {
  return generalPlan({ ...program, assigned: new Set([...program.assigned, ...known, "$"]) }, true);
}

export function makePlan(program: Program, optimize: boolean): Plan {
  const joinable = new Set<Block>();
  for (let round = 0; optimize && round < ROUNDS; round++) {
    const resolved = resolve(program, (block) => joinable.has(block));
    const flows = analyse(resolved, BUDGET.base + BUDGET.perToken * program.size);
    if (!flows) break;
    const known = joinable.size;
    for (const block of flows.joined) joinable.add(block);
    if (joinable.size === known) return new Plan(resolved, flows.of);
  }
  return generalPlan(program);
}
