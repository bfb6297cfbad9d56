// One pass of the analysis over one routine.
import { BLOCK, LIST, MAP, NONE, NUMBER, STRING } from "../../commands/kinds.js";
import type { Exit, Label, Loop, Node, NodeOf, Operation, Scope, Variable } from "../ir/types.js";
import { analyseCall, analyseInvoke } from "./calls.js";
import { COUNTED, justBelow } from "./interval.js";
import { CHECKED_KINDS, Narrowing } from "./narrowing.js";
import { feasibleSignatures, operate } from "./operations.js";
import { Point } from "./point.js";
import { Recent } from "./recent.js";
import { type Changes, CURSOR, type Key, Meeting } from "./state.js";
import * as values from "./value.js";
import { ANY_BOOLEAN, ANY_STRING, join, joinAll, NO_VALUE, NOTHING, only, type Value } from "./value.js";

/** A scope that is being walked, and the paths that have left it so far. */
interface OpenScope {
  value: Value;
  meeting: Meeting;
  /** Used in place of `meeting` for the routine's own scope. */
  paths: Changes[];
}

const MAX_ORIGINS = 8;

export class Walker extends Point {
  private readonly scopes = new Map<Label, OpenScope>();
  private readonly narrowing = new Narrowing(this.state, (node) => this.flow.valueOf(node));
  private readonly recent = new Recent(this.flow.heap, (node) => this.flow.valueOf(node));

  run(): void {
    const { routine, summary, state, flow } = this;
    const { binding } = routine;
    const inputs =
      binding.kind === "owner" ? binding.parameters.values() : binding.kind === "guest" ? binding.uses : [];
    for (const variable of inputs) state.set(variable, summary.inputs.at(variable).read());

    const result = this.evaluate(routine.body);
    summary.result.write(result);
    if (state.isDead) return;
    for (const variable of this.outputs()) summary.outputs.at(variable).write(state.get(variable));
    if (this.cursorOrigins().some((origin) => origin !== summary.cursorIn)) {
      this.passCursor(summary.cursorOut);
      summary.changesCursor.raise();
    }
    if (summary.isLeaked) flow.heap.leak(joinAll([result, this.escapeCursor(), summary.entered.read()]));
  }

  private outputs(): Iterable<Variable> {
    const { binding } = this.routine;
    return binding.kind === "guest" ? binding.writes : [];
  }

  private evaluate(node: Node): Value {
    const { flow } = this;
    let value = this.compute(node);
    if (!flow.options.tracksRanges && value.kinds & NUMBER) value = join(value, values.ANY_NUMBER);
    flow.schedule.spend(1 + value.refs.length);
    flow.values.set(node, value);
    this.recent.after(node);
    return value;
  }

  private evaluateAll(nodes: Node[]): Value[] {
    const results: Value[] = [];
    for (const node of nodes) results.push(this.evaluate(node));
    return results;
  }

  private compute(node: Node): Value {
    switch (node.kind) {
      case "if":
        return this.branch(node, (arm) => this.evaluate(arm));
      case "exit":
        return this.exit(node);
      case "scope":
        return this.scope(node);
      case "loop":
        return this.loop(node);
      case "repeat":
        this.iterate(node, () => this.evaluate(node.operands[0]));
        this.state.isDead = true;
        return NOTHING;
      case "call": {
        const [block, map] = node.operands;
        const callee = this.evaluate(block);
        return analyseCall(
          this,
          node,
          callee,
          map?.kind === "map" ? this.evaluateAll(map.operands) : map && this.evaluate(map),
        );
      }
      default:
        return this.combine(node, this.evaluateAll(node.operands));
    }
  }

