// From the AST to the IR, one routine at a time, as the analysis comes to need it.

import type { CommandName } from "../../commands/commands.js";
import type { Application, Expression, Reading } from "../../parse/ast.js";
import type { Parser } from "../../parse/parser.js";
import type { BlockToken } from "../../parse/tokens.js";
import { constant, exit, scope, sequence, simple } from "../ir/nodes.js";
import type { Block, Label, Node, Routine, Variable } from "../ir/types.js";
import type { Limits } from "../limits.js";
import { lowerModule, type ModulePlan } from "../module/root.js";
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
  /** This is a module's general copy of a block, so the blocks in it are copies too. */
  isGeneral?: boolean;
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
  private readonly copiesByToken = new Map<BlockToken, Block>();
  private readonly outlined = new Map<Block, Expression>();

  /** With `interpretAll`, the whole program is left to the fallback interpreter. */
  constructor(
    readonly parser: Parser,
    readonly limits: Limits,
    interpretAll = false,
    readonly module?: ModulePlan,
  ) {
    const at = parser.tree.root;
    this.hasEnter = uses(at, ["enter", "eval"]);
    const namespace: Node = { kind: "map", at, operands: [simple("arguments", at)], keys: ["Args"] };
    const interpret = (reading: "statements" | "result"): Node => ({
      kind: "interpret",
      at,
      operands: [],
      reading,
      start: 0,
      stops: [],
    });
    this.root = this.routine({ token: at, name: "" }, true, (label, context) => {
      const topLevel = (end: Label): Node =>
        interpretAll
          ? sequence(at, [interpret("statements"), module ? interpret("result") : constant(at)])
          : lowerBlock(at, "statements", end, context);
      return sequence(at, [
        { kind: "open", at, operands: [namespace], reserved: [] },
        module ? lowerModule(module, topLevel, label, context) : topLevel(label),
      ]);
    });
  }

  blockFor(token: BlockToken, name: string, isGeneral = false): Block {
    const known = isGeneral ? this.copiesByToken : this.blocksByToken;
    let block = known.get(token);
    if (!block) {
      block = { token, name, isGeneral };
      known.set(token, block);
      this.blocks.push(block);
    }
    return block;
  }

  /** A block that gives the value of `expression`. */
  outline(expression: Expression, { name, isGeneral }: Context): Block {
    const { start, end, index } = expression.token;
    const block = this.blockFor({ ...this.parser.tree.root, start, end, index }, name, isGeneral);
    block.isOutlined = true;
    this.outlined.set(block, expression);
    return block;
  }

  routineOf(block: Block, reading: Reading): Routine {
    const { token } = block;
    const expression = this.outlined.get(block);
    block[reading] ??= expression
      ? this.routine(block, true, (label, context) =>
          exit(token, label, lowerExpression(expression, context)),
        )
      : this.routine(block, mayReturn(token), (label, context) => lowerBlock(token, reading, label, context));
    return block[reading];
  }

  private routine(
    { name, token: at, isGeneral }: Block,
    returns: boolean,
    lower: (label: Label, context: Context) => Node,
  ): Routine {
    const label = { name: "body" };
    const body = scope(at, label, lower(label, { lowering: this, name, depth: 0, isGeneral }));
    return { name, at, close: at.close, label, body, returns, binding: { kind: "object" } };
  }
}
