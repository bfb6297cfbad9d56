// Guess, then prove: parses with the likely arities, analyses the whole program on that assumption, and
// tries again with what the analysis has refuted.
import { BLOCK, BOOLEAN, LIST, MAP, NUMBER } from "../commands/kinds.js";
import type { Verdict, Verdicts } from "../parse/arity.js";
import type { Application } from "../parse/ast.js";
import { Parser } from "../parse/parser.js";
import type { TokenTree } from "../parse/tokens.js";
import { Lowering } from "./build/lowering.js";
import { Flow } from "./flow/flow.js";
import { OverBudget } from "./flow/schedule.js";
import type { Value } from "./flow/value.js";
import type { Program } from "./ir/types.js";

/** A program in its general form, and what is known of it. */
export interface Settled {
  lowering: Lowering;
  program: Program;
  flow: Flow;
}

const ROUNDS = 6;

/** Linear in the size of the program, which keeps compile time so. */
export function budgetFor({ lexemes }: TokenTree): number {
  return 1_000_000 + 100 * lexemes.length;
}

/** Undefined if the assumption holds. */
function verdictOn(
  { token, operands, site }: Application,
  value: Value,
  earlier: Verdict | undefined,
): Verdict | undefined {
  if (site?.choices) {
    if (!value.strings) return { operand: "unknown" };
    const texts = new Set([...site.choices.map(([text]) => text), ...value.strings]);
    return texts.size > site.choices.length ? { operand: "one of", texts: [...texts] } : undefined;
  }
  // A value of any other kind is an error under both readings.
  const mayBeBlock = (value.kinds & BLOCK) !== 0;
  const mayBeOther = (value.kinds & (token.command.name === "choose" ? BOOLEAN : NUMBER | LIST | MAP)) !== 0;
  if (operands.length === 1 ? !mayBeOther : !mayBeBlock) return undefined;
  if (earlier || (mayBeBlock && mayBeOther)) return { operand: "unknown" };
  return { operand: mayBeBlock ? "always a block" : "never a block" };
}

export function analyse(lowering: Lowering, budget: number): Settled {
  const { root, blocks } = lowering;
  const leaksAll = budget === Infinity;
  const flow = new Flow(root, {
    budget,
    leaksAll,
    routineOf: (block, reading) => lowering.routineOf(block, reading),
  });
  return {
    lowering,
    flow,
    program: { root, blocks, routines: [...flow.summaries.keys()], watchedKeys: [], recursive: [] },
  };
}

export function settle(tree: TokenTree, budget = budgetFor(tree)): Settled {
  const attempt = (verdicts: Verdicts | undefined, allowance: number): Settled =>
    analyse(new Lowering(new Parser(tree, verdicts)), allowance);
  try {
    const verdicts = new Map<number, Verdict>();
    for (let round = 0; round < ROUNDS; round++) {
      const settled = attempt(verdicts, budget);
      let holds = true;
      for (const [site, value] of settled.flow.assumptions) {
        const verdict = verdictOn(site, value, verdicts.get(site.token.index));
        if (verdict) verdicts.set(site.token.index, verdict);
        holds &&= !verdict;
      }
      if (holds) return settled;
    }
    return attempt(undefined, budget);
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    return attempt(undefined, Infinity);
  }
}
