// CY has no way to change a string's bytes, so a filter builds each line a character at a time. The engine
// makes an object for every such step. A variable that grows in that way holds a TextBuilder instead.
import { STRING } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { givesCharacter } from "../../flow/formats.js";
import { digitsOf } from "../../flow/places.js";
import { isQuiet } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Node, NodeOf, Program, Routine, Variable } from "../../ir/types.js";

function isRead(node: Node, variable: Variable): boolean {
  return node.kind === "local" && node.variable === variable;
}

/** What `value` adds to the end of `variable`, if that is all that it does. */
function piecesOf(value: Node, variable: Variable): Node[] | undefined {
  const [first, ...rest] = value.operands;
  if (isRead(value, variable)) return [];
  if (ir.isOperation(value, "plus") && value.on === STRING) return piecesOf(first, variable)?.concat(rest);
  if (value.kind !== "format" || value.parts.length < 2 || typeof value.parts[0] === "string")
    return undefined;
  const piece: Node = { kind: "format", at: value.at, operands: rest, parts: value.parts.slice(1) };
  return isRead(first, variable) ? [piece] : undefined;
}

/** The pieces of an assignment that may add them one at a time. */
function appended({ operands: [value], variable }: NodeOf<"assign">): Node[] | undefined {
  const pieces = piecesOf(value, variable);
  const mentions = (node: Node): boolean => "variable" in node && node.variable === variable;
  if (!pieces?.length || pieces.some((piece) => ir.some(piece, mentions))) return undefined;
  return pieces.slice(1).every(isQuiet) ? pieces : undefined;
}

/** Those that hold nothing but strings, and gain characters in a loop that does not read them. */
function findBuilt({ body, binding }: Routine, flow: Flow): Set<Variable> {
  const unfit = new Set<Variable>(binding.kind === "owner" ? binding.parameters.values() : []);
  const built = new Set<Variable>();
  const isCharacter = (piece: Node): boolean =>
    piece.kind === "format"
      ? givesCharacter(piece, flow.valueOf(piece.operands[0] ?? piece))
      : flow.valueOf(piece).isCharacter;
  const visit = (node: Node, growing: Set<Variable>, read: Set<Variable>): void => {
    if (node.kind === "loop" || node.kind === "repeat") {
      const [grown, seen] = [new Set<Variable>(), new Set<Variable>()];
      if (node.kind === "loop" && node.variable) unfit.add(node.variable);
      for (const operand of node.operands) visit(operand, grown, seen);
      // A few passes are not worth code that is harder to read.
      const isShort = node.operands[0].kind === "list";
      for (const variable of grown) if (!seen.has(variable) && !isShort) built.add(variable);
      for (const variable of seen) read.add(variable);
      return;
    }
    const pieces = node.kind === "assign" ? appended(node) : undefined;
    if (node.kind === "local" || node.kind === "assign") {
      const { variable } = node;
      const value = flow.valueOf(node.operands[0] ?? node);
      if (value.kinds !== STRING || digitsOf(value).length > 0 || variable.isShared || variable.isTemporary)
        unfit.add(variable);
      if (!pieces) read.add(variable);
      else if (pieces.every(isCharacter) && pieces.some(({ kind }) => kind !== "constant"))
        growing.add(variable);
    }
    for (const operand of pieces ?? node.operands) visit(operand, growing, read);
  };
  visit(body, new Set(), new Set());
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
