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
import { walk } from "./ir/nodes.js";
import type { GeneralProgram } from "./ir/types.js";
import { LIMITS, type Limits } from "./limits.js";
import { assumptionsOfModule } from "./module/assumptions.js";
import type { ModulePlan } from "./module/root.js";

/** A program in its general form, and what is known of it. */
export interface Analysed {
  lowering: Lowering;
  program: GeneralProgram;
  flow: Flow;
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

function analyse(lowering: Lowering, budget: number): Analysed {
  const { root, blocks, limits } = lowering;
  const isModule = lowering.module !== undefined;
  const flow = new Flow(root, {
    limits,
    budget,
    isModule,
    leaksAll: budget === Infinity,
    routineOf: (block, reading) => lowering.routineOf(block, reading),
  });
  return {
    lowering,
    flow,
    program: { form: "general", root, blocks, isModule, routines: [...flow.summaries.keys()] },
  };
}

/** The program as one statement for the fallback interpreter. */
export function interpreted(tree: TokenTree, module?: ModulePlan): Analysed {
  return analyse(new Lowering(new Parser(tree, undefined), LIMITS, true, module), Infinity);
}

/** The program with nothing taken for known, as a debugger may change any value and call any block. */
export function unassuming(tree: TokenTree): Analysed {
  return analyse(new Lowering(new Parser(tree, undefined), { ...LIMITS, facts: 0 }), Infinity);
}

/** Adds the blocks that never run, of which the analysis knows nothing. */
export function withIdleBlocks(analysed: Analysed): Analysed {
  const { lowering, program } = analysed;
  for (const routine of program.routines) {
    walk(routine.body, (node) => {
      if (node.kind !== "block" || node.block.statements || node.block.pairs) return;
      program.routines.push(lowering.routineOf(node.block, "statements"));
    });
  }
  return analysed;
}

/** Past a budget that is linear in the size of the program, it assumes nothing and knows next to nothing. */
export function settle(tree: TokenTree, limits: Limits = LIMITS, module?: ModulePlan): Analysed {
  const budget = limits.work + limits.workPerToken * tree.lexemes.length;
  const attempt = (verdicts: Verdicts | undefined, allowance: number): Analysed =>
    analyse(new Lowering(new Parser(tree, verdicts, module !== undefined), limits, false, module), allowance);
  try {
    const verdicts = module?.verdicts ?? new Map<number, Verdict>();
    for (let round = 0; round < limits.rounds; round++) {
      const analysed = attempt(verdicts, budget);
      let holds = true;
      for (const [site, value] of module?.exports
        ? assumptionsOfModule(analysed)
        : analysed.flow.assumptions) {
        const verdict = verdictOn(site, value, verdicts.get(site.token.index));
        if (verdict) verdicts.set(site.token.index, verdict);
        holds &&= !verdict;
      }
      if (holds) return analysed;
    }
    return attempt(undefined, budget);
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    return attempt(undefined, Infinity);
  }
}
