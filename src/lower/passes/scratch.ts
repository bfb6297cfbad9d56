// A block that runs in its caller's namespace leaves its working variables there too. Where no value
// ever passes from one routine to another through a name, each routine gets a local of its own, which
// the engine can keep in a register.
import type { Flow } from "../flow/flow.js";
import type { Node, Program, Routine, Variable } from "../ir.js";
import * as ir from "../nodes.js";

/** Adds to `exposed` each variable that may be read before it is set. `set` is left as it was found. */
function findEarlyReads(node: Node, set: Set<Variable>, exposed: Set<Variable>): void {
  const added: Variable[] = [];
  const visit = (part: Node): void => {
    part.operands.forEach((operand, index) => {
      // What is set in a part that may be skipped or left counts only inside it.
      const isSure = part.kind === "if" || part.kind === "loop" ? index === 0 : part.kind !== "scope";
      if (isSure) visit(operand);
      else findEarlyReads(operand, set, exposed);
    });
    if (part.kind === "local" && !set.has(part.variable)) exposed.add(part.variable);
    if (part.kind === "assign" && !set.has(part.variable)) {
      set.add(part.variable);
      added.push(part.variable);
    }
  };
  visit(node);
  for (const variable of added) set.delete(variable);
}

function findCarriers(routine: Routine, flow: Flow, carriers: Set<Variable>): void {
  const { binding, body } = routine;
  findEarlyReads(body, new Set(binding.kind === "owner" ? binding.parameters.values() : []), carriers);
  const read = new Set<Variable>();
  ir.walk(body, (node) => void (node.kind === "local" && read.add(node.variable)));
  for (const callee of flow.summaryOf(routine).callees) {
    if (callee.binding.kind !== "guest") continue;
    for (const variable of callee.binding.writes) if (read.has(variable)) carriers.add(variable);
  }
}

export function separateScratchVariables({ routines }: Program, flow: Flow): void {
  const carriers = new Set<Variable>();
  for (const routine of routines) findCarriers(routine, flow, carriers);

  for (const { binding, body } of routines) {
    if (binding.kind !== "guest") continue;
    const own = new Map<Variable, Variable>();
    for (const variable of binding.uses) {
      if (carriers.has(variable)) continue;
      binding.uses.delete(variable);
      binding.writes.delete(variable);
      variable.isShared = false;
      own.set(variable, { ...variable });
    }
    ir.walk(body, (node) => {
      if (node.kind === "local" || node.kind === "assign")
        node.variable = own.get(node.variable) ?? node.variable;
    });
  }
}
