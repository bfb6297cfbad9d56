// A list's elements cannot be assigned, so CY programs use maps with keys like `%% "\(i)"` as arrays. Such a
// key is far faster if it is never a string at all. So the number stands in for its digits, through variables,
// calls, lists and maps, and is spelled out wherever anything but a key is made of it.
import { piecesOf } from "../../../../runtime/cy/words.js";
import { NONE, STRING } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { type Digits, digitsOf } from "../../flow/places.js";
import { isDigits } from "../../ir/keys.js";
import * as ir from "../../ir/nodes.js";
import type { Constant, Node, Program, Table } from "../../ir/types.js";
import { carries, takesKey } from "./uses.js";

const NUMBER_TABLES: (Table | undefined)[] = ["numbers", "array", "flags", "bytes"];

function takesNumber(node: Node, index: number): boolean {
  if (index !== 1 || !takesKey(node)) return false;
  return NUMBER_TABLES.includes(node.table) || (!node.table && !ir.isOperation(node, "minus"));
}

/** Whether the node makes the same text of that operand as of the number that it spells. */
function writesNumber(node: Node, index: number): boolean {
  if (node.kind === "check") return node.name === "asText";
  return (
    node.kind === "format" &&
    node.parts.filter((part) => typeof part !== "string")[index].printf === undefined
  );
}

/** Those that serve as keys or come from them, and that nothing could mistake for a number or sees unconverted. */
function findNumeric(program: Program, flow: Flow): Set<Digits> {
  const numeric = new Set<Digits>();
  const unfit = new Set<Digits>(flow.heap.exposedDigits);
  ir.walkAll(program, (node) => {
    const { operands } = node;
    const found = node.kind === "loop" && flow.heap.digitsMade.get(node);
    if (found) (node.table === "numbers" ? numeric : unfit).add(found);
    else if (takesNumber(node, 1))
      for (const digits of digitsOf(flow.valueOf(operands[1]))) numeric.add(digits);
    else if (ir.isOperation(node, "contains"))
      for (const digits of digitsOf(flow.heap.elements(flow.valueOf(operands[0])))) unfit.add(digits);
  });
  if (numeric.size === 0) return numeric;
  for (const value of flow.values.values()) {
    if (value.kinds & ~(STRING | NONE)) for (const digits of digitsOf(value)) unfit.add(digits);
  }
  for (const digits of unfit) numeric.delete(digits);
  return numeric;
}

function asNumber(node: Node): Node {
  const text = node.kind === "constant" && typeof node.value === "string" ? node.value : "";
  const isNumber = isDigits(text) && Number.isSafeInteger(Number(text));
  return isNumber ? ir.markStatement(ir.constant(node.at, Number(text)), node.statement) : node;
}

/** Has a loop or a literal list give numbers. A format is left to the node that takes its value. */
function giveNumbers(node: Node): Node | undefined {
  if (node.kind === "loop") node.givesNumbers = true;
  else if (node.kind === "list") node.operands = node.operands.map(asNumber);
  if (!ir.isOperation(node, "split")) return undefined;
  const { at, value } = node.operands[0] as Constant;
  const operands = piecesOf(value as string).map((piece) => asNumber(ir.constant(at, piece)));
  return { kind: "list", at: node.at, operands };
}

export function keepKeysNumeric(program: Program, flow: Flow): void {
  const numeric = flow.heap.digitsMade.size > 0 ? findNumeric(program, flow) : new Set<Digits>();
  const isNumeric = (node: Node): boolean =>
    numeric.size > 0 && digitsOf(flow.valueOf(node)).some((digits) => numeric.has(digits));
  const converted = (node: Node, index: number): Node => {
    const operand = node.operands[index];
    const isKey = takesNumber(node, index);
    if (operand.kind === "constant") return isKey ? asNumber(operand) : operand;
    if (operand.kind === "format") {
      const isWanted = isKey
        ? digitsOf(flow.valueOf(operand)).length > 0
        : isNumeric(operand) && carries(node, index);
      return isWanted ? ir.markStatement(operand.operands[0], operand.statement) : operand;
    }
    if (isKey || !isNumeric(operand) || carries(node, index) || writesNumber(node, index)) return operand;
    return { kind: "spell", at: operand.at, operands: [operand], standsFor: operand.standsFor ?? operand };
  };
  ir.rewriteAll(program, (node) => {
    const { operands } = node;
    if (node.kind === "check" && node.name === "asString" && isNumeric(operands[0]))
      node.name = "presentString";
    for (let i = 0; i < operands.length; i++) operands[i] = converted(node, i);
    const made = flow.heap.digitsMade.get(node);
    return made && numeric.has(made) ? giveNumbers(node) : undefined;
  });
}
