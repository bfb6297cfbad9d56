// CY has no way to change a string's bytes, so a filter builds each line a character at a time. The engine
// makes an object for every such step. A variable that grows in that way holds a TextBuilder instead.
import { STRING } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { givesCharacter } from "../../flow/formats.js";
import { digitsOf } from "../../flow/places.js";
import { isQuiet } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Node, NodeOf, Program, Routine, Variable } from "../../ir/types.js";

/** What `value` adds to the end of `variable`, if that is all that it does. */
function piecesOf(value: Node, variable: Variable): Node[] | undefined {
  const [first, ...rest] = value.operands;
  if (ir.isRead(value, variable)) return [];
  if (ir.isOperation(value, "plus") && value.on === STRING) return piecesOf(first, variable)?.concat(rest);
  if (value.kind !== "format" || value.parts.length < 2 || typeof value.parts[0] === "string")
    return undefined;
  const piece: Node = { kind: "format", at: value.at, operands: rest, parts: value.parts.slice(1) };
  return ir.isRead(first, variable) ? [piece] : undefined;
}

/** The pieces of an assignment that may add them one at a time. */
function appended({ operands: [value], variable }: NodeOf<"assign">): Node[] | undefined {
  const pieces = piecesOf(value, variable);
  const mentions = (node: Node): boolean => "variable" in node && node.variable === variable;
  if (!pieces?.length || pieces.some((piece) => ir.some(piece, mentions))) return undefined;
  return pieces.slice(1).every(isQuiet) ? pieces : undefined;
}

function isSize(node: Node): boolean {
  return ir.isOperation(node, "sizeOf") && node.on === STRING && node.operands[0].kind === "local";
}

/** The variables that a piece of code adds characters to, reads, and gives another string. */
class Uses {
  readonly grown = new Set<Variable>();
  readonly read = new Set<Variable>();
  readonly restarted = new Set<Variable>();
}

/** Those that hold nothing but strings, and gain characters in a loop that reads them only to start anew. */
function findBuilt({ body, binding }: Routine, flow: Flow): Set<Variable> {
  const unfit = new Set<Variable>(binding.kind === "owner" ? binding.parameters.values() : []);
  const built = new Set<Variable>();
  const isCharacter = (piece: Node): boolean =>
    piece.kind === "format"
      ? givesCharacter(piece, flow.valueOf(piece.operands[0] ?? piece))
      : flow.valueOf(piece).isCharacter;
  const visitLoop = (node: Node, outer: Uses): void => {
    const uses = new Uses();
    if (node.kind === "loop" && node.variable) unfit.add(node.variable);
    for (const operand of node.operands) visit(operand, uses);
    // A few passes are not worth code that is harder to read.
    const isShort = node.operands[0].kind === "list";
    for (const variable of [...uses.read, ...uses.restarted]) outer.read.add(variable);
    for (const variable of uses.grown)
      if (!uses.read.has(variable) && !uses.restarted.has(variable) && !isShort) built.add(variable);
  };
  /** An arm that starts a string anew is taken once for each line or word, so it may read that. */
  const visitArm = (arm: Node, outer: Uses): void => {
    const uses = new Uses();
    visit(arm, uses);
    for (const variable of uses.grown) outer.grown.add(variable);
    for (const variable of uses.read) if (!uses.restarted.has(variable)) outer.read.add(variable);
  };
  const visit = (node: Node, uses: Uses): void => {
    if (node.kind === "loop" || node.kind === "repeat") return visitLoop(node, uses);
    const pieces = node.kind === "assign" ? appended(node) : undefined;
    if (node.kind === "local" || node.kind === "assign") {
      const { variable } = node;
      const value = flow.valueOf(node.operands[0] ?? node);
      if (value.kinds !== STRING || digitsOf(value).length > 0 || variable.isShared || variable.isTemporary)
        unfit.add(variable);
      if (!pieces) (node.kind === "local" ? uses.read : uses.restarted).add(variable);
      else if (pieces.every(isCharacter) && pieces.some(({ kind }) => kind !== "constant"))
        uses.grown.add(variable);
    }
    (pieces ?? node.operands).forEach((operand, index) => {
      if (node.kind === "if" && index > 0) visitArm(operand, uses);
      else visit(operand, isSize(node) ? new Uses() : uses);
    });
  };
  visit(body, new Uses());
  return new Set([...built].filter((variable) => !unfit.has(variable)));
}

export function useTextBuilders({ routines }: Program, flow: Flow): void {
  for (const routine of routines) {
    if (!ir.some(routine.body, (node) => node.kind === "assign" && appended(node) !== undefined)) continue;
    const built = findBuilt(routine, flow);
    const convert = (node: Node): Node => {
      const { at } = node;
      const isBuilt = (node.kind === "local" || node.kind === "assign") && built.has(node.variable);
      const pieces = isBuilt && node.kind === "assign" ? appended(node) : undefined;
      if (isBuilt && pieces) {
        const operands = [ir.local(at, node.variable), ...pieces.map(convert)];
        return ir.inPlaceOf(node, { kind: "builder", at, operands, action: "add" });
      }
      if (isSize(node) && built.has((node.operands[0] as NodeOf<"local">).variable))
        return ir.inPlaceOf(node, { kind: "builder", at, operands: node.operands, action: "size" });
      node.operands = node.operands.map(convert);
      if (!isBuilt) return node;
      if (node.kind === "local")
        return ir.inPlaceOf(node, {
          kind: "builder",
          at,
          operands: [ir.local(at, node.variable)],
          action: "text",
        });
      node.operands = [{ kind: "builder", at, operands: node.operands, action: "start" }];
      return node;
    };
    if (built.size > 0) routine.body = convert(routine.body);
  }
}
