// An operator is JavaScript's own where the kinds of its operands are known, and else a call.
import type * as js from "estree";
import * as b from "../../../codegen/js/builders.js";
import type { Range } from "../../../source/file.js";
import { FUNCTION, isOnly, MAP, NUMBER, type Possible, STRING, SYMBOL } from "../lower/flow-graph.js";
import type { Operation } from "../lower/ir.js";
import type { Generator } from "./generate.js";
import type { Output } from "./output.js";

const HELPERS = { "+": "plus", "-": "minus", "*": "times", "/": "divide", "^": "power" } as const;

export function oneIf(test: js.Expression): js.Expression {
  return b.conditional(test, b.literal(1), b.literal(0));
}

function isLiteral(expression: js.Expression, value: number): boolean {
  return expression.type === "Literal" && expression.value === value;
}

/** The condition that `oneIf` made a number of, if it did. */
function conditionOf(value: js.Expression): js.Expression | undefined {
  if (value.type !== "ConditionalExpression") return undefined;
  return isLiteral(value.consequent, 1) && isLiteral(value.alternate, 0) ? value.test : undefined;
}

/** The context of `if` as a JavaScript condition. */
export function truth(out: Output, at: Range, value: js.Expression, possible: Possible): js.Expression {
  const condition = conditionOf(value);
  if (condition) return condition;
  return isOnly(possible, NUMBER) ? b.binary("!==", value, b.literal(0)) : out.call(at, "isTrue", [value]);
}

/** Whether `===` could differ from fyt's equality. */
function needsEquals({ kinds: left }: Possible, { kinds: right }: Possible): boolean {
  const bothText = left & (STRING | SYMBOL) && right & (STRING | SYMBOL);
  return Boolean(left & right & (MAP | FUNCTION) || (bothText && (left | right) & SYMBOL));
}

export function operation(generator: Generator, node: Operation, operands: js.Expression[]): js.Expression {
  const { out, plan } = generator;
  const { at, operator } = node;
  const [left, right] = operands;
  const [first, second] = [plan.possible(node.left), plan.possible(node.right)];
  const areNumbers = isOnly(first, NUMBER) && isOnly(second, NUMBER);
  if (operator === "%eq" || operator === "%ne") {
    if (!needsEquals(first, second)) return oneIf(b.binary(operator === "%eq" ? "===" : "!==", left, right));
    const equal = out.call(at, "equals", operands);
    return oneIf(operator === "%eq" ? equal : b.unary("!", equal));
  }
  if (operator === "%lt" || operator === "%gt") {
    const less = areNumbers ? b.binary("<", left, right) : out.call(at, "less", operands);
    return oneIf(operator === "%lt" ? less : b.unary("!", less));
  }
  // The product of two comparisons is fyt's "and".
  const [one, other] = operands.map(conditionOf);
  if (operator === "*" && one && other && generator.isPlain(node.right))
    return oneIf(b.logical("&&", one, other));
  if (areNumbers && operator !== "^") return out.call(at, "fround", [b.binary(operator, left, right)]);
  if (operator === "+" && isOnly(first, STRING)) {
    return b.binary("+", left, isOnly(second, STRING) ? right : out.call(at, "show", [right]));
  }
  const areMaps = operator === "+" && isOnly(first, MAP) && isOnly(second, MAP);
  return out.call(at, areMaps ? "merge" : HELPERS[operator], operands);
}