  /** For a node that evaluates all its operands first. */
  private combine(node: Node, operands: Value[]): Value {
    const { flow, state } = this;
    const { heap } = flow;
    const [a, b, c] = operands;
    switch (node.kind) {
      case "constant":
        if (typeof node.value === "string") return values.ofString(node.value);
        if (typeof node.value === "boolean") return ANY_BOOLEAN;
        return node.value === undefined ? NO_VALUE : values.ofInteger(node.value);
      case "block":
        return heap.block(node.block);
      case "local":
        return state.get(node.variable);
      case "assign":
        state.set(node.variable, a);
        return NO_VALUE;
      case "get":
      case "set":
      case "hasName":
        return this.accessName(node, a);
      case "namespace":
        return this.namespace();
      case "open":
        this.summary.namespaces.write(a);
        return NO_VALUE;
      case "enter":
        this.enter(a);
        return NO_VALUE;
      case "cursor":
        flow.cursorReads.set(node, this.cursorOrigins());
        return this.recent.get(CURSOR) ?? this.cursor();
      case "setCursor":
        this.setCursor(node, a);
        return NO_VALUE;
      case "clearing": {
        const after = flow.originAt(node);
        if (b.kinds & NUMBER) this.passCursor(after);
        this.setCursor(node, b.kinds & (LIST | MAP) ? NO_VALUE : NOTHING);
        return a;
      }
      case "arguments":
        return heap.newList(node, ANY_STRING);
      case "list":
        return heap.newList(node, joinAll(operands));
      case "map":
        return heap.newMap(node, node.keys, operands);
      case "store":
        if (node.isNew) heap.surelyHas(a, b);
        heap.store(a, b, c);
        return NO_VALUE;
      case "hasKey":
        return values.ofTruth(heap.surelyHas(a, b) || undefined);
      case "check":
        this.narrowing.toKinds(node.operands[0], CHECKED_KINDS[node.name]);
        return only(a, CHECKED_KINDS[node.name]);
      case "is":
        return values.ofTruth(!(a.kinds & node.kinds) ? false : a.kinds & ~node.kinds ? undefined : true);
      case "assume":
        flow.assumptions.set(node.site, join(flow.assumptions.get(node.site) ?? NOTHING, a));
        return a;
      case "operation":
        return this.operation(node, operands);
      case "format":
        return ANY_STRING;
      case "fill":
        flow.inspected.set(node, join(this.namespace(), this.escapeCursor()));
        return ANY_STRING;
      case "invoke":
        return analyseInvoke(this, node, operands);
      case "sequence":
        return operands[operands.length - 1];
      case "interpret":
        if (node.reading === "result") return heap.unknown;
        heap.leak(joinAll(operands));
        this.runUnknown(this.namespace(), true);
        return node.reading === "statements" ? values.ANY_NUMBER : heap.unknown;
      case "command":
        return values.ofKinds(BLOCK | NONE);
      case "apply":
        heap.leak(joinAll(operands));
        return heap.unknown;
      default:
        return NOTHING;
    }
  }

  private accessName({ kind, name }: NodeOf<"get">, value: Value): Value {
    const { heap } = this.flow;
    const maps = this.namespaces();
    const wasSet = this.wasSet(name);
    if (kind === "get")
      return this.recent.get(name) ?? joinAll(maps.map((map) => heap.field(map, name, wasSet)));
    if (kind === "set") {
      for (const map of maps) heap.storeField(map, name, value);
      this.state.set(name, ANY_BOOLEAN);
      // A `!!` in the value leaves the name behind in the old namespace.
      if (!this.summary.roams.isRaised()) this.recent.set(name, value);
      return NO_VALUE;
    }
    const lacking = maps.filter((map) => !heap.has(map, name, wasSet));
    for (const map of lacking) map.testedKeys.add(name);
    return values.ofTruth(lacking.length === 0 || undefined);
  }

  private setCursor(node: Node, value: Value): void {
    const origin = this.flow.originAt(node);
    origin.value.write(value);
    this.moveCursor(origin);
  }

  private operation(node: Operation, operands: Value[]): Value {
    if (node.name === "show" || node.name === "showClassic") this.flow.inspected.set(node, operands[0]);
    const signatures = feasibleSignatures(node, operands);
    this.narrowing.afterOperation(node, (index) =>
      signatures.reduce((kinds, { operands }) => kinds | operands[index], 0),
    );
    return operate(this.flow.heap, node, operands);
  }

  private changesSince(mark: number): Changes {
    this.flow.schedule.spend(this.state.mark() - mark);
    return this.state.changesSince(mark);
  }

  private branch({ operands: [test, ...arms] }: Node, walkArm: (arm: Node) => Value): Value {
    const { state, recent } = this;
    const { truth } = this.evaluate(test);
    const [mark, wasDead] = [state.mark(), state.isDead];
    const paths: Changes[] = [];
    let value = NOTHING;
    for (const outcome of truth === undefined ? [true, false] : [truth]) {
      this.narrowing.byTest(test, outcome);
      const armValue = recent.confine(() => {
        recent.byTest(test, outcome);
        return walkArm(arms[outcome ? 0 : 1]);
      });
      value = join(value, armValue);
      if (!state.isDead) paths.push(this.changesSince(mark));
      state.rollBack(mark);
      state.isDead = wasDead;
    }
    state.merge(paths);
    return value;
  }

