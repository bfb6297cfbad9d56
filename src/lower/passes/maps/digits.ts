// A list's elements cannot be assigned, so CY programs use maps with keys like `%% "\(i)"` as arrays. Such a
// key is far faster if it is never a string at all. So the number stands in for its digits, through variables,
// calls, lists and maps, and is spelled out wherever anything but a key is made of it.
import { NONE, STRING } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { type Digits, digitsOf } from "../../flow/places.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Program } from "../../ir/types.js";
import { carries, takesKey } from "./uses.js";

function takesNumber(node: Node, index: number): boolean {
  if (index !== 1 || node.table === "map" || node.table === "any") return false;
  return takesKey(node) || (node.table === "numbers" && ir.isOperation(node, "minus"));
}

/** Those that serve as keys, and that nothing could mistake for a number or sees unconverted. */
function findNumeric(keyed: Node[], searches: Node[], flow: Flow): Set<Digits> {
  const numeric = new Set(keyed.flatMap(({ operands }) => digitsOf(flow.valueOf(operands[1]))));
  if (numeric.size === 0) return numeric;
  const unfit = new Set<Digits>(flow.heap.exposedDigits);
  for (const { operands } of searches)
    for (const digits of digitsOf(flow.heap.elements(flow.valueOf(operands[0])))) unfit.add(digits);
  for (const value of flow.values.values()) {
    if (value.kinds & ~(STRING | NONE)) for (const digits of digitsOf(value)) unfit.add(digits);
  }
  for (const digits of unfit) numeric.delete(digits);
  return numeric;
}

export function keepKeysNumeric(program: Program, flow: Flow): void {
  const [keyed, searches]: Node[][] = [[], []];
  ir.walkAll(program, (node) => {
    if (takesNumber(node, 1)) keyed.push(node);
    else if (ir.isOperation(node, "contains")) searches.push(node);
  });
  const numeric = findNumeric(keyed, searches, flow);
  const converted = (node: Node, index: number): Node => {
    const operand = node.operands[index];
    const isKey = takesNumber(node, index);
    if (!isKey && numeric.size === 0) return operand;
    const value = flow.valueOf(operand);
    const digits = digitsOf(value);
    if (isKey && operand.kind === "constant" && value.isDigits && Number.isSafeInteger(Number(operand.value)))
      return ir.constant(operand.at, Number(operand.value));
    const isNumeric = digits.some((each) => numeric.has(each));
    if (operand.kind === "format")
      return digits.length > 0 && (isKey || (isNumeric && carries(node, index)))
        ? operand.operands[0]
        : operand;
    if (!isNumeric || isKey || carries(node, index)) return operand;
    return { kind: "spell", at: operand.at, operands: [operand], standsFor: operand.standsFor ?? operand };
  };
  const convert = (node: Node): undefined => {
    node.operands.forEach((operand, index) => {
      const replacement = converted(node, index);
      if (replacement !== operand && replacement.kind !== "spell")
        ir.markStatement(replacement, operand.statement);
      node.operands[index] = replacement;
    });
  };
  if (numeric.size > 0) ir.rewriteAll(program, convert);
  else keyed.reverse().forEach(convert);
}
