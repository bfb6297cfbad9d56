// What flows into a routine at a call, and back out of it.
import type { Call, Routine } from "../ir/types.js";
import { blocksOf, mapsOf } from "./places.js";
import type { Point } from "./point.js";
import type { Summary } from "./summary.js";
import { join, NOTHING, type Value } from "./value.js";

function mayBeNamespace(point: Point, maps: Value): boolean {
  const own = mapsOf(point.namespace());
  const hasLeaked = own.some(({ isLeaked }) => isLeaked);
  return mapsOf(maps).some((map) => own.includes(map) || (hasLeaked && map.isLeaked));
}

/** Starts a routine in a map that is made for it. */
export function startInNewMap(point: Point, routine: Routine, keys: string[], values: Value[]): Value {
  const { starts, inputs } = point.flow.summaryOf(routine);
  const map = point.flow.heap.newMap(routine, keys, values, false);
  starts.write(map);
  keys.forEach((key, index) => void inputs.at(key).write(values[index]));
  return map;
}

function startInGivenMap({ starts, given, visited }: Summary, maps: Value): void {
  for (const cell of [starts, given, visited]) cell.write(maps);
}

/** Analyses the callee with the names that it wants, which may make it want more. */
function startInSameMap(point: Point, callee: Routine): void {
  const { flow } = point;
  const { starts, visited, shares, wanted, inputs } = flow.summaryOf(callee);
  starts.write(point.namespace());
  visited.write(point.summary.visited.read());
  shares.raise();
  for (let passed = -1; passed < wanted.size; flow.analyse(callee)) {
    passed = wanted.size;
    flow.schedule.spend(passed);
    for (const name of wanted) inputs.at(name).write(point.name(name));
  }
}

function takeBackNames(point: Point, { news, outputs }: Summary): void {
  news.read();
  if (!point.followsNames) return;
  point.flow.schedule.spend(outputs.size);
  for (const [name, output] of outputs) {
    point.handBack(name);
    point.state.set(name, output.read());
  }
}

/** `given` is the value of the map operand, or for a map literal the values of its entries. */
export function analyseCall(point: Point, node: Call, block: Value, given: Value | Value[]): Value {
  const { flow } = point;
  const { heap } = flow;
  const operand = node.operands[1];
  const runsUnknown = blocksOf(block).some((ref) => !ref.block);
  // A select that may be unknown is read from its tokens, whichever block it is.
  const isInterpreted = runsUnknown && node.reading === "pairs";
  if (isInterpreted) {
    heap.leak(block);
    flow.runUnknownSelect();
  }
  const callees: Routine[] = [];
  for (const ref of isInterpreted ? [] : blocksOf(block))
    if (ref.block) callees.push(flow.options.routineOf(ref.block, node.reading));
  flow.schedule.spend(callees.length);

  const keys = operand.kind === "map" ? operand.keys : [];
  const isShared = operand.kind === "namespace";
  const isSame = isShared || (!Array.isArray(given) && mayBeNamespace(point, given));
  flow.calls.set(node, { callees, runsUnknown, isSame });
  let result = NOTHING;
  const ways = callees.map((callee) => (): void => {
    const summary = flow.summaryOf(callee);
    point.summary.callees.add(callee);
    summary.cursorIn.write(point.passCursor(summary.firstOrigin));
    if (Array.isArray(given)) startInNewMap(point, callee, keys, given);
    else if (isShared) startInSameMap(point, callee);
    else startInGivenMap(summary, given);
    flow.analyse(callee);
    point.forgetAll();
    if (isShared) takeBackNames(point, summary);
    if (summary.changesCursor.isRaised()) point.moveCursor(summary.lastOrigin, summary.cursorOut.read());
    if (isSame && summary.entered.isRaised()) point.enter(join(point.namespace(), summary.entered.read()));
    result = join(result, summary.result.read());
  });
  if (runsUnknown) {
    ways.push(() => {
      const map = Array.isArray(given) ? heap.newMap(operand, keys, given) : given;
      result = join(result, point.runUnknown(map, isSame));
    });
  }
  if (ways.length > 0) point.state.fork(ways);
  return result;
}
