// Builders and walkers of the IR.

import type { PlainName } from "../../commands/commands.js";
import type { Kinds } from "../../commands/kinds.js";
import type { Range } from "../../source/file.js";
import type { CheckName } from "./checks.js";
import type {
  Code,
  Constant,
  Exit,
  Label,
  NameAccess,
  Node,
  Operation,
  Routine,
  Simple,
  StatementMark,
  Variable,
} from "./types.js";

export function simple(kind: Simple["kind"], at: Range, ...operands: Node[]): Node {
  return { kind, at, operands };
}

export function constant(at: Range, value?: Constant["value"]): Node {
  return { kind: "constant", at, operands: [], value };
}

export function sequence(at: Range, operands: Node[]): Node {
  return { kind: "sequence", at, operands };
}

export function branch(at: Range, test: Node, then: Node, otherwise: Node = constant(at)): Node {
  return simple("if", at, test, then, otherwise);
}

export function temporary(name: string): Variable {
  return { name, isTemporary: true };
}

export function local(at: Range, variable: Variable): Node {
  return { kind: "local", at, operands: [], variable };
}

export function assign(at: Range, variable: Variable, value: Node): Node {
  return { kind: "assign", at, operands: [value], variable };
}

export function check(at: Range, name: CheckName, value: Node, culprit: Range): Node {
  return { kind: "check", at, operands: [value], name, culprit };
}

export function is(at: Range, kinds: Kinds, value: Node): Node {
  return { kind: "is", at, operands: [value], kinds };
}

export function operation(at: Range, name: PlainName, operands: Node[], culprits: Range[] = []): Operation {
  return { kind: "operation", at, operands, name, culprits };
}

/** An operation on operands that are known to be of the kind `on`. */
export function proven(at: Range, name: PlainName, on: Kinds, ...operands: Node[]): Node {
  return { ...operation(at, name, operands), on };
}

export function scope(at: Range, label: Label, body: Node): Node {
  return { kind: "scope", at, operands: [body], label };
}

export function exit(at: Range, label: Label, value: Node, when: Exit["when"] = "always"): Node {
  return { kind: "exit", at, operands: [value], label, when };
}

export function fail(at: Range, message: string, culprit?: Range): Node {
  return { kind: "fail", at, operands: [], message, culprit };
}

/** Evaluates `value` once, and lets `use` read it any number of times. */
export function holding(at: Range, name: string, value: Node, use: (read: () => Node) => Node): Node {
  const variable = temporary(name);
  return sequence(at, [assign(at, variable, value), use(() => local(value.at, variable))]);
}

export function isConstant(node: Node, value: Constant["value"]): boolean {
  return node.kind === "constant" && node.value === value;
}

export function isNoValue(node: Node): boolean {
  return isConstant(node, undefined);
}

export function isRead(node: Node, variable: Variable): boolean {
  return node.kind === "local" && node.variable === variable;
}

export function isOperation<Name extends PlainName>(
  node: Node,
  ...names: Name[]
): node is Operation & { name: Name } {
  return node.kind === "operation" && (names as PlainName[]).includes(node.name);
}

/** Calls `visit` on a node and then on all that is in it. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  const { operands } = node;
  for (let i = 0; i < operands.length; i++) walk(operands[i], visit);
}

export function some(node: Node, test: (node: Node) => boolean): boolean {
  if (test(node)) return true;
  const { operands } = node;
  for (let i = 0; i < operands.length; i++) if (some(operands[i], test)) return true;
  return false;
}

export function isNameAccess(node: Node): node is NameAccess {
  return node.kind === "get" || node.kind === "set" || node.kind === "hasName";
}

/** The names of the namespace that `code` uses; with `kind`, only those that it uses in that way. */
export function namesIn(code: Node, kind?: NameAccess["kind"]): Set<string> {
  const names = new Set<string>();
  walk(code, (node) => {
    if (isNameAccess(node) && (!kind || node.kind === kind)) names.add(node.name);
  });
  return names;
}

/** The routine whose variables and scope a routine has. */
export function hostOf(routine: Routine): Routine {
  return routine.binding.kind === "guest" ? routine.binding.host : routine;
}

/** `replacement`, which must have the value of `original`, and then stands for it and for its statement. */
export function inPlaceOf(original: Node, replacement: Node): Node {
  if (replacement !== original) replacement.standsFor ??= original.standsFor ?? original;
  return markStatement(replacement, original.statement);
}

export function markStatement(node: Node, statement: StatementMark | undefined): Node {
  if (!statement || statement === node.statement) return node;
  const marked = node.statement ? sequence(node.at, [node]) : node;
  marked.statement = statement;
  return marked;
}

/** Rewrites a tree in place, operands first. `change` gives a replacement, or undefined for none. */
export function rewrite(node: Node, change: (node: Node) => Node | undefined): Node {
  const { operands } = node;
  for (let i = 0; i < operands.length; i++) {
    const rewritten = rewrite(operands[i], change);
    if (rewritten !== operands[i]) operands[i] = rewritten;
  }
  const replacement = change(node);
  return replacement ? inPlaceOf(node, replacement) : node;
}

export function rewriteAll(program: Code, change: (node: Node) => Node | undefined): void {
  for (const routine of program.routines) routine.body = rewrite(routine.body, change);
}

export function walkAll(program: Code, visit: (node: Node) => void): void {
  for (const routine of program.routines) walk(routine.body, visit);
}
