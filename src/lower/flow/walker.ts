// One pass of the analysis over one routine.
import { BLOCK, LIST, MAP, NONE, NUMBER, STRING } from "../../commands/kinds.js";
import { CHECKED_KINDS } from "../ir/checks.js";
import { isQuiet } from "../ir/effects.js";
import { isConstant } from "../ir/nodes.js";
import type { Exit, KeyAccess, Label, Loop, NameAccess, Node, Operation, Scope } from "../ir/types.js";
import { analyseEntry, analysePublish } from "./boundary.js";
import { analyseCall, startInNewMap } from "./calls.js";
import { CURSOR } from "./facts.js";
import { formatted } from "./formats.js";
import { COUNTED, justBelow } from "./interval.js";
import { Narrowing } from "./narrowing.js";
import { feasibleSignatures, operate, passingSignatures } from "./operations.js";
import { mapsOf } from "./places.js";
import { Point } from "./point.js";
import { type Key, Meeting, NAMESPACE } from "./state.js";
import * as values from "./value.js";
import { ANY_STRING, join, joinAll, MISSING, NO_VALUE, NOTHING, only, type Value } from "./value.js";

/** A scope that is being walked, and the paths that have left it so far. */
interface OpenScope {
  value: Value;
  meeting: Meeting;
}

/** Whether `value` is of one of these kinds. What has not been reached yet is taken to be. */
function isOf({ kinds }: Value, wanted: number): Value {
  return values.ofTruth(!(kinds & ~wanted) ? true : kinds & wanted ? undefined : false);
}

export class Walker extends Point {
  private readonly scopes = new Map<Label, OpenScope>();
  private readonly narrowing = new Narrowing(this);

  run(): void {
    this.evaluate(this.routine.body);
    this.flow.schedule.spend(this.state.touched.length);
  }

  /** Hands back to the callers. Little outlives a routine, however much it has changed. */
  private finish(result: Value): void {
    const { summary, state, flow } = this;
    summary.result.write(result);
    // A name that is first set further on must be handed back from here too.
    summary.news.read();
    flow.schedule.spend(summary.outputs.size);
    if (this.followsNames) for (const [name, output] of summary.outputs) output.write(state.get(name));
    summary.cursorOut.write(this.passCursor(summary.lastOrigin));
    if (this.cursorOrigins().some((origin) => origin !== summary.firstOrigin)) summary.changesCursor.raise();
    if (summary.leaked.isRaised()) flow.heap.leak(joinAll([result, this.escapeCursor(), this.namespace()]));
  }

  private evaluate(node: Node): Value {
    const { flow } = this;
    const value = values.withFewStrings(this.compute(node), flow.limits.strings);
    flow.schedule.spend(1 + value.refs.length);
    flow.values.set(node, value);
    return value;
  }

  private evaluateAll(nodes: Node[]): Value[] {
    const results: Value[] = [];
    for (const node of nodes) results.push(this.evaluate(node));
    return results;
  }

