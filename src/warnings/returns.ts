// Returns that do less than they seem to, and statements that do nothing.
import { COMMANDS, type CommandName } from "../commands/commands.js";
import { BOOLEAN, NONE } from "../commands/kinds.js";
import { type Application, type Expression, isCommand } from "../parse/ast.js";
import type { BlockToken } from "../parse/tokens.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import { lineOf, type Range, textOf } from "../source/file.js";
import { before, withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import type { Survey } from "./survey.js";
import { givesNothing, isReturn, type Statement, type Syntax } from "./syntax.js";

const COMPARISONS: CommandName[] = ["equal", "unequal", "less", "atMost", "greater", "atLeast"];

export function branchesOf({ operands }: Application, syntax: Syntax): BlockToken[] {
  const [first, ...branches] = operands;
  const pairs = branches.length === 0 && first.type === "block" ? syntax.unitsOf(first.token) : [];
  return [...branches, ...pairs.map(({ parts }) => parts[1])].flatMap((branch) =>
    branch?.type === "block" ? branch.token : [],
  );
}

export function onlyComputes(expression: Expression): boolean {
  if (expression.type !== "application") return expression.type !== "fault";
  const { effect } = expression.token.command;
  return effect === "none" || effect === "fails" || isCommand(expression, "list", "map", "format", "cursor");
}

/** The return that a branch ends with, and its value. An earlier one may be there to skip the rest. */
export function finalReturn(
  branch: BlockToken,
  syntax: Syntax,
): { at: Range; value: Expression } | undefined {
  const units = syntax.unitsOf(branch);
  const last = units.at(branch.short ? 0 : -1)?.parts[0];
  if (!last) return undefined;
  // `{:` is also a short way to write a block that is run for its effect.
  if (branch.short) return onlyComputes(last) ? { at: branch, value: last } : undefined;
  return isReturn(last) ? { at: last.token, value: last.operands[0] } : undefined;
}

function checkDropped(choice: Application, statement: Statement, syntax: Syntax, findings: Findings): void {
  const hasMore = statement.next !== undefined || syntax.isLoopBody(statement.block);
  const passOn = findings.spell("returnValue") || findings.spell("returnTrue");
  const mended = quoted(`${passOn} ${choice.token.command.spelling[findings.dialect]}`);
  for (const branch of branchesOf(choice, syntax)) {
    const found = finalReturn(branch, syntax);
    if (!found) continue;
    const isEmpty = isCommand(found.value, "nothing") || givesNothing(found.value);
    if (isEmpty && !hasMore) continue;
    const loop = syntax.isLoopBody(statement.block)
      ? `; that ends the loop, and ${quoted(passOn)} before the loop hands it on`
      : "";
    const hint = isEmpty
      ? `to leave the block around it too, return a value such as \`_+\`, and write ${mended}`
      : `to return it from the block around it too, write ${mended}${loop}`;
    const warning = problems.droppedReturn(found.at, choice.token, hint);
    // In a loop, the return would then end the loop alone, and at the top level the program.
    const isSure = !isEmpty && statement.block.index >= 0 && !syntax.isLoopBody(statement.block);
    const passing = isSure
      ? withFix(warning, `Write ${mended}`, before(choice.token, `${passOn} `))
      : warning;
    findings.add(statement.start, passing);
    return;
  }
}

function checkUnreachable({ parts: [head], block, isFirst, next }: Statement, findings: Findings): void {
  if (!next) return;
  // A block that never runs may be meant for a select, whose `{:` is no return.
  const mayBePair = next.first.kind === "block" || isCommand(next.parts[0], "nothing");
  if (block.short && isFirst && !mayBePair) {
    const hint = "`{:` returns its first statement; write `{`, and `:=` before the value to return";
    if (findings.isNew(block))
      findings.add(next.first.start, problems.unreachableCode(next.first, block, hint));
  } else if (isReturn(head) && head.token.command.name === "return" && findings.isNew(block)) {
    const sometimes = quoted(findings.spell("returnValue") || findings.spell("returnTrue"));
    const hint = `remove it or move it up; ${sometimes} returns only if its operand has a value`;
    findings.add(next.first.start, problems.unreachableCode(next.first, head.token, hint));
  }
}

function checkUnused(
  comparison: Application,
  { start, next, block }: Statement,
  syntax: Syntax,
  findings: Findings,
): void {
  // Before a branch, it may be the condition of a pair.
  if (next && (next.first.kind === "block" || next.first.kind === "symbol" || textOf(next.first) === "."))
    return;
  const maySet = isCommand(comparison, "equal") && comparison.operands[0].type === "path";
  const toSet = maySet ? `to set a name, write ${quoted(findings.spell("declare"))}; ` : "";
  const hint = `${toSet}to return the result, write ${quoted(findings.spell("return"))} before it`;
  const warning = problems.unusedComparison(comparison.token, hint);
  const isResult =
    !next && !maySet && block.index >= 0 && !syntax.isLoopBody(block) && !syntax.choiceOf(block);
  const returning = before(comparison.token, `${findings.spell("return")} `);
  findings.addLast(start, isResult ? withFix(warning, "Return the result", returning) : warning);
}

/** In `;; f [ n 1 ]`, the name ends one statement and the map is the next. */
function checkUncalled({ start, expressions, next }: Statement, syntax: Syntax, findings: Findings): void {
  const [name, map] = [expressions.at(-1), next?.parts[0]];
  if (name?.type !== "path" || !syntax.names.has(name.token.text.split(".").at(-1) ?? "")) return;
  if (!map || !isCommand(map, "map", "emptyMap") || map.evaluated) return;
  if (lineOf(name.token) !== lineOf(map.token)) return;
  const call = findings.spell("call");
  const warning = problems.missingCall(name.token, name.token.text, call, map.extent);
  findings.addLast(start, withFix(warning, `Call it with ${quoted(call)}`, before(name.token, `${call} `)));
  findings.close(map.token.start);
}

export function checkStatement(statement: Statement, syntax: Syntax, findings: Findings): void {
  const { parts, block, isFirst, start } = statement;
  if (parts.length > 1 || !findings.isOpen(start)) return;
  checkUncalled(statement, syntax, findings);
  checkUnreachable(statement, findings);
  const [head] = parts;
  if (head.type !== "application" || (block.short && isFirst)) return;
  const { name } = head.token.command;
  if (name === "choose" || name === "if" || name === "select")
    checkDropped(head, statement, syntax, findings);
  else if (COMPARISONS.includes(name)) checkUnused(head, statement, syntax, findings);
}

/** `:-` and `:+` ask whether there is a value, not whether it is true. */
export function checkBooleanReturns(survey: Survey, syntax: Syntax, findings: Findings): void {
  for (const use of survey.uses) {
    const { node } = use;
    if (node.kind !== "exit" || (node.when !== "value" && node.when !== "none")) continue;
    const [operand] = node.operands;
    const statement = syntax.statements.get(use.statement);
    const head = statement?.parts[0];
    if (!statement || !head || !isReturn(head) || survey.kindsOf(operand) !== BOOLEAN) continue;
    // `:+ _+` says what it means, and a last `:+` is as good as `:=`.
    const isFinal = !statement.next && !syntax.isLoopBody(statement.block);
    if (node.when === "value" && (isFinal || (operand.kind === "constant" && operand.value))) continue;
    if (survey.evidentKinds(operand) & NONE && survey.mayBeOptional(operand, use)) continue;
    const command = head.token.command.spelling.cy;
    const mended = `${command} ${COMMANDS.nonEmpty.spelling.cy} ${textOf(head.operands[0].extent)}`;
    const outcome = node.when === "value" ? "always" : "never";
    const warning = problems.booleanReturn(head.token, command, outcome, mended);
    findings.add(use.statement, withFix(warning, "Add `-.`", before(head.operands[0].extent, "-. ")));
  }
}
