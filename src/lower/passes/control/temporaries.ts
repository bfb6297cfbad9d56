// Lowering holds values in temporaries freely. This takes out each one that turns out not to be needed.
import { isPure, isQuiet, mayAssign } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Program, Variable } from "../../ir/types.js";

interface Usage {
  reads: number;
  writes: number;
}

function countUsage(body: Node): Map<Variable, Usage> {
  const usage = new Map<Variable, Usage>();
  const count = (node: Node): void => {
    if ((node.kind !== "local" && node.kind !== "assign") || !node.variable.isTemporary) return;
    const counts = usage.get(node.variable) ?? { reads: 0, writes: 0 };
    counts[node.kind === "local" ? "reads" : "writes"]++;
    usage.set(node.variable, counts);
  };
  ir.walk(body, count);
  return usage;
}

/** Whether evaluating `node` and then `value` is the same as the other way round. */
function mayPass(node: Node, value: Node): boolean {
  if (node.kind === "constant" || node.kind === "block") return true;
  if (node.kind === "local" && node.variable.isTemporary) return true;
  // What is computed may rely on a check in `value`.
  return isPure(node) && (node.operands.length === 0 ? isQuiet(value) : isPure(value));
}

/** Puts `value` in the place of the read of `variable`, if that is the first thing that `nodes` do. */
function moveInto(nodes: Node[], from: number, count: number, variable: Variable, value: Node): boolean {
  for (let i = from; i < Math.min(nodes.length, from + count); i++) {
    const node = nodes[i];
    if (ir.isRead(node, variable)) {
      nodes[i] = ir.inPlaceOf(node, value);
      return true;
    }
    const surelyEvaluated = node.kind === "repeat" ? 0 : node.kind === "if" || node.kind === "loop" ? 1 : 8;
    if (moveInto(node.operands, 0, surelyEvaluated, variable, value)) return true;
    if (!mayPass(node, value)) return false;
  }
  return false;
}

/** Whether `value` can be read again anywhere in `rest`, with the same result. */
function staysTheSame(value: Node, rest: Node[]): boolean {
  if (value.kind === "constant" || value.kind === "block") return true;
  return value.kind === "local" && !rest.some((node) => mayAssign(node, value.variable));
}

function copyInto(operands: Node[], from: number, variable: Variable, value: Node, reads: number): boolean {
  const rest = operands.slice(from);
  let found = 0;
  ir.walk(ir.sequence(value.at, rest), (node) => {
    if (ir.isRead(node, variable)) found++;
  });
  if (found < reads || !staysTheSame(value, rest)) return false;
  const copy = (node: Node): Node | undefined =>
    ir.isRead(node, variable) ? { ...value, statement: undefined } : undefined;
  for (let i = from; i < operands.length; i++) operands[i] = ir.rewrite(operands[i], copy);
  return true;
}

function forget(removed: Node, usage: Map<Variable, Usage>): void {
  ir.walk(removed, (node) => {
    const counts = node.kind === "local" && usage.get(node.variable);
    if (counts) counts.reads--;
  });
}

function simplify(sequence: Node, usage: Map<Variable, Usage>): Node {
  const operands: Node[] = [];
  for (const node of sequence.operands) {
    if (node.kind === "sequence" && !node.statement) for (const part of node.operands) operands.push(part);
    else operands.push(node);
  }
  for (let i = operands.length - 2; i >= 0; i--) {
    const node = operands[i];
    const counts = node.kind === "assign" && !node.statement ? usage.get(node.variable) : undefined;
    let isGone = !node.statement && !counts && isPure(node);
    if (isGone) forget(node, usage);
    if (node.kind === "assign" && counts?.writes === 1) {
      const [value] = node.operands;
      const isAtom = value.kind === "constant" || value.kind === "block" || value.kind === "local";
      if (counts.reads === 0) operands[i] = value;
      isGone =
        counts.reads === 0
          ? isPure(value) && !value.statement
          : (counts.reads === 1 && moveInto(operands, i + 1, 1, node.variable, value)) ||
            (isAtom && copyInto(operands, i + 1, node.variable, value, counts.reads));
      if (isGone && counts.reads === 0) forget(value, usage);
      // A copy multiplies the reads of its source.
      const source = isGone && counts.reads > 0 && value.kind === "local" && usage.get(value.variable);
      if (source) source.reads += counts.reads - 1;
    }
    if (isGone) operands.splice(i, 1);
  }
  sequence.operands = operands;
  return operands.length === 1 ? operands[0] : sequence;
}

/** Takes out the pure values that nothing uses, which may be the last reads of a temporary. */
function withoutUnusedValues(node: Node, isUsed: boolean): Node {
  const { kind, operands } = node;
  if (!isUsed && kind === "local") return ir.inPlaceOf(node, ir.constant(node.at));
  for (let i = 0; i < operands.length; i++) {
    const isTail = kind === "sequence" ? i === operands.length - 1 : kind === "if" && i > 0;
    const isDropped = !isTail && (kind === "sequence" || kind === "repeat" || (kind === "loop" && i > 0));
    operands[i] = withoutUnusedValues(operands[i], isTail ? isUsed : !isDropped);
  }
  return node;
}

export function inlineTemporaries(program: Program): void {
  for (const routine of program.routines) {
    routine.body = withoutUnusedValues(routine.body, true);
    const usage = countUsage(routine.body);
    routine.body = ir.rewrite(routine.body, (node) =>
      node.kind === "sequence" ? simplify(node, usage) : undefined,
    );
  }
}
