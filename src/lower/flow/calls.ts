// What flows into a routine at a call, and back out of it.
import type { Call, Invoke, Routine, Variable } from "../ir/types.js";
import { blocksOf, mapsOf } from "./places.js";
import type { Point } from "./point.js";
import { type Changes, CURSOR } from "./state.js";
import type { Summary } from "./summary.js";
import { joinAll, NO_VALUE, ofRef, type Value } from "./value.js";

function calleesOf({ flow }: Point, node: Call | Invoke, block: Value): Routine[] {
  if (node.target) return [node.target];
  const reading = node.kind === "call" ? node.reading : "statements";
  return blocksOf(block).flatMap((ref) => (ref.block && flow.options.routineOf(ref.block, reading)) ?? []);
}

function mayBeNamespace(point: Point, maps: Value): boolean {
  const own = point.namespaces();
  const hasLeaked = own.some(({ isLeaked }) => isLeaked);
  return mapsOf(maps).some((map) => own.includes(map) || (hasLeaked && map.isLeaked));
}

/** Runs one callee whose arguments are in place. Gives its value, and how it changes the caller's state. */
function run(point: Point, callee: Routine, isSame: boolean): [Value, Changes] {
  const { flow, state } = point;
  const summary = flow.summaryOf(callee);
  const { binding } = callee;
  const shared: Iterable<Variable> = binding.kind === "guest" ? binding.uses : [];
  point.summary.callees.add(callee);
  point.passCursor(summary.cursorIn);
  for (const variable of shared) summary.inputs.at(variable).write(state.get(variable));
  flow.analyse(callee);

  const changes: Changes = new Map();
  if (binding.kind === "guest") {
    flow.schedule.spend(binding.uses.size);
    for (const variable of binding.writes) changes.set(variable, summary.outputs.at(variable).read());
  }
  if (summary.changesCursor.isRaised()) changes.set(CURSOR, ofRef(summary.cursorOut));
  if (isSame && summary.roams.isRaised()) point.enter(summary.entered.read());
  return [summary.result.read(), changes];
}

/** A callee in the same namespace can rely on the names that all its callers have set. */
function tellSetNames(point: Point, { unsetNames, newQuestion }: Summary): void {
  newQuestion.read();
  point.flow.schedule.spend(unsetNames.size);
  for (const [name, isUnset] of unsetNames) if (!point.wasSet(name)) isUnset.raise();
}

function finish(point: Point, outcomes: [Value, Changes][]): Value {
  const { state } = point;
  const { isDead } = state;
  point.flow.schedule.spend(outcomes.length);
  state.merge(outcomes.map(([, changes]) => changes));
  state.isDead = isDead;
  return joinAll(outcomes.map(([value]) => value));
}

/** `given` is the value of the map operand, or for a map literal the values of its entries. */
export function analyseCall(
  point: Point,
  node: Call,
  block: Value,
  given: Value | Value[] | undefined,
): Value {
  const { flow } = point;
  const { heap } = flow;
  const operand = node.operands[1];
  const runsUnknown = !node.target && blocksOf(block).some((ref) => !ref.block);
  // A select that may be unknown is read from its tokens, whichever block it is.
  const isInterpreted = runsUnknown && node.reading === "pairs";
  if (isInterpreted) heap.leak(block);
  const callees = isInterpreted ? [] : calleesOf(point, node, block);
  flow.calls.set(node, { callees, runsUnknown });

  const namespaceFor = (maker: object): Value =>
    Array.isArray(given) && operand.kind === "map"
      ? heap.newMap(maker, operand.keys, given, maker === operand)
      : ((given as Value | undefined) ?? point.namespace());
  const isSame =
    !Array.isArray(given) && (!given || operand.kind === "namespace" || mayBeNamespace(point, given));

  const outcomes = callees.map((callee) => {
    const summary = flow.summaryOf(callee);
    const isShared = !operand || operand.kind === "namespace";
    summary.namespaces.write(namespaceFor(callee));
    if (!isShared) summary.startsApart.raise();
    const outcome = run(point, callee, isSame);
    if (isShared) tellSetNames(point, summary);
    return outcome;
  });
  if (runsUnknown) {
    const mark = point.state.mark();
    outcomes.push([point.runUnknown(namespaceFor(operand), isSame), point.state.changesSince(mark)]);
    point.state.rollBack(mark);
  }
  return finish(point, outcomes);
}

export function analyseInvoke(point: Point, node: Invoke, [block, ...given]: Value[]): Value {
  const callees: Routine[] = [];
  const outcomes = calleesOf(point, node, block).flatMap((callee) => {
    const { binding } = callee;
    if (binding.kind !== "owner" || binding.signature !== node.signature) return [];
    const { inputs, startsApart } = point.flow.summaryOf(callee);
    startsApart.raise();
    for (const [name, parameter] of binding.parameters) {
      inputs.at(parameter).write(given[node.names.indexOf(name)] ?? NO_VALUE);
    }
    callees.push(callee);
    return [run(point, callee, false)];
  });
  point.flow.calls.set(node, { callees, runsUnknown: false });
  return finish(point, outcomes);
}
