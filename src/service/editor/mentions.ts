// Each place that spells a key. A name is a key of the namespace, so it is one of them.
import { formatParts, isSymbol, pathSteps } from "../../../runtime/cy/words.js";
import { type Application, type Expression, expressionsIn, isCommand } from "../../parse/ast.js";
import type { BlockOutline } from "../../parse/outline.js";
import type { BlockToken } from "../../parse/tokens.js";
import { type Range, textOf } from "../../source/file.js";

/** The map that a key is in, as far as syntax tells. */
export type Container =
  | { kind: "namespace" }
  | { kind: "value" /** Where the path or the operand that gives it ends. */; end: number }
  | { kind: "literal"; map: Application; callee: Expression | undefined };

export interface Mention extends Range {
  key: string;
  /** An `entry` is a key in a map literal. */
  role: "read" | "set" | "swap" | "entry";
  container: Container;
  /** The nearest block around it that is not run in place, as a branch or a body is. */
  scope: BlockToken;
  /** Unless it is read: what it is given, and all of the code that does so. */
  value?: Expression;
  extent?: Range;
}

const NAMESPACE: Container = { kind: "namespace" };
const RUN_IN_PLACE = ["choose", "if", "select", "loop", "each", "while"] as const;

/** `symbol` stands at `start`, alone or in a hole of a format. */
function inPath(symbol: string, start: number, scope: BlockToken): Mention[] {
  let before = symbol.startsWith("_") ? start + 1 : undefined;
  return pathSteps(symbol).flatMap(({ key, computed, end, fault }): Mention[] => {
    const container: Container =
      computed || before === undefined ? NAMESPACE : { kind: "value", end: before };
    before = start + end;
    if (fault || (computed && key === "_")) return [];
    return [
      { source: scope.source, start: before - key.length, end: before, key, role: "read", container, scope },
    ];
  });
}

function inFormat({ token }: Expression, scope: BlockToken): Mention[] {
  return formatParts(textOf(token).slice(1, token.isBad ? undefined : -1)).flatMap((hole) =>
    typeof hole === "string" || !isSymbol(hole.symbol)
      ? []
      : inPath(hole.symbol, token.start + hole.start + '"\\('.length, scope),
  );
}

/** An operand that is a key as it stands: a symbol in a map literal, or a string. */
function asKey(
  operand: Expression | undefined,
  container: Container,
  scope: BlockToken,
): Mention | undefined {
  if (
    !operand ||
    operand.evaluated ||
    operand.token.isBad ||
    !(operand.type === "name" || operand.token.kind === "string")
  )
    return undefined;
  const quote = operand.type === "name" ? 0 : 1;
  const range = scope.source.range(operand.token.start + quote, operand.token.end - quote);
  return { ...range, key: textOf(range), role: "read", container, scope };
}

function inTarget(node: Application, scope: BlockToken): Mention[] {
  const [target, value] = node.operands;
  if (target.type !== "name" || target.token.isBad) return [];
  const mentions = inPath(target.token.text, target.token.start, scope);
  const last = pathSteps(target.token.text).at(-1);
  if (last && !last.computed && !last.fault) {
    const role: Mention["role"] = isCommand(node, "swap") ? "swap" : "set";
    Object.assign(mentions[mentions.length - 1], { role, value, extent: node.extent });
  }
  return mentions;
}

function inLiteral(map: Application, callee: Expression | undefined, scope: BlockToken): Mention[] {
  return map.operands.flatMap((operand, index): Mention[] => {
    const mention = index % 2 === 0 && asKey(operand, { kind: "literal", map, callee }, scope);
    if (!mention) return [];
    const value = map.operands[index + 1] ?? operand;
    const extent = scope.source.range(operand.extent.start, Math.max(operand.extent.end, value.extent.end));
    return [{ ...mention, role: "entry", value, extent }];
  });
}

function spelledBy(node: Expression, callee: Expression | undefined, scope: BlockToken): Mention[] {
  if (node.type === "path")
    return node.evaluated || node.token.isBad ? [] : inPath(node.token.text, node.token.start, scope);
  if (node.type !== "application") return [];
  const [first, second] = node.operands;
  switch (node.token.command.name) {
    case "declare":
    case "swap":
      return inTarget(node, scope);
    case "map":
      return inLiteral(node, callee, scope);
    case "format":
      return first.token.kind === "string" && !first.evaluated ? inFormat(first, scope) : [];
    case "step":
    case "minus": {
      const mention = asKey(second, { kind: "value", end: first.extent.end }, scope);
      return mention ? [mention] : [];
    }
    default:
      return [];
  }
}

/** The mentions in the order of the text, and the scope that each block runs in. */
export function findMentions(outline: Map<BlockToken, BlockOutline>): {
  mentions: Mention[];
  scopes: Map<BlockToken, BlockToken>;
} {
  const mentions: Mention[] = [];
  const scopes = new Map<BlockToken, BlockToken>();
  const callees = new Map<Expression, Expression>();
  for (const [block, { units }] of outline) {
    const scope = scopes.get(block) ?? block;
    scopes.set(block, scope);
    const runInPlace = (operands: Expression[]): void => {
      for (const operand of operands) if (operand.type === "block") scopes.set(operand.token, scope);
    };
    for (const { parts } of units) {
      runInPlace(parts.slice(1));
      for (const node of expressionsIn(parts)) {
        if (isCommand(node, ...RUN_IN_PLACE)) runInPlace(node.operands);
        if (isCommand(node, "call")) callees.set(node.operands[1], node.operands[0]);
        for (const mention of spelledBy(node, callees.get(node), scope)) mentions.push(mention);
      }
    }
  }
  return { mentions: mentions.sort((a, b) => a.start - b.start), scopes };
}
