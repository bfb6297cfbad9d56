// Two savings for programs that work through lines. The words of a line are not made only to be counted. And a
// line that is not kept need not be copied out of the chunk of input that it came in.
import type { PlainName } from "../../../commands/commands.js";
import { LIST } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Operation, Program, Variable } from "../../ir/types.js";

function isCount(node: Node): boolean {
  return ir.isOperation(node, "sizeOf") && node.on === LIST;
}

/** The variables that are only ever given the words of a string, and only ever asked for their size. */
function onlyCounted(program: Program): Set<Variable> {
  const [counted, unfit] = [new Set<Variable>(), new Set<Variable>()];
  for (const { binding } of program.routines)
    if (binding.kind === "owner") for (const parameter of binding.parameters.values()) unfit.add(parameter);
  ir.walkAll(program, (node) => {
    if (node.kind === "assign")
      (ir.isOperation(node.operands[0], "split") ? counted : unfit).add(node.variable);
    if (node.kind === "loop" && node.variable) unfit.add(node.variable);
    for (const operand of node.operands)
      if (operand.kind === "local" && !isCount(node)) unfit.add(operand.variable);
  });
  return new Set([...counted].filter((variable) => !unfit.has(variable)));
}

export function countWords(program: Program, flow: Flow): void {
  if (!flow.commands.has("split")) return;
  const variables = onlyCounted(program);
  ir.rewriteAll(program, (node) => {
    const [first] = node.operands;
    if (node.kind === "assign" && variables.has(node.variable)) (first as Operation).isCounted = true;
    if (!isCount(node)) return undefined;
    if (ir.isOperation(first, "split")) return { ...first, isCounted: true };
    return first.kind === "local" && variables.has(first.variable) ? { ...first } : undefined;
  });
}

/** Commands that keep no part of a string. Output is written before more is read, and words are copied. */
const USES_UP: PlainName[] = [
  "equal",
  "unequal",
  "less",
  "atMost",
  "greater",
  "atLeast",
  "startsWith",
  "endsWith",
  "contains",
  "isNoValue",
  "not",
  "sizeOf",
  "split",
  "toNumber",
  "print",
  "show",
  "write",
];

/** What becomes of a value. One variable holds one line at a time, which is harmless. */
type Fate = "used up" | "kept" | Variable;

function fateOf(parent: Node, index: number, own: Fate): Fate {
  if (parent.kind === "assign") return parent.variable;
  if (parent.kind === "is" || ir.isOperation(parent, ...USES_UP)) return "used up";
  if (parent.kind === "if") return index === 0 ? "used up" : own;
  if (parent.kind === "sequence") return index < parent.operands.length - 1 ? "used up" : own;
  if (parent.kind === "check" || ir.isOperation(parent, "nonEmpty", "orElse")) return own;
  // A joined string holds its parts, and a variable could gather any number of them.
  return own === "used up" && (parent.kind === "format" || ir.isOperation(parent, "plus")) ? own : "kept";
}

export function borrowLines(program: Program, flow: Flow): void {
  if (!flow.commands.has("read")) return;
  const reads: [Operation, Fate][] = [];
  const sources = new Map<Fate, Variable[]>([["kept", []]]);
  const flows = (from: Variable, to: Fate): void => {
    if (!sources.get(to)?.push(from)) sources.set(to, [from]);
  };
  const recursive = new Set(program.recursive.map(ir.hostOf));
  for (const routine of program.routines) {
    const visit = (node: Node, fate: Fate): void => {
      if (node.kind === "local") flows(node.variable, fate);
      // Each level of a recursion has variables of its own.
      if (node.kind === "assign" && recursive.has(ir.hostOf(routine))) flows(node.variable, "kept");
      if (ir.isOperation(node, "read") && !recursive.has(ir.hostOf(routine))) reads.push([node, fate]);
      node.operands.forEach((operand, index) => void visit(operand, fateOf(node, index, fate)));
    };
    visit(routine.body, "kept");
  }
  const kept = new Set<Fate>(["kept"]);
  for (const fate of kept) for (const source of sources.get(fate) ?? []) kept.add(source);
  for (const [read, fate] of reads) read.isBorrowed = !kept.has(fate);
}
