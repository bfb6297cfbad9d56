// A list whose head never moves is a plain array, and a loop whose body leaves its list or map alone is
// a plain `for`.
import { LIST, MAP, NUMBER, STRING } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { isSafe } from "../../flow/interval.js";
import { type ListPlace, listsOf } from "../../flow/places.js";
import type { Value } from "../../flow/value.js";
import { hasWayOut } from "../../ir/effects.js";
import { isOperation, walk } from "../../ir/nodes.js";
import type { Loop, Node, Operation, Program, Routine, Walk } from "../../ir/types.js";
import type { BoundedSet } from "../calls/call-graph.js";
import { Changes, type Target, targetsOf } from "./changes.js";
import { runawayPushes } from "./runaway.js";

/** The lists that may have a head offset, as elements come or go at their head. */
type Shifted = Set<ListPlace>;

function isArray(list: Value, shifted: Shifted): boolean {
  return listsOf(list).every((place) => !place.isLeaked && !shifted.has(place));
}

/** A range that starts just below 0 is one step short of a size or a count. */
function dipsBelowZero({ low }: Value): boolean {
  return low < 0 && low > -1024;
}

function chooseWalk(loop: Loop, subject: Value, changed: BoundedSet<Target>, plain: Walk): Walk {
  const isChanged = targetsOf(subject).some((target) => changed.has(target));
  if (subject.kinds === LIST) return isChanged ? "liveList" : plain;
  if (subject.kinds !== MAP) return subject.kinds & LIST && !isChanged ? "steady" : loop.walk;
  // Listing all keys to look at a few, time after time, would be quadratic.
  return isChanged || hasWayOut(loop.operands[1]) ? "liveKeys" : "keys";
}

/** The list whose tail a loop is over, as in `~ (> list 1`, if the index is sure to be one. */
function listBehind({ operands: [subject] }: Loop, flow: Flow): Value[] {
  if (!isOperation(subject, "cutFrom") || subject.on !== LIST) return [];
  const from = flow.valueOf(subject.operands[1]);
  return from.low >= 0 && isSafe(from) ? [flow.valueOf(subject.operands[0])] : [];
}

function isNative(
  { name, operands }: Operation,
  flow: Flow,
  followed: Set<Target>,
  shifted: Shifted,
): boolean {
  const list = flow.valueOf(operands[0]);
  if (name === "pushTail") return true;
  if (name === "contains" && flow.valueOf(operands[1]).kinds & ~(NUMBER | STRING)) return false;
  return (
    isArray(list, shifted) && !(name === "popTail" && targetsOf(list).some((target) => followed.has(target)))
  );
}

export function chooseArrays(program: Program, flow: Flow): void {
  const loops: [Loop, Value, Routine][] = [];
  const repeats: Node[] = [];
  const operations: Operation[] = [];
  const shifted: Shifted = new Set();
  for (const routine of program.routines) {
    walk(routine.body, (node) => {
      if (node.kind === "loop") loops.push([node, flow.valueOf(node.operands[0]), routine]);
      else if (node.kind === "repeat") repeats.push(node);
      else if (node.kind === "operation" && node.on === LIST) operations.push(node);
      if (isOperation(node, "pushHead", "popHead", "minus"))
        for (const place of listsOf(flow.valueOf(node.operands[0]))) shifted.add(place);
    });
  }
  const walked = loops.flatMap(([loop, subject]) => [subject, ...listBehind(loop, flow)]);
  const changes = new Changes(program, flow, new Set(walked.flatMap(targetsOf)));
  const followed = new Set<Target>();
  const recursive = new Set(program.recursive);
  for (const [loop, subject, routine] of loops) {
    if (subject.kinds === NUMBER) continue;
    const changed = changes.madeBy(loop.operands[1], routine);
    const plain = !isArray(subject, shifted) ? "queue" : recursive.has(routine) ? "indexed" : "array";
    loop.walk = chooseWalk(loop, subject, changed, plain);
    for (const list of listBehind(loop, flow))
      (loop.operands[0] as Operation).isView = !targetsOf(list).some((target) => changed.has(target));
    if (loop.walk === "liveList" || loop.walk === "any")
      for (const target of targetsOf(subject)) followed.add(target);
  }
  const runaways = runawayPushes([...repeats, ...loops.map(([loop]) => loop)], flow);
  for (const node of operations) {
    node.isNative = isNative(node, flow, followed, shifted) && !runaways.has(node);
    if (node.name === "step" && node.isNative) node.isGuarded = dipsBelowZero(flow.valueOf(node.operands[1]));
  }
}
