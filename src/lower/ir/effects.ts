// What evaluating a node may do, which decides whether it can be moved or dropped.
import { COMMANDS } from "../../commands/commands.js";
import { ANY, NUMBER } from "../../commands/kinds.js";
import { some } from "./nodes.js";
import type { Label, Node, Operation, Variable } from "./types.js";

interface Traits {
  /**
   * - none, fails: it changes nothing, and cannot or may fail.
   * - changes: it may also jump, or change a variable, the cursor, the namespace or the map that it is given.
   * - anything: it may run other code.
   */
  effect: "none" | "fails" | "changes" | "anything";
  /** Their number, if it is always the same. */
  operands?: number;
  /** JavaScript has no expression for it. */
  isStatement?: boolean;
  usesNamespace?: boolean;
}

export const TRAITS: Record<Node["kind"], Traits> = {
  constant: { effect: "none", operands: 0 },
  block: { effect: "none", operands: 0 },
  define: { effect: "changes", operands: 0, isStatement: true },
  get: { effect: "none", operands: 0, usesNamespace: true },
  set: { effect: "changes", operands: 1, isStatement: true, usesNamespace: true },
  hasName: { effect: "none", operands: 0, usesNamespace: true },
  local: { effect: "none", operands: 0 },
  assign: { effect: "changes", operands: 1, isStatement: true },
  namespace: { effect: "none", operands: 0, usesNamespace: true },
  enter: { effect: "changes", operands: 1, isStatement: true },
  open: { effect: "changes", operands: 1, isStatement: true },
  cursor: { effect: "none", operands: 0 },
  setCursor: { effect: "changes", operands: 1, isStatement: true },
  clearing: { effect: "changes", operands: 2, isStatement: true },
  arguments: { effect: "none", operands: 0 },
  sequence: { effect: "none", isStatement: true },
  if: { effect: "none", operands: 3 },
  scope: { effect: "changes", operands: 1, isStatement: true },
  exit: { effect: "changes", operands: 1, isStatement: true },
  loop: { effect: "changes", operands: 2, isStatement: true },
  repeat: { effect: "changes", operands: 1, isStatement: true },
  check: { effect: "fails", operands: 1 },
  is: { effect: "none", operands: 1 },
  assume: { effect: "none", operands: 1 },
  operation: { effect: "changes" },
  store: { effect: "changes", operands: 3, isStatement: true },
  hasKey: { effect: "none", operands: 2 },
  list: { effect: "none" },
  map: { effect: "none" },
  format: { effect: "fails" },
  fill: { effect: "changes", operands: 1, usesNamespace: true },
  fail: { effect: "changes", operands: 0 },
  call: { effect: "anything" },
  invoke: { effect: "anything" },
  interpret: { effect: "anything", usesNamespace: true },
  command: { effect: "none", operands: 1 },
  apply: { effect: "anything" },
  signal: { effect: "changes" },
  builder: { effect: "changes" },
  building: { effect: "changes" },
  spell: { effect: "none", operands: 1 },
  wide: { effect: "none" },
  entry: { effect: "anything", operands: 1 },
  given: { effect: "none" },
  publish: { effect: "anything" },
};

/** Of the node itself, and not of its operands. */
export function changes(node: Node): boolean {
  if (node.kind === "builder") return node.action === "add";
  if (node.kind === "interpret") return node.reading !== "result";
  if (node.kind === "operation")
    return COMMANDS[node.name].effect === "changes" && !(node.name === "minus" && node.on === NUMBER);
  const { effect } = TRAITS[node.kind];
  return effect === "changes" || effect === "anything";
}

function operationMayFail({ name, on, safe, isSure }: Operation): boolean {
  const { effect, signatures } = COMMANDS[name];
  if (signatures[0].operands.every((kinds) => kinds === ANY)) return false;
  if (on === undefined) return true;
  if (isSure) return false;
  // Checked arithmetic also checks the kinds of its operands.
  if (on === NUMBER && signatures[0].result === NUMBER) return safe === undefined;
  return effect === "fails" && name !== "step";
}

function mayFail(node: Node): boolean {
  if (node.kind === "format")
    return node.parts.some((part) => typeof part !== "string" && part.printf !== undefined);
  return node.kind === "operation" ? operationMayFail(node) : TRAITS[node.kind].effect === "fails";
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

/** Whether an exit in `code` leaves it, and not just a scope inside it. */
export function hasWayOut(code: Node): boolean {
  const inner = new Set<Label>();
  return some(code, (node) => {
    if (node.kind === "scope") inner.add(node.label);
    return node.kind === "exit" && !inner.has(node.label);
  });
}

/** Whether evaluating `node` may give `variable` another value, directly or in a guest that it calls. */
export function mayAssign(node: Node, variable: Variable): boolean {
  return some(node, (part) =>
    part.kind === "assign"
      ? part.variable === variable
      : TRAITS[part.kind].effect === "anything" && variable.isShared === true,
  );
}

/** Drops the operands of a sequence that come after a jump. */
export function dropUnreachable({ kind, operands }: Node): void {
  const jump = kind === "sequence" ? operands.findIndex(alwaysJumps) : -1;
  if (jump >= 0) operands.length = jump + 1;
}
