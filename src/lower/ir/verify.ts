// Checks what every pass relies on, and must keep. Tests run it after each pass.
import { COMMANDS } from "../../commands/commands.js";
import type { Flow } from "../flow/flow.js";
import { TRAITS } from "./effects.js";
import { hostOf } from "./nodes.js";
import type { Label, Node, Program, Routine, Variable } from "./types.js";

/** What is wrong with the number of a node's operands, if anything. */
function countFault(node: Node): string | undefined {
  const expected =
    node.kind === "operation"
      ? COMMANDS[node.name].arity
      : node.kind === "map"
        ? node.keys.length
        : node.kind === "invoke"
          ? node.names.length + 1
          : node.kind === "format"
            ? node.parts.filter((part) => typeof part !== "string").length
            : TRAITS[node.kind].operands;
  const { length } = node.operands;
  return expected === undefined || expected === length
    ? undefined
    : `has ${length} operands, not ${expected}`;
}

/** A call must give each of its callees what that takes: arguments, nothing, or a map. */
function conventionFault(node: Node, flow: Flow): string | undefined {
  if (node.kind !== "call" && node.kind !== "invoke") return undefined;
  const { callees = [], runsUnknown = false } = flow.callOf(node) ?? {};
  const takesNoMap = node.kind === "invoke" || node.operands.length === 1;
  if (runsUnknown && takesNoMap) return "gives no map to a block that is not known";
  if (node.target && callees.some((callee) => callee !== node.target)) return "names one of several callees";
  const misfit = callees.find(({ binding }) =>
    node.kind === "invoke"
      ? binding.kind !== "owner" || binding.signature !== node.signature
      : takesNoMap
        ? binding.kind !== "guest"
        : binding.kind === "owner",
  );
  return misfit && `does not fit ${misfit.name}, which is ${misfit.binding.kind}`;
}

/** Throws at the first fault. `absent` are the kinds of node that the passes so far have removed. */
export function verify(program: Program, flow: Flow, absent: Node["kind"][]): void {
  const seen = new Set<Node>();
  const homes = new Map<Variable, Routine>();
  for (const routine of program.routines) {
    const { binding } = routine;
    const labels = new Set<Label>();
    const bound = new Set<Variable>();
    let hasMap = hostOf(routine).binding.kind !== "owner" || binding.kind === "guest";

    const variableFault = (variable: Variable, isRead: boolean): string | undefined => {
      const home = variable.isShared ? hostOf(routine) : routine;
      if ((homes.get(variable) ?? home) !== home) return `uses ${variable.name}, which is another routine's`;
      homes.set(variable, home);
      return isRead && variable.isTemporary && !bound.has(variable)
        ? `reads ${variable.name} before it is set`
        : undefined;
    };

    const faultOf = (node: Node): string | undefined => {
      if (seen.has(node)) return "stands in two places";
      if (absent.includes(node.kind)) return "should have been removed";
      if (node.kind === "exit" && !labels.has(node.label)) return "is outside its scope";
      if (node.kind === "local" || node.kind === "assign")
        return variableFault(node.variable, node.kind === "local");
      if (TRAITS[node.kind].usesNamespace && !hasMap)
        return "needs a namespace that its routine does not have";
      return countFault(node) ?? conventionFault(node, flow);
    };

    const visit = (node: Node): void => {
      if (node.kind === "scope") labels.add(node.label);
      if (node.kind === "loop" && node.variable) bound.add(node.variable);
      for (const operand of node.operands) visit(operand);
      const fault = faultOf(node);
      if (fault) {
        const { line, column } = node.at.source.position(node.at.start);
        throw new Error(`the \`${node.kind}\` at ${line}:${column} ${fault}`);
      }
      seen.add(node);
      if (node.kind === "scope") labels.delete(node.label);
      if (node.kind === "assign") bound.add(node.variable);
      hasMap ||= node.kind === "open";
    };
    visit(routine.body);
  }
}
