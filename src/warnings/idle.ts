// Blocks that nothing calls yet, which is how every block starts. They get an analysis of their own, so that
// they cost a finished program nothing, and what is not known of them cannot slow its code.
import { Lowering } from "../lower/build/lowering.js";
import { anything } from "../lower/build/path.js";
import { Flow } from "../lower/flow/flow.js";
import { OverBudget } from "../lower/flow/schedule.js";
import * as ir from "../lower/ir/nodes.js";
import type { Block, Node, Routine } from "../lower/ir/types.js";
import type { Analysed } from "../lower/settle.js";
import type { Findings } from "./findings.js";
import { isSlip } from "./spelling.js";
import type { Syntax } from "./syntax.js";

export interface Idle extends Analysed {
  /** The names that are read, that nothing sets, and that are near one that their block has. */
  slips: Set<string>;
}

/** Each block is called with a map that has every name that it reads, and anything under each. */
export function analyseIdle(
  { lowering, program }: Analysed,
  syntax: Syntax,
  findings: Findings,
  isModule: boolean,
): Idle | undefined {
  const waiting = program.blocks.filter(({ statements, pairs }) => !statements && !pairs);
  if (waiting.length === 0) return undefined;
  const { parser, limits } = lowering;
  const aside = new Lowering(parser, limits, true);
  const at = parser.tree.root;
  const slips = new Set<string>();
  const calls: Node[] = [];
  const blocks = new Set<Block>(waiting.map(({ token, name }) => aside.blockFor(token, name)));
  for (const block of blocks) {
    const routine = aside.routineOf(block, "statements");
    ir.walk(routine.body, (node) => node.kind === "block" && blocks.add(node.block));
    const [reads, own] = [ir.namesIn(routine.body, "get"), ir.namesIn(routine.body, "set")];
    // In a module, such a name is one that the caller gives.
    for (const name of isModule ? [] : reads) {
      const isMeant = (near: string): boolean => isSlip(name, near);
      if (!syntax.names.has(name) && findings.speller.nearest(name, own, isMeant)) slips.add(name);
    }
    const keys = [...reads].filter((name) => !slips.has(name));
    const map: Node = { kind: "map", at, keys, operands: keys.map(() => anything(at)) };
    const call: Node = {
      kind: "call",
      at,
      reading: "statements",
      operands: [{ kind: "block", at, block, operands: [] }, map],
    };
    // One that never ends must not keep the others from being reached.
    calls.push(
      ir.branch(at, anything(at), ir.sequence(at, [ir.simple("setCursor", at, anything(at)), call])),
    );
  }
  const root: Routine = { ...aside.root, body: ir.scope(at, aside.root.label, ir.sequence(at, calls)) };
  const budget = limits.work + limits.workPerToken * parser.tree.lexemes.length;
  const routineOf = aside.routineOf.bind(aside);
  try {
    const flow = new Flow(root, { limits, budget, leaksAll: false, routineOf });
    const routines = [...flow.summaries.keys()];
    return {
      lowering: aside,
      flow,
      program: { form: "general", root, blocks: aside.blocks, routines },
      slips,
    };
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}