  private scope(node: Scope): Value {
    const {
      label,
      operands: [body],
    } = node;
    const open: OpenScope = { value: NOTHING, meeting: new Meeting(this.state), paths: [] };
    this.scopes.set(label, open);
    this.leave(
      label,
      this.recent.confine(() => this.evaluate(body)),
    );
    open.meeting.close(open.paths);
    // Any loop may make no pass, so in a long run of them the origins would pile up.
    if (this.cursorOrigins().length > MAX_ORIGINS) {
      const merged = this.flow.originAt(node);
      this.passCursor(merged);
      this.moveCursor(merged);
    }
    return open.value;
  }

  private leave(label: Label, value: Value): void {
    if (this.state.isDead) return;
    const open = this.scopes.get(label) as OpenScope;
    open.value = join(open.value, value);
    // Little outlives a routine, however much it has changed.
    const kept: Key[] | undefined = label === this.routine.label ? [CURSOR, ...this.outputs()] : undefined;
    if (kept) open.paths.push(new Map(kept.map((key) => [key, this.state.get(key)])));
    else this.flow.schedule.spend(open.meeting.add());
  }

  private exit(node: Exit): Value {
    const [operand] = node.operands;
    if (node.when === "value" && operand.kind === "if") {
      // Each arm returns by itself, so what follows `:+ ? C {: V } .` knows that C is false.
      const value = this.branch(operand, (arm) => this.exitWith(node, arm));
      this.flow.values.set(operand, value);
    } else this.exitWith(node, operand);
    return node.when === "always" ? NOTHING : NO_VALUE;
  }

  /** Gives the operand's value. */
  private exitWith({ label, when }: Exit, operand: Node): Value {
    const { state, narrowing } = this;
    const value = this.evaluate(operand);
    if (when === "always" || (when === "value" && !(value.kinds & NONE))) {
      this.leave(label, value);
      state.isDead = true;
      return value;
    }
    const testsPresence = when === "value" || when === "none";
    const mark = state.mark();
    if (testsPresence) narrowing.byPresence(operand, when === "value");
    this.leave(label, when === "none" ? NO_VALUE : when === "returned" ? value : only(value, ~NONE));
    state.rollBack(mark);
    if (testsPresence) narrowing.byPresence(operand, when === "none");
    return value;
  }

  /** Walks a loop's body until the state at its start holds all that comes round to it. */
  private iterate(node: Node, pass: () => void): void {
    const { state, flow } = this;
    const carried = flow.carried.get(node) ?? new Map<Key, values.Accumulator>();
    flow.carried.set(node, carried);
    const wasDead = state.isDead;
    for (let hasGrown = true; hasGrown; ) {
      for (const [key, { value }] of carried) state.set(key, join(state.get(key), value));
      const mark = state.mark();
      this.recent.clear();
      pass();
      this.recent.clear();
      const changes = state.isDead ? [] : this.changesSince(mark);
      state.rollBack(mark);
      state.isDead = wasDead;
      hasGrown = false;
      for (const [key, value] of changes) {
        const grown = join(state.get(key), value);
        if (grown === state.get(key)) continue;
        if (!carried.has(key)) carried.set(key, new values.Accumulator());
        carried.get(key)?.add(grown);
        hasGrown = true;
      }
    }
  }

  private loop(node: Loop): Value {
    const { heap } = this.flow;
    const subject = this.evaluate(node.operands[0]);
    const counts = [
      values.ofInterval({ low: 0, high: Math.min(justBelow(subject.high), COUNTED) }),
      values.ofInterval({ low: 1, high: -subject.low }),
    ];
    const element = joinAll([heap.elements(subject), only(heap.enumerate(subject), STRING), ...counts]);
    this.iterate(node, () => {
      if (node.variable) this.state.set(node.variable, element);
      if (node.publishes) this.setCursor(node, element);
      this.evaluate(node.operands[1]);
    });
    return NO_VALUE;
  }
}
