// A loop often starts by giving its cursor a name, as in `~ items { = item _`. Where that name lives only in
// such loops, it is the loop's own variable.
import * as ir from "../../ir/nodes.js";
import type { Loop, Node, Program, Variable, VariableAccess } from "../../ir/types.js";

/** The first statement of the loop, if it gives the loop's element a name. */
function naming({ operands: [, body], variable }: Loop): VariableAccess | undefined {
  let first = body;
  while (first.kind === "sequence") first = first.operands[0];
  const [value] = first.operands;
  if (first.kind !== "assign" || first.variable.isTemporary || first.variable.isShared) return undefined;
  return value.kind === "local" && value.variable === variable ? first : undefined;
}

export function nameLoopVariables({ routines }: Program): void {
  for (const { body, binding } of routines) {
    if (!ir.some(body, (node) => node.kind === "loop" && naming(node) !== undefined)) continue;
    const unfit = new Set<Variable>(binding.kind === "owner" ? binding.parameters.values() : []);
    const loops: [Loop, VariableAccess][] = [];
    const open = new Map<Variable, Node>();
    const readOutside = new Set<Variable>();
    const visit = (node: Node, inside: Variable[]): void => {
      const statement = node.kind === "loop" ? naming(node) : undefined;
      if (node.kind === "loop" && statement) {
        const { variable } = statement;
        loops.push([node, statement]);
        if (open.has(variable)) unfit.add(variable);
        visit(node.operands[0], inside);
        open.set(variable, statement);
        visit(node.operands[1], [...inside, node.variable as Variable]);
        open.delete(variable);
        return;
      }
      if (node.kind === "local" && !inside.includes(node.variable)) readOutside.add(node.variable);
      if (
        node.kind === "local"
          ? !open.has(node.variable)
          : node.kind === "assign" && open.get(node.variable) !== node
      )
        unfit.add((node as VariableAccess).variable);
      for (const operand of node.operands) visit(operand, inside);
    };
    visit(body, []);

    for (const [loop, statement] of loops) {
      const [cursor, name] = [loop.variable as Variable, statement.variable];
      if (unfit.has(name) || readOutside.has(cursor)) continue;
      const variable = { ...name };
      loop.variable = variable;
      loop.operands[1] = ir.rewrite(loop.operands[1], (node) => {
        if (node === statement) return ir.constant(node.at);
        return node.kind === "local" && [cursor, name].includes(node.variable)
          ? ir.local(node.at, variable)
          : undefined;
      });
    }
  }
}
