import type { BinaryOperator, Expression } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { type Range, through } from "../../../source/file.js";
import type { Recursion } from "../../recursion.js";
import { resultKinds } from "../lower/facts.js";
import { type Kinds, LIST, type NodeOf, NUMBER, SCALAR, STRING } from "../lower/ir.js";
import type { Operator } from "../parse/syntax.js";
import { type Check, type Context, checked } from "./context.js";
import { MAX_DEPTH, value, valueAfter } from "./nodes.js";

function checksOf(operator: Operator): [Check, Check] {
  if (operator === ".")
    return [
      [LIST, "asList"],
      [NUMBER, "asNumber"],
    ];
  const check: Check =
    operator === "==" || operator === "!=" ? [SCALAR | LIST, "asValue"] : [SCALAR, "asScalar"];
  return [check, check];
}

function oneOrZero(test: Expression): Expression {
  return b.conditional(test, b.literal(1), b.literal(0));
}

/** The comparison itself, if `number` only turns one into 1 or 0. */
export function asBoolean(number: Expression): Expression | undefined {
  if (number.type !== "ConditionalExpression") return undefined;
  const { test, consequent: yes, alternate: no } = number;
  return yes.type === "Literal" && yes.value === 1 && no.type === "Literal" && no.value === 0
    ? test
    : undefined;
}

function apply(
  at: Range,
  operator: Operator,
  [left, right]: Expression[],
  kinds: [Kinds, Kinds],
  cx: Context,
): Expression {
  switch (operator) {
    case ".":
      // A literal is never negative: a minus is a node of its own.
      return right.type === "Literal" ? b.member(left, right) : cx.helper(at, "itemAt", [left, right]);
    case "+": {
      const sum = b.binary("+", left, right);
      return (kinds[0] | kinds[1]) & STRING ? b.call(b.id("Number"), [sum]) : sum;
    }
    case "-":
    case "*":
    case "/":
      return b.binary(operator, left, right);
    case "==":
    case "!=": {
      const mayBeLists = kinds[0] & LIST && kinds[1] & LIST;
      if (!mayBeLists) return oneOrZero(b.binary(`${operator}=` as BinaryOperator, left, right));
      const isEqual = cx.helper(at, "isEqual", [left, right]);
      return oneOrZero(operator === "==" ? isEqual : b.unary("!", isEqual));
    }
    default:
      return oneOrZero(b.binary(operator, left, right));
  }
}

export function* chainValue({ first, steps }: NodeOf<"chain">, outer: Context): Recursion<Expression> {
  const cx = outer.withDepth(outer.depth + Math.min(steps.length, MAX_DEPTH));
  let result = yield* value(first, cx);
  let { kinds, range } = first;
  for (const [index, { at, operator, operand }] of steps.entries()) {
    if (index > 0 && index % MAX_DEPTH === 0) result = cx.hold(at, result);
    const [leftCheck, rightCheck] = checksOf(operator);
    const [left, right] = yield* valueAfter(
      checked(cx, at, { kinds, range }, result, leftCheck),
      operand,
      cx,
    );
    result = apply(
      at,
      operator,
      [left, checked(cx, at, operand, right, rightCheck)],
      [kinds, operand.kinds],
      cx,
    );
    kinds = resultKinds(operator, kinds);
    range = through(range, operand.range);
  }
  return result;
}
