// Hashes and random generators live beyond 2^53. Going back to a JavaScript number after each step would
// cost more than the step, so such a chain stays in BigInt, and so do the variables that it feeds.
// Which chains these are is a guess that affects only speed.
import { NUMBER } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Operation, Program, Variable, Wide } from "../../ir/types.js";
import { requireKinds } from "../kinds/checks.js";
import { isUnsafe } from "./ranges.js";

const OPERATORS: Record<string, Wide["operator"]> = { plus: "+", minus: "-", mul: "*", div: "/", mod: "%" };

function wide(operator: Wide["operator"], at: Node["at"], ...operands: Node[]): Node {
  return { kind: "wide", at, operands, operator };
}

/** Adding, subtracting and multiplying can all be wrapped to 64 bits once, at the end. */
function isRingStep(node: Node): node is Operation {
  return isUnsafe(node) && node.name !== "div" && node.name !== "mod";
}

function inChain(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || (isRingStep(node) && node.operands.some((operand) => inChain(operand, test)));
}

/** A variable, or whatever is stored under a name or a literal key. */
type Holder = Variable | string;

/** What the node reads or writes. */
function holderOf(node: Node): Holder | undefined {
  if (node.kind === "local" || node.kind === "assign") return node.variable;
  if (node.kind === "get" || node.kind === "set") return node.name;
  const key = node.kind === "store" || ir.isOperation(node, "step") ? node.operands[1] : undefined;
  return key?.kind === "constant" && typeof key.value === "string" ? key.value : undefined;
}

/** `h * 31`, but not `n * 10` or `n * 256`, which collect digits. */
function scrambles(node: Node, holder: Holder): boolean {
  const isMultiplier = (factor: Node): boolean =>
    factor.kind === "constant" &&
    typeof factor.value === "number" &&
    factor.value >= 31 &&
    factor.value % 2 === 1;
  const isOwn = (factor: Node): boolean => holderOf(factor) === holder;
  const isProduct = isRingStep(node) && node.name === "mul";
  return (
    isProduct && node.operands.some(isMultiplier) && node.operands.some((factor) => inChain(factor, isOwn))
  );
}

class Widening {
  /** Those that are likely to hold a wide number. */
  private readonly holders = new Set<Holder | undefined>();
  /** Those of them that hold nothing but numbers, and so can hold each as a BigInt. */
  private readonly variables = new Set<Variable>();
  /** It has a wide literal or a holder, without which no chain is wide. */
  isNeeded = false;

  constructor(
    program: Program,
    private readonly flow: Flow,
  ) {
    const mixed = new Set<Variable>();
    const chains: [Holder, Node][] = [];
    for (const { binding } of program.routines) {
      if (binding.kind === "owner") for (const parameter of binding.parameters.values()) mixed.add(parameter);
    }
    ir.walkAll(program, (node) => {
      if (node.kind === "loop" && node.variable) mixed.add(node.variable);
      if (node.kind === "constant" && typeof node.value === "bigint") this.isNeeded = true;
      const holder = holderOf(node);
      if (holder === undefined) return;
      const isWrite = node.kind === "assign" || node.kind === "set" || node.kind === "store";
      const value = isWrite ? node.operands[node.operands.length - 1] : node;
      if (typeof holder !== "string" && flow.valueOf(value).kinds !== NUMBER) mixed.add(holder);
      if (isRingStep(value)) chains.push([holder, value]);
    });
    // The second round finds what is fed by a variable that is assigned further down.
    for (const [holder, chain] of [...chains, ...chains]) {
      if (!this.isWide(chain) && !inChain(chain, (node) => scrambles(node, holder))) continue;
      this.holders.add(holder);
      this.isNeeded = true;
      if (typeof holder !== "string" && !mixed.has(holder)) this.variables.add(holder);
    }
  }

  private isWide(node: Node): boolean {
    return inChain(node, (part) =>
      part.kind === "constant" ? typeof part.value === "bigint" : this.holders.has(holderOf(part)),
    );
  }

  /** Whether its value is worked out, or kept, as a BigInt. */
  private givesBigInt(node: Node): boolean {
    if (node.kind === "local") return this.variables.has(node.variable);
    return isRingStep(node) ? this.isWide(node) : this.isWideDivision(node);
  }

  private isWideDivision(node: Node): node is Operation {
    if (!isUnsafe(node, "div") && !isUnsafe(node, "mod")) return false;
    const [dividend, divisor] = node.operands;
    return divisor.kind === "constant" && Number(divisor.value) > 0 && this.isWide(dividend);
  }

  /** A BigInt that is right in its low 64 bits, for a node that gives a number. */
  private unwrapped(node: Node): Node {
    const { at, operands } = node;
    if (node.kind === "constant") return ir.constant(at, BigInt(node.value as number));
    if (node.kind === "local" && this.variables.has(node.variable)) return node;
    if (this.isWideDivision(node) && requireKinds(node, [NUMBER, NUMBER], this.flow)) {
      return wide(OPERATORS[node.name], at, this.wrapped(operands[0]), this.unwrapped(operands[1]));
    }
    if (isRingStep(node) && requireKinds(node, [NUMBER, NUMBER], this.flow)) {
      return wide(OPERATORS[node.name], at, this.unwrapped(operands[0]), this.unwrapped(operands[1]));
    }
    return wide("widen", at, this.convertInside(node));
  }

  private wrapped(node: Node): Node {
    const value = this.unwrapped(node);
    return value.kind === "wide" && "+-*".includes(value.operator) ? wide("wrap", node.at, value) : value;
  }

  private convertInside(node: Node): Node {
    const { operands } = node;
    for (let i = 0; i < operands.length; i++) operands[i] = this.convert(operands[i]);
    return node;
  }

  convert(node: Node): Node {
    if (node.kind === "assign" && this.variables.has(node.variable)) {
      node.operands = [ir.inPlaceOf(node.operands[0], this.wrapped(node.operands[0]))];
      return node;
    }
    if (!this.givesBigInt(node)) return this.convertInside(node);
    const narrowed = ir.inPlaceOf(node, wide("narrow", node.at));
    node.statement = undefined;
    narrowed.operands.push(this.wrapped(node));
    return narrowed;
  }
}

export function keepChainsWide(program: Program, flow: Flow): void {
  const widening = new Widening(program, flow);
  if (widening.isNeeded)
    for (const routine of program.routines) routine.body = widening.convert(routine.body);
}
