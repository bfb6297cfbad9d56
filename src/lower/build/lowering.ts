// From the AST to the IR, one routine at a time, as the analysis comes to need it.

import type { CommandName } from "../../commands/commands.js";
import type { Application, Expression, Reading } from "../../parse/ast.js";
import type { Parser } from "../../parse/parser.js";
import type { BlockToken } from "../../parse/tokens.js";
import { exit, scope, sequence, simple } from "../ir/nodes.js";
import type { Block, Label, Node, Routine, Variable } from "../ir/types.js";
import type { Limits } from "../limits.js";
import { lowerBlock, mayReturn } from "./block.js";
import { lowerExpression } from "./expression.js";
import type { Held } from "./readings.js";

/** Where in a routine lowering stands. */
export interface Context {
  lowering: Lowering;
  /** The name of the routine. */
  name: string;
  /** For each eval of this statement, what holds the function that its guard has found. */
  meanings?: Map<Application, Variable>;
  held?: Held;
  /** This is not the likely reading of its statement, which has the same blocks in place. */
  isCopy?: boolean;
  /** How deep the IR is here. */
  depth: number;
}

function uses({ tokens }: BlockToken, names: CommandName[]): boolean {
  for (const token of tokens) {
    if (
      token.kind === "block"
        ? uses(token, names)
        : token.kind === "command" && names.includes(token.command.name)
    )
      return true;
  }
  return false;
}

export class Lowering {
  readonly root: Routine;
  readonly blocks: Block[] = [];
  /** The program has a `!!`, or an eval that may make one. */
  readonly hasEnter: boolean;
  private readonly blocksByToken = new Map<BlockToken, Block>();
  private readonly outlined = new Map<Block, Expression>();

  /** With `interpretAll`, the whole program is left to the fallback interpreter. */
  constructor(
    readonly parser: Parser,
    readonly limits: Limits,
    interpretAll = false,
  ) {
    const at = parser.tree.root;
    this.hasEnter = uses(at, ["enter", "eval"]);
    const namespace: Node = { kind: "map", at, operands: [simple("arguments", at)], keys: ["Args"] };
    this.root = this.routine("", at, true, (label, context) =>
      sequence(at, [
        { kind: "open", at, operands: [namespace], reserved: [] },
        interpretAll
          ? { kind: "interpret", at, operands: [], reading: "statements", start: 0, stops: [] }
          : lowerBlock(at, "statements", label, context),
      ]),
    );
  }

  blockFor(token: BlockToken, name: string): Block {
    let block = this.blocksByToken.get(token);
    if (!block) {
      block = { token, name };
      this.blocksByToken.set(token, block);
      this.blocks.push(block);
    }
    return block;
  }

  /** A block that gives the value of `expression`. */
  outline(expression: Expression, name: string): Block {
    const { start, end, index } = expression.token;
    const block = this.blockFor({ ...this.parser.tree.root, start, end, index }, name);
    block.isOutlined = true;
    this.outlined.set(block, expression);
    return block;
  }

  routineOf(block: Block, reading: Reading): Routine {
    const { token, name } = block;
    const expression = this.outlined.get(block);
    block[reading] ??= expression
      ? this.routine(name, token, true, (label, context) =>
          exit(token, label, lowerExpression(expression, context)),
        )
      : this.routine(name, token, mayReturn(token), (label, context) =>
          lowerBlock(token, reading, label, context),
        );
    return block[reading];
  }

  private routine(
    name: string,
    at: BlockToken,
    returns: boolean,
    lower: (label: Label, context: Context) => Node,
  ): Routine {
    const label = { name: "body" };
    const body = scope(at, label, lower(label, { lowering: this, name, depth: 0 }));
    return { name, at, close: at.close, label, body, returns, binding: { kind: "object" } };
  }
}