  private compute(node: Node): Value {
    const { operands } = node;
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
        this.iterate(node, () => this.evaluate(operands[0]));
        this.state.isDead = true;
        return NOTHING;
      case "set":
        return this.setName(node);
      case "entry":
        return analyseEntry(this, node, (call) => this.evaluate(call));
      case "open": {
        const [map] = operands;
        const given = this.evaluateAll(map.operands);
        const keys = map.kind === "map" ? map.keys : [];
        this.state.set(NAMESPACE, startInNewMap(this, this.routine, keys, given));
        return NO_VALUE;
      }
      case "call": {
        const [block, map] = operands;
        const callee = this.evaluate(block);
        const given = map.kind === "map" ? this.evaluateAll(map.operands) : this.evaluate(map);
        return analyseCall(this, node, callee, given);
      }
      default:
        return this.combine(node, this.evaluateAll(operands));
    }
  }

  /** For a node that evaluates all its operands first. */
  private combine(node: Node, operands: Value[]): Value {
    const { flow, state } = this;
    const { heap } = flow;
    const { 0: a, 1: b } = operands;
    switch (node.kind) {
      case "constant":
        return values.ofConstant(node.value);
      case "block":
        return heap.block(node.block);
      case "local":
        return state.get(node.variable);
      case "assign":
        state.set(node.variable, a);
        return NO_VALUE;
      case "get":
        if (!this.followsNames) flow.homes.set(node, this.namespace());
        return values.valueIn(this.name(node.name));
      case "hasName":
        return isOf(this.name(node.name), ~MISSING);
      case "namespace":
        return this.namespace();
      case "enter":
        this.enter(a);
        return NO_VALUE;
      case "cursor":
        flow.cursorReads.set(node, this.cursorOrigins());
        return state.get(CURSOR);
      case "setCursor":
        this.setCursor(node, a);
        return NO_VALUE;
      case "clearing": {
        const kept = b.kinds & NUMBER ? this.passCursor(flow.originAt(node)) : NOTHING;
        this.setCursor(node, b.kinds & (LIST | MAP) ? join(kept, NO_VALUE) : kept);
        return a;
      }
      case "arguments":
        return heap.newList(node, ANY_STRING);
      case "list":
        return node.operands.every(({ kind }) => kind === "constant")
          ? heap.literalList(node, joinAll(operands))
          : heap.newList(node, joinAll(operands));
      case "map":
        return heap.newMap(node, node.keys, operands);
      case "store":
        return this.storeKey(node, operands);
      case "hasKey":
        return isOf(heap.held(a, b), ~MISSING);
      case "check":
        // The last pair of a select mostly starts with `_+`.
        if (node.name === "asBoolean" && isConstant(node.operands[0], true)) return values.ofTruth(true);
        this.narrowing.toKinds(node.operands[0], CHECKED_KINDS[node.name]);
        return only(a, CHECKED_KINDS[node.name]);
      case "is":
        return a.kinds === 0 ? values.ofTruth(false) : isOf(a, node.kinds);
      case "assume":
        flow.assumptions.set(node.site, join(flow.assumptions.get(node.site) ?? NOTHING, a));
        return a;
      case "operation":
        return this.operation(node, operands);
      case "format":
        return formatted(heap, node, operands);
      case "fill":
        heap.inspected.set(node, join(this.namespace(), this.escapeCursor()));
        return ANY_STRING;
      case "sequence":
        return operands[operands.length - 1];
      case "fail":
        return NOTHING;
      case "interpret":
        if (node.reading === "result") return heap.unknown;
        heap.lastEntry = node.at;
        heap.leak(joinAll(operands));
        this.runUnknown(this.namespace(), true);
        return node.reading === "statements" ? values.ANY_NUMBER : heap.unknown;
      case "given":
        return joinAll([only(heap.unknown, node.kinds), ...operands]);
      case "publish":
        return analysePublish(this, node, operands);
      case "command":
        return values.ofKinds(BLOCK | NONE);
      case "apply":
        heap.lastEntry = node.at;
        heap.leak(joinAll(node.arity === 0 ? [...operands, this.escapeCursor()] : operands));
        this.forgetAll();
        return heap.unknown;
      default:
        // A node with no rule may do whatever the interpreter may.
        heap.leak(joinAll(operands));
        return this.runUnknown(this.namespace(), true);
    }
  }

  private setName(node: NameAccess): Value {
    const { name, operands } = node;
    const [maps, moves] = [this.namespace(), this.moves];
    const value = this.evaluate(operands[0]);
    if (!this.followsNames) this.flow.homes.set(node, maps);
    this.store(maps, name, value);
    // A `!!` in the value leaves the name behind in the old namespace.
    if (this.moves === moves) this.know(name, value);
    return NO_VALUE;
  }

  private storeKey({ isNew, operands }: KeyAccess, [map, key, value]: Value[]): Value {
    const { heap } = this.flow;
    if (isNew) heap.held(map, key);
    heap.store(map, key, value);
    if (!key.strings) this.forgetAll();
    for (const name of key.strings ?? []) this.forget(name);
    const path = key.strings?.length === 1 ? this.narrowing.pathOf(operands[0]) : undefined;
    const [name] = key.strings ?? [];
    if (path && !path.includes(name) && operands.every(isQuiet)) this.learn([...path, name], value);
    return NO_VALUE;
  }

  private operation(node: Operation, operands: Value[]): Value {
    const { heap, commands } = this.flow;
    commands.add(node.name);
    const signatures = feasibleSignatures(node, operands);
    const passing = passingSignatures(node, signatures, operands);
    this.narrowing.afterOperation(node, (index) =>
      passing.reduce((kinds, { operands }) => kinds | operands[index], 0),
    );
    const { losses } = heap;
    const value = operate(heap, node, signatures, operands);
    if (heap.losses !== losses) this.forgetAll();
    const path = this.state.facts.length > 0 ? this.narrowing.pathOf(node) : undefined;
    return (path && this.recall(path)) ?? value;
  }

  private branch({ operands: [test, ...arms] }: Node, walkArm: (arm: Node) => Value): Value {
    const { truth } = this.evaluate(test);
    let value = NOTHING;
    this.state.fork(
      (truth === undefined ? [true, false] : [truth]).map((outcome) => (): void => {
        this.narrowing.byTest(test, outcome);
        value = join(value, walkArm(arms[outcome ? 0 : 1]));
      }),
    );
    return value;
  }

  private scope(node: Scope): Value {
    const open: OpenScope = { value: NOTHING, meeting: new Meeting(this.state) };
    this.scopes.set(node.label, open);
    this.leave(node.label, this.evaluate(node.operands[0]));
    if (node.label === this.routine.label) return open.value;
    open.meeting.close();
    // Any loop may make no pass, so in a long run of them the origins would pile up.
    if (this.cursorOrigins().length > this.flow.limits.origins)
      this.setCursor(node, this.passCursor(this.flow.originAt(node)));
    return open.value;
  }

  private leave(label: Label, value: Value): void {
    if (this.state.isDead) return;
    const open = this.scopes.get(label) as OpenScope;
    open.value = join(open.value, value);
    if (label === this.routine.label) this.finish(value);
    else open.meeting.add();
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
    this.forgetAll();
    for (let hasGrown = true; hasGrown; ) {
      for (const [key, { value }] of carried) state.set(key, join(state.get(key), value));
      const mark = state.mark();
      pass();
      const changes = state.since(mark)?.changes ?? [];
      state.rollBack(mark);
      hasGrown = false;
      for (const [key, value] of changes) {
        const old = state.get(key);
        const grown = join(old, value);
        if (grown === old) continue;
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
    const keys = only(heap.enumerate(subject), STRING);
    const hasDigits =
      heap.digitsMade.has(node) ||
      (keys.kinds !== 0 && (keys.isDigits || mapsOf(subject).some(({ digitKeys }) => digitKeys.isRaised())));
    const element = joinAll([heap.elements(subject), hasDigits ? heap.digits(node, keys) : keys, ...counts]);
    this.iterate(node, () => {
      this.setCursor(node, element);
      this.evaluate(node.operands[1]);
    });
    return NO_VALUE;
  }
}
