// What each token belongs to, which is all that the formatter needs to know of a program's structure.
import { type Application, type Expression, expressionsIn, isCommand } from "../parse/ast.js";
import type { BlockOutline } from "../parse/outline.js";
import type { BlockToken } from "../parse/tokens.js";

export interface Owner {
  /** Where the owning token starts: a command, an opening bracket, a key, or a select's condition. */
  start: number;
  /** The token is the owner's closing bracket. */
  closes: boolean;
}

/** By where the owned token starts. The statements of the file itself have the owner TOP. */
export type Owners = Map<number, Owner>;

export const TOP = -1;

/** What is missing has no place of its own. */
function isWritten(expression: Expression): boolean {
  return expression.type !== "fault" || !["missing-operand", "never-closed"].includes(expression.reason);
}

function own(owners: Owners, start: number, expression: Expression): void {
  if (isWritten(expression)) owners.set(expression.extent.start, { start, closes: false });
}

function ownOperands(owners: Owners, node: Application): void {
  const { token, operands, extent } = node;
  const isMap = isCommand(node, "map");
  operands.forEach((operand, index) => {
    own(owners, isMap && index % 2 === 1 ? operands[index - 1].extent.start : token.start, operand);
  });
  if (isCommand(node, "list", "map") && operands.every(isWritten)) {
    owners.set(extent.end - 1, { start: token.start, closes: true });
  }
}

export function findOwners(outline: Map<BlockToken, BlockOutline>): Owners {
  const owners: Owners = new Map();
  for (const [block, { units }] of outline) {
    const isFile = block.index < 0;
    if (!isFile) owners.set(block.close.start, { start: block.start, closes: true });
    for (const { parts } of units) {
      const [head, branch] = parts;
      own(owners, isFile ? TOP : block.start, head);
      if (branch) own(owners, head.extent.start, branch);
      for (const expression of expressionsIn(parts)) {
        if (expression.type === "application") ownOperands(owners, expression);
      }
    }
  }
  return owners;
}
