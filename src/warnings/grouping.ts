// Operands that are missing, and brackets that do not match. Only the first of a statement is reported,
// since all that follows it is grouped wrongly.
import { operandKinds } from "../commands/commands.js";
import { BOOLEAN, NONE } from "../commands/kinds.js";
import { type Application, type Expression, expressionsIn, type Fault, isCommand } from "../parse/ast.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { lineOf, type Range, textOf } from "../source/file.js";
import { after, before, replace, withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import { givesNothing, indentOf, isReturn, type Statement, type Syntax } from "./syntax.js";

function spellingOf({ token: { command } }: Application, { dialect }: Findings): string {
  return command.spelling[dialect];
}

export function isBranch(owner: Application, operand: Expression): boolean {
  return isCommand(owner, "choose", "if", "loop", "each", "while") && owner.operands[0] !== operand;
}

/** What is most likely missing. */
function operandHint({ token, operands: [first] }: Application, command: string): string {
  const { name, usage } = token.command;
  const given = first?.type === "literal" || first?.type === "path" ? textOf(first.extent) : undefined;
  const line = token.source.text.slice(Math.max(0, token.start - 80), token.start);
  const [, declare, target] = /(?:^|\s)([=!]) +([A-Za-z][\w.]*) +$/.exec(line) ?? [];
  if (given && target && given !== target && token.command.group === "Numbers") {
    return `to change ${quoted(target)} by that, name it again: ${quoted(`${declare} ${target} ${command} ${target} ${given}`)}`;
  }
  if (name === "read" && first.token.kind === "string")
    return `the stream comes first, and standard input is \`_<\`: \`<< _< ${given}\``;
  if (name === "read") return 'say what to read, such as a line: `<< STREAM "ln"`';
  if (name === "write")
    return 'it takes a stream, a format and a value: `>> _> "ln" TEXT` writes a line, and `"str"` no line end';
  return `it is written ${quoted(`${command} ${usage.split(" | ")[0]}`)}; add what is missing`;
}

/** `operand` stands where one of `owner`'s own should, or is the fault of one that is not there. */
export function lackOf(owner: Application, operand: Expression, findings: Findings): Diagnostic {
  const command = spellingOf(owner, findings);
  const swallowed = operand.type === "fault" ? undefined : operand.extent;
  if (isBranch(owner, operand)) {
    const isSecond = owner.operands[2] === operand;
    const part = owner.operands.length === 2 ? "its body" : isSecond ? "its second branch" : "its branches";
    const isChain = isCommand(operand, "choose", "if") && indentOf(operand.extent) === undefined;
    const chain = isChain ? `, or put the next ${quoted(command)} in braces to make it the second` : "";
    const hint = isSecond
      ? `${quoted(command)} always takes two branches; write \`.\` for an empty one${chain}`
      : owner.operands.length === 2
        ? "put the statements in a block, `{ ... }`, or write `.` for none"
        : `each branch is a block, or \`.\` for none: ${quoted(`${command} TEST { ... } { ... }`)}`;
    const warning = problems.missingBranch(owner.token, command, part, hint, swallowed);
    const [, first] = owner.operands;
    if (isSecond && !isChain && first.type === "block")
      return withFix(warning, "Add an empty branch", after(first.extent, " ."));
    if (!swallowed || owner.operands.length > 2 || lineOf(swallowed) !== lineOf(owner.token)) return warning;
    return withFix(warning, "Put it in a block", before(swallowed, "{ "), after(swallowed, " }"));
  }
  const advice = operandHint(owner, command);
  if (swallowed) {
    return problems.missingOperand(owner.token, command, advice, "it swallows the next statement", swallowed);
  }
  if (operand.type === "fault" && operand.reason === "stray-closer") {
    const closer = quoted(textOf(operand.token));
    const key = owner.token.command.name === "map" && owner.operands[owner.operands.indexOf(operand) - 1];
    const cause = key
      ? `the key ${quoted(textOf(key.extent))} has no value before ${closer}`
      : `${closer} comes too early`;
    return problems.missingOperand(owner.token, command, advice, cause);
  }
  const fromLaterLine = owner.operands.find(
    ({ type, extent }) => type !== "fault" && indentOf(extent) !== undefined,
  );
  return problems.missingOperand(
    owner.token,
    command,
    advice,
    "no token is left to take",
    fromLaterLine?.extent,
  );
}

/** It starts a line, and is not indented further than the line of `owner`. */
export function looksLikeNextStatement(operand: Range, { token: { source, start } }: Application): boolean {
  const indent = indentOf(operand);
  return indent !== undefined && indent <= source.line(source.position(start).line).search(/[^ \t]/);
}

function isSwallowed(owner: Application, operand: Expression): boolean {
  if (isCommand(owner, "list", "map", "eval")) return false;
  if (isReturn(operand) && !givesNothing(operand)) {
    const givesBlock = operand.operands[0].type === "block";
    return !givesBlock && (isBranch(owner, operand) || looksLikeNextStatement(operand.extent, owner));
  }
  if (!givesNothing(operand)) return false;
  if (isBranch(owner, operand) || looksLikeNextStatement(operand.extent, owner)) return true;
  const wanted = operandKinds(owner.token.command, owner.operands.indexOf(operand));
  // Where a boolean is wanted, a declaration is a mistyped comparison.
  if (isCommand(operand, "declare")) return !(wanted & BOOLEAN) || isCommand(owner, "declare");
  return !(wanted & NONE);
}

function strayCloser(fault: Fault, syntax: Syntax, findings: Findings): Diagnostic {
  const closer = textOf(fault.token);
  const owner = syntax.parentOf(fault);
  let open = owner;
  while (open && !isCommand(open, "list", "map")) open = syntax.parentOf(open);
  const matches = open && isCommand(open, closer.includes(")") ? "list" : "map");
  return owner && matches
    ? lackOf(owner, fault, findings)
    : problems.strayCloser(fault.token, closer, open?.token);
}

function explainFault(fault: Fault, syntax: Syntax, findings: Findings): Diagnostic | undefined {
  const owner = syntax.parentOf(fault);
  if (fault.reason === "stray-closer") return strayCloser(fault, syntax, findings);
  if (fault.reason === "bad-eval") return problems.badEval(fault.token);
  if (!owner) return undefined;
  if (fault.reason === "needs-symbol") {
    const target = textOf(fault.extent);
    const warning = problems.badTarget(
      fault.extent,
      spellingOf(owner, findings),
      target,
      findings.spell("equal"),
    );
    const user = syntax.parentOf(owner);
    const isTest =
      user &&
      operandKinds(user.token.command, user.operands.indexOf(owner)) & BOOLEAN &&
      !isCommand(user, "declare");
    return isTest && textOf(owner.token) === "="
      ? withFix(warning, "Write `==`", replace(owner.token, "=="))
      : warning;
  }
  const isList = owner.token.command.name === "list";
  if (!isList && owner.token.command.name !== "map") return lackOf(owner, fault, findings);
  return unclosed(owner, isList ? ")" : "]");
}

function unclosed(owner: Application, closer: string): Diagnostic {
  const isStatement = (element: Expression): boolean =>
    givesNothing(element) ||
    isReturn(element) ||
    (element.type !== "fault" && looksLikeNextStatement(element.extent, owner));
  const next = owner.operands.findIndex((element) => element.type === "fault" || isStatement(element));
  const [own, swallowed] = [owner.operands.slice(0, next), owner.operands[next]];
  const warning = problems.unclosedBracket(
    owner.token,
    closer,
    swallowed.type === "fault" ? undefined : swallowed.extent,
  );
  // With one like it inside, it may be that one that lacks its end.
  const isNested = expressionsIn(own).some((inner) => isCommand(inner, owner.token.command.name));
  if (isNested || (closer === "]" && own.length % 2 === 1)) return warning;
  return withFix(warning, `Add ${quoted(closer)}`, after(own.at(-1)?.extent ?? owner.token, ` ${closer}`));
}

/** As in `= xs +) xs 4`, where the command was taken to give the changed list. */
function storedEffect(owner: Application, operand: Expression, findings: Findings): Diagnostic | undefined {
  if (!isCommand(owner, "declare") || !isCommand(operand, "pushTail", "pushHead")) return undefined;
  const [need, found] = [
    `${quoted(spellingOf(owner, findings))} needs a value here`,
    `${quoted(textOf(operand.extent))} gives NOVALUE`,
  ];
  const warning = problems.wrongKind(
    operand.extent,
    need,
    found,
    `it changes the list itself; write just ${quoted(textOf(operand.extent))}`,
  );
  const isSame = textOf(owner.operands[0].extent) === textOf(operand.operands[0].extent);
  const head = owner.token.source.range(owner.token.start, operand.extent.start);
  return isSame ? withFix(warning, "Only add to the list", replace(head, "")) : warning;
}

function groupingFault(expression: Expression, syntax: Syntax, findings: Findings): Diagnostic | undefined {
  if (expression.type === "fault") return explainFault(expression, syntax, findings);
  const owner = expression.type === "application" ? syntax.parentOf(expression) : undefined;
  if (!owner) return undefined;
  return isSwallowed(owner, expression)
    ? lackOf(owner, expression, findings)
    : storedEffect(owner, expression, findings);
}

export function checkGrouping({ start, expressions }: Statement, syntax: Syntax, findings: Findings): void {
  if (!findings.isOpen(start)) return;
  for (const expression of expressions) {
    const fault = groupingFault(expression, syntax, findings);
    if (!fault) continue;
    findings.addLast(start, fault);
    findings.muddle(expressions);
    return;
  }
}

/** This comes after the check of kinds, which may find the earlier pair that has lost a part. */
export function checkPairing(syntax: Syntax, findings: Findings): void {
  for (const {
    start,
    parts: [condition, branch],
  } of syntax.statements.values()) {
    if (branch?.type === "fault") findings.add(start, problems.unpairedCondition(condition.extent));
  }
}
