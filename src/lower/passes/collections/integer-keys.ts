// A list's elements cannot be assigned, so CY programs use maps with keys like `%% "\(i)"` as arrays.
// JavaScript turns a number into the same key by itself, and far faster if it is never a string at all.
import { MAP, STRING } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { mapsOf } from "../../flow/places.js";
import * as ir from "../../ir/nodes.js";
import type { KeyAccess, Node, Operation, Program, Variable } from "../../ir/types.js";

/** The number, if the node is a format that gives just its digits. */
function digitsOf(node: Node): Node | undefined {
  const part = node.kind === "format" && node.parts.length === 1 && node.parts[0];
  return part && typeof part !== "string" && part.isNumber && part.printf === undefined
    ? node.operands[0]
    : undefined;
}

function takesKey(node: Node): node is KeyAccess | Operation {
  return node.kind === "store"
    ? !node.isNew
    : node.kind === "hasKey" || (ir.isOperation(node, "step") && node.on === MAP);
}

/** The variables that hold nothing but digits, and serve as keys. */
function findKeyVariables(program: Program, flow: Flow): Set<Variable> {
  const [keys, others] = [new Set<Variable>(), new Set<Variable>()];
  for (const { binding } of program.routines) {
    if (binding.kind === "owner") for (const parameter of binding.parameters.values()) others.add(parameter);
  }
  const copies = new Map<Variable, Variable[]>();
  ir.walkAll(program, (node) => {
    const [first, second] = node.operands;
    if (takesKey(node) && second.kind === "local") keys.add(second.variable);
    else if (node.kind === "loop" && node.variable) others.add(node.variable);
    else if (node.kind === "local" && flow.valueOf(node).kinds !== STRING) others.add(node.variable);
    else if (node.kind === "assign" && first.kind === "local") {
      copies.set(first.variable, [...(copies.get(first.variable) ?? []), node.variable]);
    } else if (node.kind === "assign" && !digitsOf(first)) others.add(node.variable);
  });
  for (const source of copies.keys()) if (!keys.has(source)) others.add(source);
  for (const variable of others) for (const copy of copies.get(variable) ?? []) others.add(copy);
  return new Set([...keys].filter((variable) => !others.has(variable)));
}

export function keepKeysNumeric(program: Program, flow: Flow): void {
  const variables = findKeyVariables(program, flow);
  // Each read becomes a format, which a use as a key or a copy then takes off again.
  ir.rewriteAll(program, (node) => {
    const { at, operands } = node;
    if (node.kind === "local" && variables.has(node.variable)) {
      const parts = [{ printf: undefined, culprit: at, isNumber: true }];
      return { kind: "format", at, operands: [ir.local(at, node.variable)], parts };
    }
    if (node.kind === "assign" && variables.has(node.variable)) operands[0] = digitsOf(operands[0]) as Node;
    if (!takesKey(node)) return undefined;
    const number = digitsOf(operands[1]);
    if (!number) return undefined;
    operands[1] = number;
    node.hasNumericKey = true;
    node.isOwnKey =
      node.kind !== "store" || mapsOf(flow.valueOf(operands[0])).every(({ isIndexed }) => !isIndexed);
    return undefined;
  });
}
