import { expressionsIn, isCommand, type Reading, type Unit } from "./ast.js";
import { Parser } from "./parser.js";
import type { BlockToken, TokenTree } from "./tokens.js";

export interface BlockOutline {
  reading: Reading;
  units: Unit[];
}

/**
 * One reading of every block, outermost first, for tools that show a program's grouping. By default the
 * arities are those that syntax suggests; a `parser` that has been through the analysis knows better.
 * Throws a Rejection if operands are nested past the limit.
 */
export function parseOutline(
  tree: TokenTree,
  parser: Parser = new Parser(tree, new Map()),
): Map<BlockToken, BlockOutline> {
  const outline = new Map<BlockToken, BlockOutline>();
  const readings = new Map<BlockToken, Reading>([[tree.root, "statements"]]);
  for (const [block, reading] of readings) {
    const units = parser.unitsOf(block, reading);
    outline.set(block, { reading, units });
    for (const expression of expressionsIn(units.flatMap(({ parts }) => parts))) {
      if (isCommand(expression, "choose", "select") && expression.operands[0].type === "block") {
        readings.set(expression.operands[0].token, "pairs");
      }
      const { token } = expression;
      if (token.kind !== "block" || readings.has(token)) continue;
      const { pairs, statements } = parser.parsed;
      readings.set(token, pairs.has(token) && !statements.has(token) ? "pairs" : "statements");
    }
  }
  return outline;
}
