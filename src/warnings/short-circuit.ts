// `&` and `|` whose first operand is there to keep the second from failing, which it cannot.
import { operandKinds } from "../commands/commands.js";
import { NONE } from "../commands/kinds.js";
import { type Application, type Expression, expressionsIn, isCommand } from "../parse/ast.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import { type Range, textOf } from "../source/file.js";
import type { Findings } from "./findings.js";
import type { Statement, Syntax } from "./syntax.js";

/** Longer conditions are left alone, which keeps the work linear. */
const MAX_LENGTH = 400;

/** The text of a value, with `.. l i` and `l..i` spelled alike. */
function spelling(expression: Expression): string {
  if (isCommand(expression, "step")) return stepOf(expression.operands[0], expression.operands[1]);
  return textOf(expression.extent).replace(/\s+/g, " ");
}

function stepOf(container: Expression, key: Expression): string {
  return `${spelling(container)}${key.type === "literal" ? "." : ".."}${spelling(key)}`;
}

function literalOf({ token }: Expression): number | undefined {
  return token.kind === "number" ? Number(token.value) : undefined;
}

/** What `low < high`, or else `low <= high`, makes safe. */
function orderGuards(low: Expression, high: Expression, isStrict: boolean): string[] {
  const least = (literalOf(low) ?? -1) + Number(isStrict);
  const guards = literalOf(low) !== undefined && least === 1 ? [`divisor ${spelling(high)}`] : [];
  if (literalOf(low) !== undefined && least === 0) guards.push(`index ${spelling(high)}`);
  if (!isCommand(high, "sizeOf")) return guards;
  const [list] = high.operands;
  if (literalOf(low) === undefined) return isStrict ? [`value ${stepOf(list, low)}`] : [];
  return [...guards, `value ${spelling(list)}.${least - 1}`];
}

/** What is safe only if `test` has this outcome: `value X`, `divisor X` or `index X`. */
function guardsOf(test: Expression, outcome: boolean): string[] {
  if (test.type !== "application") return [];
  const { name } = test.token.command;
  const [a, b] = test.operands;
  if (name === "not") return guardsOf(a, !outcome);
  if (name === "isNoValue") return outcome ? [] : [`value ${spelling(a)}`];
  if (name === (outcome ? "and" : "or")) return [...guardsOf(a, outcome), ...guardsOf(b, outcome)];
  if (name === (outcome ? "unequal" : "equal")) {
    if (literalOf(a) === 0) return orderGuards(a, b, true);
    return literalOf(b) === 0 ? orderGuards(b, a, true) : [];
  }
  if (!isCommand(test, "less", "atMost", "greater", "atLeast")) return [];
  const isRising = (name === "less" || name === "atMost") === outcome;
  const isStrict = (name === "less" || name === "greater") === outcome;
  return isRising ? orderGuards(a, b, isStrict) : orderGuards(b, a, isStrict);
}

function failsWithout(guard: string, expression: Expression, owner: Application | undefined): boolean {
  const text = spelling(expression);
  const index = owner?.operands.indexOf(expression) ?? 0;
  const guarded = guard.slice(guard.indexOf(" ") + 1);
  if (guard.startsWith("divisor")) {
    return text === guarded && index === 1 && owner !== undefined && isCommand(owner, "div", "mod");
  }
  const needsValue = !((owner ? operandKinds(owner.token.command, index) || NONE : 0) & NONE);
  if (guard.startsWith("index")) return needsValue && text.endsWith(`..${guarded}`);
  return text === guarded ? needsValue : expression.type === "path" && text.startsWith(`${guarded}.`);
}

function unguarded({ token, operands: [test, rest] }: Application, syntax: Syntax): Range | undefined {
  const guards = guardsOf(test, token.command.name === "and");
  if (guards.length === 0) return undefined;
  return expressionsIn([rest]).find((expression) =>
    guards.some((guard) => failsWithout(guard, expression, syntax.parentOf(expression))),
  )?.extent;
}

export function checkShortCircuits(
  { start, expressions }: Statement,
  syntax: Syntax,
  findings: Findings,
): void {
  if (!findings.isOpen(start)) return;
  for (const logic of expressions) {
    if (!isCommand(logic, "and", "or") || logic.extent.end - logic.extent.start > MAX_LENGTH) continue;
    const culprit = unguarded(logic, syntax);
    if (!culprit) continue;
    const open = findings.spell("shortBlock") || `{ ${findings.spell("return")}`;
    const [whenTrue, whenFalse] = logic.token.command.name === "and" ? ["B", "_-"] : ["_+", "B"];
    const mended = `? A ${open} ${whenTrue} } ${open} ${whenFalse} }`;
    findings.addLast(start, problems.noShortCircuit(culprit, logic.token, logic.operands[0].extent, mended));
    return;
  }
}
