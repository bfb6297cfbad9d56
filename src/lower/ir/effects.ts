// What evaluating a node may do, which decides whether it can be moved or dropped.
import { COMMANDS } from "../../commands/commands.js";
import { ANY, NUMBER } from "../../commands/kinds.js";
import { some } from "./nodes.js";
import type { Node, Operation, Variable } from "./types.js";

/** Kinds of node that cannot fail and change nothing. */
const HARMLESS = new Set<Node["kind"]>([
  "constant",
  "block",
  "get",
  "hasName",
  "hasKey",
  "local",
  "namespace",
  "cursor",
  "arguments",
  "is",
  "assume",
  "list",
  "map",
  "if",
  "sequence",
  "command",
  "wide",
]);

function changes(node: Node): boolean {
  if (node.kind === "interpret") return node.reading !== "result";
  if (node.kind !== "operation")
    return !HARMLESS.has(node.kind) && node.kind !== "check" && node.kind !== "format";
  return COMMANDS[node.name].effect === "changes" && !(node.name === "minus" && node.on === NUMBER);
}

function operationMayFail({ name, on, safe }: Operation): boolean {
  const { effect, signatures } = COMMANDS[name];
  if (signatures[0].operands.every((kinds) => kinds === ANY)) return false;
  if (on === undefined) return true;
  // Checked arithmetic also checks the kinds of its operands.
  if (on === NUMBER && signatures[0].result === NUMBER) return safe === undefined;
  return effect === "fails" && name !== "step";
}

function mayFail(node: Node): boolean {
  if (node.kind === "format")
    return node.parts.some((part) => typeof part !== "string" && part.printf !== undefined);
  return node.kind === "operation" ? operationMayFail(node) : node.kind === "check";
}

/** It changes nothing and jumps nowhere, though it may fail. */
export function isQuiet(node: Node): boolean {
  return !some(node, changes);
}

/** It is quiet and cannot fail, so it need not be evaluated if its value is not used. */
export function isPure(node: Node): boolean {
  return !some(node, (inner) => changes(inner) || mayFail(inner));
}

/** Control never comes out at its end. */
export function alwaysJumps(node: Node): boolean {
  switch (node.kind) {
    case "exit":
      return node.when === "always";
    case "fail":
    case "repeat":
      return true;
    case "sequence":
      return node.operands.some(alwaysJumps);
    case "if":
      return alwaysJumps(node.operands[1]) && alwaysJumps(node.operands[2]);
    default:
      return false;
  }
}

/** Whether evaluating `node` may give `variable` another value, directly or in a guest that it calls. */
export function mayAssign(node: Node, variable: Variable): boolean {
  return some(node, (part) =>
    part.kind === "assign" ? part.variable === variable : part.kind === "call" && variable.isShared === true,
  );
}

/** Drops the operands of a sequence that come after a jump. */
export function dropUnreachable({ kind, operands }: Node): void {
  const jump = kind === "sequence" ? operands.findIndex(alwaysJumps) : -1;
  if (jump >= 0) operands.length = jump + 1;
}
