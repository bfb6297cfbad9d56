// The two ways to generate a node: as statements that send its value somewhere, and as an expression.
import type { Expression, Statement } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { descend, type Recursion } from "../../recursion.js";
import type { Node } from "../lower/ir.js";
import { emitBlock, emitExit, emitScoped, emitTuple } from "./blocks.js";
import { emitChoice } from "./choices.js";
import { type Context, type Destination, DROP, Result, wantsValue } from "./context.js";
import { listValue, wordValue } from "./data.js";
import { emitMap, emitRepeat } from "./loops.js";
import { callValue, emitLet, emitTo, emitUnpack, readValue } from "./names.js";
import { chainValue } from "./operators.js";

/** Engines parse expressions by recursion, so a deeper one is cut into statements. */
export const MAX_DEPTH = 40;

/** A choice with more conditions reads better as statements. */
const MAX_CONDITIONALS = 4;

export function* emit(node: Node, to: Destination, cx: Context): Recursion<void> {
  yield* descend(statements(node, to, cx));
}

function* statements(node: Node, to: Destination, cx: Context): Recursion<void> {
  switch (node.type) {
    case "block":
      return yield* emitBlock(node, to, cx);
    case "scoped":
      return yield* emitScoped(node, to, cx);
    case "tuple":
      return yield* emitTuple(node, to, cx);
    case "exit":
      return yield* emitExit(node, to, cx);
    case "if":
    case "when":
      return yield* emitChoice(node, to, cx);
    case "repeat":
      return yield* emitRepeat(node, to, cx);
    case "map":
      return yield* emitMap(node, to, cx);
    case "let":
      return yield* emitLet(node, to, cx);
    case "unpack":
      return yield* emitUnpack(node, to, cx);
    case "to":
      return emitTo(node, cx);
    default:
      if (node.type !== "list" || wantsValue(to))
        cx.deliver(node, yield* expression(node, wantsValue(to), cx), to);
      else for (const item of node.nodes) yield* emit(item, DROP, cx);
  }
}

function* expression(node: Node, isUsed: boolean, cx: Context): Recursion<Expression> {
  switch (node.type) {
    case "constant":
      return b.from(node.at, b.literal(node.value));
    case "code":
      return cx.module.code(node.code);
    case "delegate":
      return b.from(node.at, b.call(cx.module.functionOf(node.code.routines[1]), []), { hidden: true });
    case "list":
      return yield* listValue(node.at, node.nodes, cx);
    case "chain":
      return yield* chainValue(node, cx);
    case "read":
      return readValue(node, isUsed, cx);
    case "call":
      return yield* callValue(node, isUsed, cx);
    case "print":
    case "printcode":
    case "size":
    case "sum":
      return yield* wordValue(node, cx);
    default:
      return yield* throughVariable(node, cx);
  }
}

/** An expression for a node's value. What must run before it is added to the context. */
export function* value(node: Node, cx: Context): Recursion<Expression> {
  if (cx.depth < MAX_DEPTH) return yield* descend(expression(node, true, cx.withDepth(cx.depth + 1)));
  return cx.hold(node.at, yield* descend(expression(node, true, cx.withDepth(0))));
}

/** Expressions for nodes that are evaluated from left to right. */
export function* values(nodes: Node[], cx: Context): Recursion<Expression[]> {
  const expressions: Expression[] = [];
  let held = 0;
  for (const node of nodes) {
    const before = cx.nested();
    const next = yield* value(node, before);
    for (; before.out.length > 0 && held < expressions.length; held++) {
      expressions[held] = cx.hold(nodes[held].at, expressions[held]);
    }
    cx.addAll(before.out);
    expressions.push(next);
  }
  return expressions;
}

/** The value of `node`, and `earlier` in a form that the statements of `node` do not overtake. */
export function* valueAfter(
  earlier: Expression,
  node: Node,
  cx: Context,
): Recursion<[Expression, Expression]> {
  const before = cx.nested();
  const later = yield* value(node, before);
  const held = before.out.length > 0 ? cx.hold(node.at, earlier) : earlier;
  cx.addAll(before.out);
  return [held, later];
}

/** The expression that `body` assigns to `result`, if that is all that it does. */
function assigned(body: Statement[], result: Result, conditionals: number): Expression | undefined {
  if (body.length === 0) return b.literal(undefined);
  const [only] = body;
  if (body.length > 1) return undefined;
  if (only.type === "BlockStatement") return assigned(only.body, result, conditionals);
  if (only.type === "IfStatement" && conditionals > 0) {
    const yes = assigned([only.consequent], result, conditionals - 1);
    const no = yes && assigned(only.alternate ? [only.alternate] : [], result, conditionals - 1);
    return no && b.conditional(only.test, yes, no);
  }
  if (only.type !== "ExpressionStatement" || only.expression.type !== "AssignmentExpression")
    return undefined;
  const { left, right } = only.expression;
  const readsItself = right.type === "LogicalExpression";
  return left === result.id && !readsItself ? right : undefined;
}

function* throughVariable(node: Node, cx: Context): Recursion<Expression> {
  const into = new Result("value");
  const inner = cx.nested();
  yield* emit(node, { into, isFresh: true }, inner);
  const simple = assigned(inner.out, into, MAX_CONDITIONALS);
  if (simple) return simple;
  const last = into.uses === 1 ? assigned(inner.out.slice(-1), into, 0) : undefined;
  if (last) inner.out.pop();
  else {
    into.declare(node.at, cx);
    cx.frame.constants.add(into.id.variable);
  }
  cx.addAll(inner.out);
  return last ?? { ...into.id, origin: undefined };
}
