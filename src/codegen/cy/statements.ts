// Writes a node as statements. Its destination says where its value goes, which decides its form.
import type * as js from "estree";
import { isPure } from "../../lower/ir/effects.js";
import { isNoValue } from "../../lower/ir/nodes.js";
import type { Label, Node, NodeOf, Scope, StatementMark, Variable } from "../../lower/ir/types.js";
import type { Range } from "../../source/file.js";
import * as b from "../js/builders.js";
import { Name } from "../js/names.js";
import { expression, negate, test } from "./expressions.js";
import { withLabel } from "./labels.js";
import { writeLoop, writeRepeat } from "./loops.js";
import { isExpression } from "./shape.js";
import { markStart } from "./stops.js";
import { effect, writeDefinition } from "./stores.js";
import type { OpenScope, Writer } from "./writer.js";

export interface Destination {
  store: "drop" | "return" | { variable: Variable; at: Range };
  /** The scope to leave once the value is stored. */
  jump?: Label;
  /** The scopes that end when control runs off the end of this node, and the ones that a plain `break` ends. */
  ends: readonly Label[];
  breaks: readonly Label[];
}

/** For a statement that others follow. */
export function dropping({ breaks }: Destination): Destination {
  return { store: "drop", ends: [], breaks };
}

function jumps(statements: js.Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.type === "BlockStatement") return jumps(last.body);
  if (last?.type === "IfStatement")
    return !!last.alternate && jumps([last.consequent]) && jumps([last.alternate]);
  return last?.type === "ReturnStatement" || last?.type === "BreakStatement";
}

/** Gives the statement's place and comments to what it became, or its comments to a neighbour. */
function applyMark(w: Writer, from: number, { at, comments, closingComments }: StatementMark): void {
  markStart(w, from, at);
  const first: js.Statement | undefined = w.list[from];
  if (first && comments.length > 0) first.remarks = [...comments, ...(first.remarks ?? [])];
  const closing = first ? closingComments : [...comments, ...closingComments];
  const last = w.list.at(-1);
  if (!last || closing.length === 0) return;
  last.closingRemarks ??= [];
  for (const comment of closing) last.closingRemarks.push(comment);
}

export function write(w: Writer, node: Node, to: Destination): void {
  const from = w.list.length;
  writeUnmarked(w, node, to);
  if (node.statement) applyMark(w, from, node.statement);
}

function writeUnmarked(w: Writer, node: Node, to: Destination): void {
  switch (node.kind) {
    case "sequence":
      return writeSequence(w, node, to);
    case "scope":
      return writeScope(w, node, to);
    case "exit": {
      const { store, jump } = (w.scopes.get(node.label) as OpenScope).destination;
      return write(w, node.operands[0], { ...to, store, jump });
    }
    case "repeat":
      return writeRepeat(w, node, to);
    case "if":
      if (to.store === "drop" || !isExpression(node)) return writeIf(w, node, to);
      break;
    case "loop":
    case "define":
    case "assign":
    case "set":
    case "store":
    case "setCursor":
    case "enter":
    case "open":
      return writeValueless(w, node, to);
  }
  if (to.store === "drop" && isPure(node)) return deliver(w, undefined, to, node.at);
  if (node.kind === "fail") return w.add(b.statement(expression(w, node)));
  deliver(w, isNoValue(node) ? undefined : expression(w, node), to, node.at);
}

/** Whether NOVALUE needs no code to get there. */
function needsNothing(w: Writer, { store, jump, ends }: Destination): boolean {
  if (store === "return") return ends.includes(w.routine.label);
  return store === "drop" && (!jump || ends.includes(jump));
}

function writeValueless(
  w: Writer,
  node: NodeOf<"loop" | "define" | "assign" | "set" | "store" | "setCursor" | "enter" | "open">,
  to: Destination,
): void {
  const inner = needsNothing(w, to) ? { ...dropping(to), ends: to.ends } : dropping(to);
  if (node.kind === "loop") writeLoop(w, node, inner);
  else if (node.kind === "define") writeDefinition(w, node);
  else if (node.kind === "assign") write(w, node.operands[0], { ...inner, store: node });
  else w.add(effect(w, node));
  deliver(w, undefined, to, node.at);
}

/** Without a `value`, it is NOVALUE. */
function deliver(w: Writer, value: js.Expression | undefined, to: Destination, at: Range): void {
  const { store, jump } = to;
  if (!value && needsNothing(w, to)) return;
  if (store === "return") return w.add(b.from(at, b.returns(value)));
  if (store !== "drop") w.write(store.variable, store.at, value ?? b.from(at, b.literal(undefined)));
  else if (value)
    w.add(
      b.statement(value.type === "UnaryExpression" && value.operator === "void" ? value.argument : value),
    );
  if (!jump || to.ends.includes(jump)) return;
  const scope = w.scopes.get(jump) as OpenScope;
  if (!to.breaks.includes(jump)) {
    scope.name ??= new Name(jump.name);
    scope.breaks++;
  }
  w.add(b.from(at, b.breakFrom(to.breaks.includes(jump) ? undefined : scope.name)));
}

function writeSequence(w: Writer, { operands }: Node, to: Destination): void {
  const last = operands[operands.length - 1];
  // If the value takes no code, the statement before it is the last one.
  const isSilent = (isNoValue(last) || (to.store === "drop" && isPure(last))) && needsNothing(w, to);
  for (let i = 0; i < operands.length - 1; i++) {
    write(
      w,
      operands[i],
      isSilent && i === operands.length - 2 ? { ...dropping(to), ends: to.ends } : dropping(to),
    );
  }
  write(w, last, to);
}

function writeScope(w: Writer, { label, operands: [body] }: Scope, to: Destination): void {
  // An exit goes straight to wherever the scope's value is going.
  const isFinal = to.store === "return" || to.jump !== undefined;
  const destination = isFinal ? to : { ...to, jump: label, ends: [...to.ends, label] };
  const scope: OpenScope = { destination, breaks: 0 };
  w.scopes.set(label, scope);
  if (isFinal) return write(w, body, destination);
  const statements = w.nested(() => write(w, body, destination));
  for (const statement of scope.name ? withLabel(scope.name, scope.breaks, statements) : statements)
    w.add(statement);
}

function writeIf(w: Writer, { at, operands: [condition, then, otherwise] }: Node, to: Destination): void {
  const passes = test(w, condition);
  const yes = w.nested(() => write(w, then, to));
  const no = w.nested(() => write(w, otherwise, to));
  if (yes.length === 0 && no.length === 0) {
    const isComparison = passes.type === "BinaryExpression" && passes.right.type === "Literal";
    if (!isPure(condition)) w.add(b.statement(isComparison ? (passes.left as js.Expression) : passes));
  } else if (yes.length === 0) w.add(b.from(at, b.ifElse(negate(passes), no)));
  else if (!jumps(yes)) w.add(b.from(at, b.ifElse(passes, yes, no)));
  else for (const statement of [b.from(at, b.ifElse(passes, yes)), ...no]) w.add(statement);
}
