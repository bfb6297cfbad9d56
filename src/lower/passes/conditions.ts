// CY turns conditions into values and back, with `-.` and `=.`. These builders skip the detour.
import { BOOLEAN, type Kinds, LIST, MAP, NONE, NUMBER, STRING } from "../../commands/kinds.js";
import type { Flow } from "../flow/flow.js";
import { isPure } from "../ir/effects.js";
import * as ir from "../ir/nodes.js";
import type { Node } from "../ir/types.js";

export function kindsOf(node: Node, flow: Flow): Kinds {
  if (node.kind !== "constant") return flow.valueOf(node).kinds;
  return { undefined: NONE, string: STRING, boolean: BOOLEAN }[typeof node.value as string] ?? NUMBER;
}

export function not(test: Node): Node {
  if (test.kind === "constant") return ir.constant(test.at, !test.value);
  return ir.proven(test.at, "not", BOOLEAN, test);
}

function isZero(at: Node["at"], number: Node, flow: Flow): Node {
  const { operands } = number;
  const isDifference =
    ir.isOperation(number, "minus") && operands.every((side) => kindsOf(side, flow) === NUMBER);
  if (isDifference) return ir.proven(number.at, "equal", NUMBER, ...operands);
  return ir.proven(at, "equal", NUMBER, number, ir.constant(at, 0));
}

/** A test of whether `value` is NOVALUE. */
export function isNone(value: Node, flow: Flow): Node {
  const { at } = value;
  const kinds = kindsOf(value, flow);
  if ((kinds === NONE || !(kinds & NONE)) && isPure(value)) return ir.constant(at, kinds === NONE);
  if (!ir.isOperation(value, "nonEmpty")) return ir.operation(at, "isNoValue", [value]);
  const [operand] = value.operands;
  const inner = kindsOf(operand, flow);
  if (inner === NUMBER) return isZero(at, operand, flow);
  if (inner === LIST || inner === MAP)
    return isZero(at, { ...ir.proven(at, "sizeOf", inner, operand), table: value.table }, flow);
  // Apart from lists and maps, what is empty in CY is falsy in JavaScript.
  return inner & (LIST | MAP) ? ir.operation(at, "isNoValue", [value]) : ir.proven(at, "not", inner, operand);
}

export function when(test: Node, then: Node, otherwise: Node = ir.constant(test.at)): Node {
  if (test.kind === "constant" && typeof test.value === "boolean") return test.value ? then : otherwise;
  return ir.branch(test.at, test, then, otherwise);
}
