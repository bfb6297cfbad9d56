// The whole-program flow analysis: which kinds, numbers, strings, blocks, lists and maps each node may
// give, which maps each routine runs in, and where each read of the cursor gets it from. It runs on the
// general form of the IR, and nothing writes to it afterwards.
import type { PlainName } from "../../commands/commands.js";
import type { Application, Reading } from "../../parse/ast.js";
import { CHECKED_KINDS } from "../ir/checks.js";
import { namesIn } from "../ir/nodes.js";
import type { Block, Node, Routine } from "../ir/types.js";
import type { Limits } from "../limits.js";
import { Heap } from "./heap.js";
import { type MapPlace, mapsOf, Origin } from "./places.js";
import { Schedule } from "./schedule.js";
import type { Key } from "./state.js";
import { Summary } from "./summary.js";
import { type Accumulator, join, NO_VALUE, NOTHING, ofConstant, only, type Value } from "./value.js";
import { Walker } from "./walker.js";

export interface FlowOptions {
  limits: Limits;
  /** The work that the analysis may do before it throws OverBudget. */
  budget: number;
  /** Lowers a reading of a block, or finds it. */
  routineOf(block: Block, reading: Reading): Routine;
  /** Assumes the worst of every list, map and block, which takes next to no work. */
  leaksAll: boolean;
  isModule?: boolean;
}

export interface CallFacts {
  callees: Routine[];
  /** It may also run a block that the interpreter has had. */
  runsUnknown: boolean;
  /** Its map may be the caller's namespace. */
  isSame: boolean;
}

export class Flow {
  readonly limits: Limits;
  readonly schedule: Schedule;
  readonly heap: Heap;
  /** A node of the general form that is missing here is never reached. */
  readonly values = new Map<Node, Value>();
  readonly summaries = new Map<Routine, Summary>();
  /** The commands that may run. A pass for one that is not here has nothing to do. */
  readonly commands = new Set<PlainName>();
  readonly calls = new Map<Node, CallFacts>();
  /** For each name that a roaming routine reads or sets, the maps that its namespace may be there. */
  readonly homes = new Map<Node, Value>();
  readonly assumptions = new Map<Application, Value>();
  readonly cursorReads = new Map<Node, readonly Origin[]>();
  /** What goes round each loop. It is kept from one visit to the next, so nested loops stay cheap. */
  readonly carried = new Map<Node, Map<Key, Accumulator>>();
  /** The cursor as the interpreter leaves it, and as the interpreter or a computed format may find it. */
  readonly unknownCursor: Origin;
  readonly escapedCursor: Origin;
  private readonly namespaces = new Map<Routine, MapPlace[]>();
  private readonly origins = new Map<Node, Origin>();
  private readonly leakedBlocks = new Set<Block>();
  private readonly leakedReadings: Reading[] = ["statements"];
  private readonly active = new Set<Routine>();

  constructor(
    root: Routine,
    readonly options: FlowOptions,
  ) {
    this.limits = options.limits;
    this.schedule = new Schedule(options.budget);
    this.heap = new Heap(this.schedule, options, (block) => this.leakBlock(block));
    [this.unknownCursor, this.escapedCursor] = [this.newOrigin(), this.newOrigin()];
    this.summaryOf(root).cursorIn.write(NO_VALUE);
    for (const routine of this.schedule.waiting) this.analyse(routine);
    this.heap.exposeInspected();
    for (const [routine, { starts, entered }] of this.summaries)
      this.namespaces.set(routine, mapsOf(join(starts.value, entered.value)));
  }

  /** A node that a pass has made gives what the node that it stands for did, or what its form shows. */
  valueOf(node: Node): Value {
    const known = this.values.get(node);
    if (known) return known;
    const { operands, standsFor } = node;
    if (node.kind === "constant") return ofConstant(node.value);
    if (standsFor) return this.valueOf(standsFor);
    if (node.kind === "check") return only(this.valueOf(operands[0]), CHECKED_KINDS[node.name]);
    if (node.kind === "sequence") return this.valueOf(operands[operands.length - 1]);
    if (node.kind === "if") return join(this.valueOf(operands[1]), this.valueOf(operands[2]));
    return node.kind === "exit" && node.when === "always" ? NOTHING : this.heap.unknown;
  }

  /** Undefined for a node that is no call, or is never reached. */
  callOf(node: Node): CallFacts | undefined {
    return this.calls.get(node) ?? (node.standsFor && this.callOf(node.standsFor));
  }

  /** The maps that a routine may run in; with `access`, those that it may be in when it reads or sets that name. */
  namespacesOf(routine: Routine, access?: Node): MapPlace[] {
    const home = access && this.homes.get(access);
    if (home) return mapsOf(home);
    return this.namespaces.get(routine) ?? [];
  }

  summaryOf(routine: Routine): Summary {
    let summary = this.summaries.get(routine);
    if (!summary) {
      summary = new Summary(this.schedule, this.newOrigin(), this.newOrigin());
      this.summaries.set(routine, summary);
      this.schedule.waiting.add(routine);
      // It would ask for these one by one, and be analysed again for them.
      for (const name of namesIn(routine.body, "get")) this.want(summary, name);
    }
    return summary;
  }

  /** Asks a routine's callers for a name. A long chain of calls would ask for ever more, so this may refuse. */
  want({ wanted, news }: Summary, name: string): boolean {
    if (!wanted.has(name) && wanted.size < this.limits.sharedNames) {
      wanted.add(name);
      news.wakeReaders();
    }
    return wanted.has(name);
  }

  private newOrigin(node?: Node): Origin {
    return new Origin(this.heap.nextId(), node);
  }

  originAt(node: Node): Origin {
    const origin = this.origins.get(node) ?? this.newOrigin(node.kind === "scope" ? undefined : node);
    this.origins.set(node, origin);
    return origin;
  }

  /** Brings a routine's summary up to date now, if it can; else that happens later. */
  analyse(routine: Routine): void {
    const { schedule, active } = this;
    const isTooDeep = active.size > 0 && active.size >= this.limits.nestedAnalyses;
    if (active.has(routine) || isTooDeep || !schedule.waiting.delete(routine)) return;
    const caller = schedule.current;
    active.add(routine);
    schedule.current = routine;
    new Walker(this, routine).run();
    schedule.current = caller;
    active.delete(routine);
  }

  /** A module does without the interpreter: any block that has leaked may be the select, so each is read as one. */
  runUnknownSelect(): void {
    if (!this.options.isModule || this.leakedReadings.includes("pairs")) return;
    this.leakedReadings.push("pairs");
    for (const block of this.leakedBlocks) this.leakBlock(block);
  }

  private leakBlock(block: Block): void {
    this.leakedBlocks.add(block);
    for (const reading of this.leakedReadings) this.leakRoutine(this.options.routineOf(block, reading));
  }

  private leakRoutine(routine: Routine): void {
    const { leaked, starts, given, visited, cursorIn } = this.summaryOf(routine);
    leaked.raise();
    for (const cell of [starts, given, visited]) cell.write(this.heap.unknownMap);
    cursorIn.write(this.heap.unknown);
  }
}
