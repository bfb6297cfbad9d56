// The whole-program flow analysis: which kinds, numbers, strings, blocks, lists and maps each node may
// give, which maps each routine runs in, and where each read of the cursor gets it from. Variables and
// the cursor are followed along each path; lists and maps, namespaces among them, are not.
import type { Application, Reading } from "../../parse/ast.js";
import type { Block, Node, Routine } from "../ir/types.js";
import { Heap } from "./heap.js";
import { Origin } from "./places.js";
import { Schedule } from "./schedule.js";
import type { Key } from "./state.js";
import { Summary } from "./summary.js";
import { type Accumulator, NO_VALUE, type Value } from "./value.js";
import { Walker } from "./walker.js";

export interface FlowOptions {
  /** The work that the analysis may do before it throws OverBudget. */
  budget: number;
  /** Lowers a reading of a block, or finds it. */
  routineOf(block: Block, reading: Reading): Routine | undefined;
  /** Ranges take many more rounds, and are of use only once names have become variables. */
  tracksRanges?: boolean;
  /** Assumes the worst of every list, map and block, which takes next to no work. */
  leaksAll?: boolean;
}

export interface CallFacts {
  callees: Routine[];
  /** It may also run a block that the interpreter has had. */
  runsUnknown: boolean;
}

/** Callees are analysed as soon as they are met, as long as the stack stays this shallow. */
const NESTED_ANALYSES = 6;

export class Flow {
  readonly schedule: Schedule;
  readonly heap: Heap;
  /** A node that is missing here is never reached. */
  readonly values = new Map<Node, Value>();
  readonly summaries = new Map<Routine, Summary>();
  readonly calls = new Map<Node, CallFacts>();
  readonly assumptions = new Map<Application, Value>();
  readonly cursorReads = new Map<Node, readonly Origin[]>();
  /** The origins of a cursor that the interpreter or a computed format may read. */
  readonly escapingCursors = new Set<Origin>();
  /** The values that `;;` or a computed format looks into. */
  readonly inspected = new Map<Node, Value>();
  /** What goes round each loop. It is kept from one visit to the next, so nested loops stay cheap. */
  readonly carried = new Map<Node, Map<Key, Accumulator>>();
  /** The cursor as the interpreter leaves it. */
  readonly unknownCursor: Origin;
  /** How many more names routines may ask their callers about. A long chain of calls would ask for ever more. */
  questionsLeft = 3000;
  private readonly origins = new Map<Node, Origin>();
  private readonly active = new Set<Routine>();

  constructor(
    root: Routine,
    readonly options: FlowOptions,
  ) {
    this.schedule = new Schedule(options.budget);
    this.heap = new Heap(this.schedule, (block) => this.leakBlock(block), options.leaksAll ?? false);
    this.unknownCursor = this.newOrigin();
    this.unknownCursor.value.write(this.heap.unknown);
    this.summaryOf(root).cursorIn.value.write(NO_VALUE);
    this.summaryOf(root).startsApart.raise();
    for (const routine of this.schedule.waiting) this.analyse(routine);
    this.heap.exposeAll([...this.inspected.values()]);
  }

  /** Anything, for a node that the analysis has not seen. */
  valueOf(node: Node): Value {
    return this.values.get(node) ?? this.heap.unknown;
  }

  summaryOf(routine: Routine): Summary {
    let summary = this.summaries.get(routine);
    if (!summary) {
      summary = new Summary(this.schedule, this.newOrigin(), this.newOrigin());
      this.summaries.set(routine, summary);
      this.schedule.waiting.add(routine);
    }
    return summary;
  }

  private newOrigin(node?: Node): Origin {
    return new Origin(this.heap.nextId(), this.schedule, node);
  }

  originAt(node: Node): Origin {
    const origin = this.origins.get(node) ?? this.newOrigin(node.kind === "scope" ? undefined : node);
    this.origins.set(node, origin);
    return origin;
  }

  /** Brings a routine's summary up to date now, if it can; else that happens later. */
  analyse(routine: Routine): void {
    const { schedule, active } = this;
    if (active.has(routine) || active.size >= NESTED_ANALYSES || !schedule.waiting.delete(routine)) return;
    const caller = schedule.current;
    active.add(routine);
    schedule.current = routine;
    new Walker(this, routine).run();
    schedule.current = caller;
    active.delete(routine);
  }

  private leakBlock(block: Block): void {
    const routine = this.options.routineOf(block, "statements");
    const summary = routine && this.summaryOf(routine);
    if (!summary || summary.isLeaked) return;
    summary.isLeaked = true;
    summary.startsApart.raise();
    summary.namespaces.write(this.heap.unknownMap);
    summary.cursorIn.value.write(this.heap.unknown);
    this.schedule.waiting.add(routine);
  }
}
