// A block that runs in its caller's namespace, or in an object, leaves its working variables there too.
// Where no value ever passes from one run to another through a name, that name becomes a local.
import type { Flow } from "../../flow/flow.js";
import type { MapPlace } from "../../flow/places.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Program, Routine, Variable } from "../../ir/types.js";
import { BoundedSet, spreadToCallers } from "../calls/call-graph.js";
import { testedKeys } from "./frames.js";

/** The names that `body` may read before it has set them, or after a call that may have `changed` them since. */
function earlyReads(body: Node, changed: BoundedSet<string>): Set<string> {
  const early = new Set<string>();
  /** For each name that is sure to be set, how many calls had been met by then. */
  const setAt = new Map<string, number | undefined>();
  const undo: [string, number | undefined][] = [];
  let calls = 0;
  const visit = (node: Node): void => {
    const { kind, operands } = node;
    // A call further on in a loop comes before its next pass.
    if ((kind === "loop" || kind === "repeat") && ir.some(node, (part) => part.kind === "call")) calls++;
    for (let i = 0; i < operands.length; i++) {
      const before = undo.length;
      visit(operands[i]);
      // What is set in a part that may be skipped or left counts only inside it.
      const isSure = kind === "if" || kind === "loop" ? i === 0 : kind !== "scope";
      if (!isSure) for (const [name, old] of undo.splice(before).reverse()) setAt.set(name, old);
    }
    if (kind === "call") calls++;
    else if (kind === "set") {
      undo.push([node.name, setAt.get(node.name)]);
      setAt.set(node.name, calls);
    } else if (kind === "get" || kind === "hasName") {
      const since = kind === "get" ? setAt.get(node.name) : undefined;
      if (since === undefined || (since < calls && changed.has(node.name))) early.add(node.name);
    }
  };
  visit(body);
  return early;
}

function moves({ binding }: Routine): boolean {
  return binding.kind !== "object";
}

export function separateScratchNames(program: Program, flow: Flow): void {
  const { routines } = program;
  const placesOf = (routine: Routine): MapPlace[] => flow.namespacesOf(routine);
  const visitors = new Set(routines.filter(moves));
  for (const [{ operands }, { callees }] of flow.calls) {
    if (operands[1].kind !== "map") for (const callee of callees) visitors.add(callee);
  }
  if (visitors.size === 0) return;
  const tested = testedKeys(program, flow);
  const visited = new Set([...visitors].flatMap(placesOf));
  // What each routine may set in maps that it is given as values, or that its callees are.
  const sets = new Map(routines.map((routine) => [routine, new BoundedSet<string>(flow.limits.sharedNames)]));
  for (const routine of routines) {
    if (!flow.summaryOf(routine).visited.isRaised()) continue;
    for (const name of ir.namesIn(routine.body, "set")) sets.get(routine)?.add(name);
  }
  spreadToCallers(sets, flow);

  const carriers = new Map(
    [...visited].map((place) => [place, new Set([...place.aliasedKeys, ...tested(place)])]),
  );
  for (const routine of routines) {
    const places = placesOf(routine).filter((place) => visited.has(place));
    if (places.length === 0) continue;
    const changed = new BoundedSet<string>(flow.limits.sharedNames);
    for (const callee of flow.summaryOf(routine).callees) changed.addAll(sets.get(callee) ?? changed);
    ir.walk(routine.body, (node) => {
      const callees = node.operands[1]?.kind === "namespace" ? flow.callOf(node)?.callees : undefined;
      for (const callee of callees ?? [])
        for (const name of flow.summaryOf(callee).outputs.keys()) changed.add(name);
    });
    const carried = earlyReads(routine.body, changed);
    if (moves(routine)) for (const name of ir.namesIn(routine.body, "get")) carried.add(name);
    for (const place of places) for (const name of carried) carriers.get(place)?.add(name);
  }

  for (const routine of visitors) {
    const places = placesOf(routine);
    if (moves(routine) || places.some(({ isExposed }) => isExposed)) continue;
    const variables = new Map<string, Variable>();
    routine.body = ir.rewrite(routine.body, (node) => {
      if (node.kind !== "get" && node.kind !== "set") return undefined;
      const { name, at } = node;
      if (places.some((place) => carriers.get(place)?.has(name))) return undefined;
      const variable = variables.get(name) ?? { name, isTemporary: false };
      variables.set(name, variable);
      return node.kind === "get" ? ir.local(at, variable) : ir.assign(at, variable, node.operands[0]);
    });
  }
}
