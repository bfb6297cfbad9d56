// What callers and callees must agree on, optimised or not: who may change the namespace, who tells
// whether it returned, which blocks the interpreter may get, and what may recurse.
import type { Flow } from "../../flow/flow.js";
import { TRAITS } from "../../ir/effects.js";
import { rewriteAll, some, walk } from "../../ir/nodes.js";
import type { Node, Program, Routine } from "../../ir/types.js";

/** What is left of a graph once every node with no edge out has been peeled off, again and again. */
function withoutDeadEnds(edges: Map<Routine, Routine[]>): Map<Routine, Routine[]> {
  const reversed = new Map([...edges.keys()].map((routine): [Routine, Routine[]] => [routine, []]));
  const left = new Map<Routine, number>();
  for (const [from, targets] of edges) {
    for (const to of targets) reversed.get(to)?.push(from);
    left.set(from, targets.filter((to) => edges.has(to)).length);
  }
  const ends = [...left.keys()].filter((routine) => left.get(routine) === 0);
  for (const end of ends) {
    for (const from of reversed.get(end) ?? []) {
      left.set(from, (left.get(from) ?? 0) - 1);
      if (left.get(from) === 0) ends.push(from);
    }
  }
  for (const end of ends) reversed.delete(end);
  return reversed;
}

/** The routines on a cycle of calls, or between two. The interpreter may call any that has leaked. */
function findRecursive({ summaries }: Flow): Routine[] {
  const calls = new Map([...summaries].map(([routine, { callees }]) => [routine, [...callees]]));
  const cyclic = withoutDeadEnds(withoutDeadEnds(calls));
  return [...summaries].flatMap(([routine, { leaked }]) =>
    leaked.isRaised() || cyclic.has(routine) ? routine : [],
  );
}

/** The routines that share each change of their namespace with a caller, a callee or the interpreter. */
function findRoaming({ routines }: Program, flow: Flow): Set<Routine> {
  const enters = (routine: Routine): boolean => flow.summaries.get(routine)?.entered.isRaised() ?? false;
  const roaming = new Set(routines.filter((routine) => flow.summaries.get(routine)?.leaked.isRaised()));
  for (const routine of routines.some(enters) ? routines : []) {
    walk(routine.body, (node) => {
      const call = flow.callOf(node);
      const moving = call?.isSame ? call.callees.filter(enters) : [];
      const isUnseen = call ? call.isSame && call.runsUnknown : TRAITS[node.kind].effect === "anything";
      if (isUnseen || moving.length > 0) roaming.add(routine);
      for (const callee of moving) roaming.add(callee);
    });
  }
  return roaming;
}

/** Whether a loop or the interpreter may ask a block that has leaked how it ended. In a module, often none does. */
function asksLeaked({ isModule, routines }: Program, flow: Flow): boolean {
  const asks = (node: Node): boolean =>
    node.kind === "interpret" ||
    (node.kind === "exit" && node.when === "returned" && Boolean(flow.callOf(node.operands[0])?.runsUnknown));
  return !isModule || routines.some(({ body }) => some(body, asks));
}

export function applyConventions(program: Program, flow: Flow): void {
  const roaming = findRoaming(program, flow);
  const isAsked = asksLeaked(program, flow);
  for (const [routine, summary] of flow.summaries) {
    if (summary.entered.isRaised()) routine.binding = { kind: roaming.has(routine) ? "roaming" : "moving" };
    routine.signals = isAsked && summary.leaked.isRaised();
  }
  for (const block of program.blocks)
    block.isLeaked = block.statements && flow.summaries.get(block.statements)?.leaked.isRaised();
  program.recursive = findRecursive(flow);

  rewriteAll(program, (node) => {
    if (node.kind === "call") node.mayBeLeaked = flow.callOf(node)?.runsUnknown;
    if (node.kind !== "exit" || node.when !== "returned") return undefined;
    const [call] = node.operands;
    const { callees = [], runsUnknown = false } = flow.callOf(call) ?? {};
    if (!runsUnknown && !callees.some(({ returns }) => returns)) return call;
    for (const callee of callees) callee.signals = true;
    return undefined;
  });
}
