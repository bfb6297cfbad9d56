// Where a caret stands in the grouping of a program.
import { type Application, type Expression, isCommand } from "../../parse/ast.js";
import type { BlockToken } from "../../parse/tokens.js";
import { type Range, through } from "../../source/file.js";
import type { CyFile } from "./file.js";

/** What is missing has no place of its own. */
export function isWritten(node: Expression): boolean {
  return node.type !== "fault" || !["missing-operand", "never-closed"].includes(node.reason);
}

/** Whether a token that is typed at `offset` would still belong to it. */
function reaches(node: Expression, offset: number): boolean {
  return offset <= node.extent.end || isUnfinished(node, offset);
}

function isUnfinished(node: Expression, offset: number): boolean {
  const { source, end } = node.extent;
  if (node.type === "block") return Boolean(node.token.close.isBad) && !source.text.slice(end, offset).trim();
  const last = node.type === "application" ? node.operands.at(-1) : undefined;
  return last ? isUnfinished(last, offset) : !isWritten(node);
}

/** A command that the caret is behind, and the operand that it is in or before. */
export interface Slot {
  node: Application;
  index: number;
}

export interface Caret {
  /** The innermost block around it. */
  block: BlockToken;
  /** Outermost first, through all blocks. */
  slots: Slot[];
}

export function caretAt({ tree, outline }: CyFile, offset: number): Caret {
  const caret: Caret = { block: tree.root, slots: [] };
  const isReached = (node: Expression): boolean => reaches(node, offset);
  const inBlock = (block: BlockToken): Expression | undefined => {
    caret.block = block;
    return outline
      .get(block)
      ?.units.flatMap(({ parts }) => parts)
      .find(isReached);
  };
  for (let node = inBlock(tree.root); node && node.token.end <= offset; ) {
    if (node.type === "block" && (offset <= node.token.close.start || isUnfinished(node, offset)))
      node = inBlock(node.token);
    else if (node.type === "application") {
      const { operands, extent }: Application = node;
      const hasBrackets = isCommand(node, "list", "map");
      if (hasBrackets ? offset >= extent.end && !isUnfinished(node, offset) : operands.length === 0) break;
      const found = operands.findIndex(isReached);
      const index: number = found < 0 ? operands.length : found;
      caret.slots.push({ node, index });
      node = operands[index];
    } else break;
  }
  return caret;
}

function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The expressions around an offset, and the pair where one is in a select. Outermost first. */
export function nestingAt({ tree, outline }: CyFile, offset: number): { node?: Expression; extent: Range }[] {
  const nesting: { node?: Expression; extent: Range }[] = [];
  const pick = (nodes: Expression[]): Expression | undefined =>
    nodes.findLast((node) => isWritten(node) && holds(node.extent, offset));
  const inBlock = (block: BlockToken): Expression | undefined => {
    const unit = outline.get(block)?.units.findLast(({ first }) => first.start <= offset);
    const parts = unit?.parts.filter(isWritten) ?? [];
    const pair = parts.length > 1 ? through(parts[0].extent, parts[1].extent) : undefined;
    if (pair && holds(pair, offset)) nesting.push({ extent: pair });
    return pick(parts);
  };
  for (let node = inBlock(tree.root); node; ) {
    nesting.push({ node, extent: node.extent });
    node =
      node.type === "block"
        ? inBlock(node.token)
        : node.type === "application"
          ? pick(node.operands)
          : undefined;
  }
  return nesting;
}

/** The command that the caret is on. */
export function commandAt(file: CyFile, offset: number): Application | undefined {
  const node = nestingAt(file, offset).at(-1)?.node;
  return node?.type === "application" && holds(node.token, offset) ? node : undefined;
}

/** Ever larger ranges to select: a key, its token, and then operand by operand up to the whole file. */
export function selectionsAt(file: CyFile, offset: number): Range[] {
  const { source, names } = file;
  const around = nestingAt(file, offset).map(({ extent }) => extent);
  const ranges = [
    names.at(offset),
    commandAt(file, offset)?.token,
    ...around.reverse(),
    source.range(0, source.text.length),
  ];
  return ranges
    .filter((range) => range !== undefined)
    .filter(({ start, end }, index, all) => start !== all[index - 1]?.start || end !== all[index - 1].end);
}
