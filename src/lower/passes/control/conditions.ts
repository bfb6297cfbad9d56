// CY turns conditions into values and back, with `-.` and `=.`. These builders skip the detour.
import { BOOLEAN, type Kinds, LIST, MAP, NONE, NUMBER } from "../../../commands/kinds.js";
import { isPure } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Node } from "../../ir/types.js";

export type KindsOf = (node: Node) => Kinds;

export function not(test: Node): Node {
  if (test.kind === "constant") return ir.constant(test.at, !test.value);
  return ir.proven(test.at, "not", BOOLEAN, test);
}

function isZero(at: Node["at"], number: Node, kindsOf: KindsOf): Node {
  const { operands } = number;
  const isDifference = ir.isOperation(number, "minus") && operands.every((side) => kindsOf(side) === NUMBER);
  if (isDifference) return ir.proven(number.at, "equal", NUMBER, ...operands);
  return ir.proven(at, "equal", NUMBER, number, ir.constant(at, 0));
}

/** A test of whether `value` is NOVALUE. */
export function isNone(value: Node, kindsOf: KindsOf): Node {
  const { at } = value;
  const kinds = kindsOf(value);
  if ((kinds === NONE || !(kinds & NONE)) && isPure(value)) return ir.constant(at, kinds === NONE);
  if (!ir.isOperation(value, "nonEmpty")) return ir.operation(at, "isNoValue", [value]);
  const [operand] = value.operands;
  const inner = kindsOf(operand);
  if (inner === NUMBER) return isZero(at, operand, kindsOf);
  if (inner === LIST || inner === MAP)
    return isZero(at, { ...ir.proven(at, "sizeOf", inner, operand), table: value.table }, kindsOf);
  // Apart from lists and maps, what is empty in CY is falsy in JavaScript.
  return inner & (LIST | MAP) ? ir.operation(at, "isNoValue", [value]) : ir.proven(at, "not", inner, operand);
}

export function when(test: Node, then: Node, otherwise: Node = ir.constant(test.at)): Node {
  if (test.kind === "constant" && typeof test.value === "boolean") return test.value ? then : otherwise;
  return ir.branch(test.at, test, then, otherwise);
}
