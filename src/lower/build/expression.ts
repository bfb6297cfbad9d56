import { missingOperand, needsSymbol, neverClosed, strayCloser } from "../../../runtime/cy/wordings.js";
import { inTicks } from "../../../runtime/shared/fault.js";
import { BOOLEAN, STRING } from "../../commands/kinds.js";
import { evidentKinds, plainArity } from "../../parse/arity.js";
import type { Application, Expression, FaultReason } from "../../parse/ast.js";
import type { Token } from "../../parse/tokens.js";
import { type Range, textOf } from "../../source/file.js";
import type { CheckName } from "../ir/checks.js";
import * as ir from "../ir/nodes.js";
import type { Node } from "../ir/types.js";
import { lowerCall, lowerChoice, lowerComprehension, lowerLoop, lowerWhile } from "./control.js";
import { lowerFormat } from "./format.js";
import type { Context } from "./lowering.js";
import { anything, lowerDeclare, lowerPath, lowerSwap, readCursor } from "./path.js";

export const FAULT_MESSAGES: Record<FaultReason, (token: string) => string> = {
  "missing-operand": missingOperand,
  "never-closed": neverClosed,
  "stray-closer": strayCloser,
  "needs-symbol": needsSymbol,
  "bad-eval": (token) => `eval needs one token, and the string in ${inTicks(token.slice(0, 40))} is not one`,
};

/** A block or a map literal goes by `name`. */
export function lowerExpression(expression: Expression, context: Context, name?: string): Node {
  const at = expression.token;
  const held = expression.type === "fault" ? undefined : context.held?.values.get(at.index);
  if (held) return ir.local(at, held);
  switch (expression.type) {
    case "literal":
      return ir.constant(at, expression.token.value);
    case "name":
      return ir.constant(at, expression.token.text);
    case "path":
      return expression.token.isBad ? anything(at) : lowerPath(expression.token.text, at);
    case "block":
      return {
        kind: "block",
        at,
        operands: [],
        block: context.lowering.blockFor(expression.token, name ?? "block", context.isGeneral),
      };
    case "fault":
      return ir.fail(at, FAULT_MESSAGES[expression.reason](textOf(at)), expression.extent);
    case "application": {
      // What holds a variable of this routine cannot move to another.
      const isBound = at.index <= (context.held?.site ?? -1);
      if (context.depth < context.lowering.limits.depth || isBound)
        return lowerApplication(expression, { ...context, depth: context.depth + 1 }, name);
      const block = context.lowering.outline(expression, context);
      const operands: Node[] = [{ kind: "block", at, operands: [], block }, ir.simple("namespace", at)];
      return { kind: "call", at, operands, reading: "statements" };
    }
  }
}

/** An operand of the command at `at`, checked as soon as it has been evaluated. */
export function lowerChecked(at: Range, name: CheckName, operand: Expression, context: Context): Node {
  return ir.check(at, name, lowerExpression(operand, context), operand.extent);
}

function lowerApplication(node: Application, context: Context, name?: string): Node {
  const { token: at, operands } = node;
  const lower = (operand: Expression): Node => lowerExpression(operand, context);
  const { command } = at;
  if (command.effect !== "special") return lowerPlain(at, operands.map(lower), operands);
  switch (command.name) {
    case "declare":
      return lowerDeclare(node, context);
    case "swap":
      return lowerSwap(node, context);
    case "enter":
      return ir.simple("enter", at, lowerChecked(at, "asMap", operands[0], context));
    case "namespace":
      return ir.simple("namespace", at);
    case "cursor":
      return readCursor(at);
    case "nothing":
      return ir.constant(at);
    case "list":
      return { kind: "list", at, operands: operands.map(lower) };
    case "map":
      return lowerMap(node, context, name);
    case "format":
      return lowerFormat(node, context);
    case "call":
      return lowerCall(node, context);
    case "choose":
    case "if":
    case "select":
      return lowerChoice(node, context);
    case "loop":
    case "each":
      return lowerLoop(node, context);
    case "while":
      return lowerWhile(node, context);
    case "collect":
    case "filter":
      return lowerComprehension(node, context);
    case "eval":
      return lowerEval(node, context);
    // As operands, the returns are plain values.
    case "return":
    case "returnValue":
      return lower(operands[0]);
    case "returnNone":
      return ir.sequence(at, [lower(operands[0]), ir.constant(at)]);
    case "returnTrue":
      return ir.holding(at, "value", lower(operands[0]), (value) =>
        ir.branch(at, ir.is(at, BOOLEAN, value()), ir.operation(at, "nonEmpty", [value()]), value()),
      );
    case "listEnd":
    case "mapEnd":
    case "block":
    case "shortBlock":
    case "blockEnd":
      return ir.fail(at, strayCloser(textOf(at)));
  }
}

