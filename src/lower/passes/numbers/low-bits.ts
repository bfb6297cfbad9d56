// The classic generators and hashes multiply past 2^53, and then keep 32 bits or fewer with `%`. The low
// bits of a sum or a product depend only on those of its operands, so that needs no BigInt.
import { NUMBER } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { isSafe, magnitude } from "../../flow/interval.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Program } from "../../ir/types.js";

/** A number with the same low 32 bits as `node`, and a bound of its size, if there is a cheap one. */
function lowBits(node: Node, flow: Flow): { bits: Node; bound: number } | undefined {
  const value = flow.valueOf(node);
  if (value.kinds === NUMBER && isSafe(value)) return { bits: node, bound: magnitude(value) };
  if (!ir.isOperation(node, "plus", "minus", "mul") || node.on !== NUMBER) return undefined;
  const [a, b] = node.operands.map((operand) => lowBits(operand, flow));
  if (!a || !b) return undefined;
  const operator = node.name === "mul" ? "imul" : node.name === "plus" ? "+" : "-";
  const bound = operator === "imul" ? 2 ** 31 : a.bound + b.bound;
  const bits: Node = { kind: "wide", at: node.at, operands: [a.bits, b.bits], operator };
  return bound < 2 ** 52 ? { bits, bound } : undefined;
}

/** A quotient that fits 32 bits is found by a shift or cut with `| 0`, which keeps it out of doubles. */
function asWholeDivision(node: Node, flow: Flow): Node | undefined {
  const { at, operands } = node;
  const [dividend, divisor] = operands;
  const { low, high } = flow.valueOf(dividend);
  const places = divisor.kind === "constant" ? Math.log2(Number(divisor.value)) : 0;
  if (low >= 0 && high < 2 ** 32 && Number.isInteger(places) && places >= 1 && places <= 31) {
    const operator = high < 2 ** 31 ? ">>" : ">>>";
    return { kind: "wide", at, operands: [dividend, ir.constant(divisor.at, places)], operator };
  }
  if (magnitude(flow.valueOf(node)) >= 2 ** 31) return undefined;
  const quotient: Node = { kind: "wide", at, operands, operator: "/" };
  return { kind: "wide", at, operands: [quotient, ir.constant(at, 0)], operator: "|" };
}

export function keepLowBits(program: Program, flow: Flow): void {
  ir.rewriteAll(program, (node) => {
    if (ir.isOperation(node, "div") && node.safe) return asWholeDivision(node, flow);
    if (!ir.isOperation(node, "mod") || node.on !== NUMBER) return undefined;
    const { at, operands } = node;
    const [dividend, divisor] = operands;
    const modulus = divisor.kind === "constant" && typeof divisor.value === "number" ? divisor.value : 0;
    const range = flow.valueOf(dividend);
    // The remainder has the dividend's sign, which the low bits do not tell.
    const isMask = modulus <= 2 ** 32 && Number.isInteger(Math.log2(modulus)) && range.low >= 0;
    const bits = isMask && !(isSafe(range) && node.safe) && lowBits(dividend, flow)?.bits;
    if (!bits) return undefined;
    const [operator, mask] = modulus === 2 ** 32 ? ([">>>", 0] as const) : (["&", modulus - 1] as const);
    return { kind: "wide", at, operands: [bits, ir.constant(divisor.at, mask)], operator };
  });
}