/** A token that only computes a value from its operands. */
function lowerPlain(at: Token, operands: Node[], sources: Expression[]): Node {
  if (at.kind === "symbol") return lowerPath(at.text, at);
  if (at.kind !== "command") return ir.constant(at, at.kind === "block" ? undefined : at.value);
  const { name, effect } = at.command;
  if (effect === "special") throw new Error(`${name} is no plain command`);
  if (name === "yes" || name === "no") return ir.constant(at, name === "yes");
  if (name === "emptyList") return { kind: "list", at, operands };
  if (name === "emptyMap") return { kind: "map", at, operands, keys: [] };
  return ir.operation(
    at,
    name,
    operands,
    sources.map(({ extent }) => extent),
  );
}

export function literalKey(key: Expression): string | undefined {
  if (key.type === "name") return key.token.text;
  return key.token.kind === "string" ? key.token.value : undefined;
}

/** The entries up to the first computed or repeated key make a literal, and the others are added to it. */
function lowerMap({ token: at, operands }: Application, context: Context, name?: string): Node {
  const keys = new Set<string>();
  const values: Node[] = [];
  let next = 0;
  for (; next < operands.length - 1; next += 2) {
    const key = literalKey(operands[next]);
    if (key === undefined || keys.has(key)) break;
    keys.add(key);
    values.push(lowerExpression(operands[next + 1], context, key));
  }
  // A record with no name of its own often has one inside, as in `[ name "add" code { ... } ]`.
  const texts = values.flatMap((value) =>
    value.kind === "constant" && typeof value.value === "string" ? value.value : [],
  );
  for (const value of values) if (value.kind === "block") value.block.holder = name ?? texts[0];
  const keyPlaces = values.map((_, index) => operands[2 * index].token);
  const literal: Node = { kind: "map", at, operands: values, keys: [...keys], keyPlaces };
  if (next === operands.length) return literal;

  return ir.holding(at, "map", literal, (map) => {
    const stores: Node[] = [];
    for (; next < operands.length; next += 2) {
      const key = lowerChecked(at, "asString", operands[next], context);
      if (context.isCopy && !(evidentKinds(operands[next]) & STRING))
        return ir.sequence(at, [...stores, key]);
      const value = operands[next + 1] ? lowerExpression(operands[next + 1], context) : ir.constant(at);
      stores.push({
        kind: "store",
        at,
        operands: [map(), key, value],
        isNew: true,
        culprit: operands[next].extent,
      });
    }
    return ir.sequence(at, [...stores, map()]);
  });
}

function lowerEval(node: Application, context: Context): Node {
  const { token: at, site } = node;
  const [text, ...sources] = node.operands;
  const operands = sources.map((operand) => lowerExpression(operand, context));
  const found = context.meanings?.get(node);
  if (found || !site?.choices) {
    const details = {
      at,
      site: at.index,
      arity: sources.length,
      culprits: sources.map(({ extent }) => extent),
    };
    const word = (): Node => lowerChecked(at, "asString", text, context);
    const command: Node = found ? ir.local(at, found) : { kind: "command", operands: [word()], ...details };
    const given = sources.length > 0 ? operands : [ir.simple("namespace", at)];
    const apply: Node = { kind: "apply", operands: [command, ...given], ...details };
    // Since its guard read the name, a command may have removed it.
    return found && !site?.isCalm ? ir.sequence(at, [word(), apply]) : apply;
  }

  // One of a few known strings: a chain of tests, with the last as the default.
  const subject: Node = {
    kind: "assume",
    at,
    operands: [lowerChecked(at, "asString", text, context)],
    site: node,
  };
  const word = ir.temporary("word");
  const held = operands.map((_, index) => ir.temporary("abc"[index]));
  const apply = (token: Token): Node =>
    lowerPlain(
      token,
      held.map((variable) => ir.local(at, variable)),
      sources,
    );
  const choices = site.choices.filter(([, token]) => plainArity(token) === sources.length);
  const chain = choices.reduceRight((otherwise: Node | undefined, [choice, token]) => {
    const test = ir.proven(at, "equal", STRING, ir.local(at, word), ir.constant(at, choice));
    return otherwise ? ir.branch(at, test, apply(token), otherwise) : apply(token);
  }, undefined);
  const steps = operands.map((operand, index) => ir.assign(at, held[index], operand));
  return ir.sequence(at, [ir.assign(at, word, subject), ...steps, chain ?? ir.constant(at)]);
}
