// From tokens to the IR that the code generator takes: the order of the passes.
import { Parser } from "../parse/parser.js";
import type { TokenTree } from "../parse/tokens.js";
import { Lowering } from "./build/lowering.js";
import { Flow } from "./flow/flow.js";
import { OverBudget } from "./flow/schedule.js";
import { walk } from "./ir/nodes.js";
import type { Program } from "./ir/types.js";
import { removeProvenChecks, specialiseOperations } from "./passes/checks.js";
import { chooseCollections } from "./passes/collections.js";
import { applyConventions } from "./passes/conventions.js";
import { expandClearings, localiseCursor } from "./passes/cursor.js";
import { callDirectly } from "./passes/direct-calls.js";
import { keepKeysNumeric } from "./passes/integer-keys.js";
import { storeKnownKeys } from "./passes/known-keys.js";
import { keepLowBits } from "./passes/low-bits.js";
import { fuseRemainders } from "./passes/modular.js";
import { localiseNamespaces } from "./passes/namespaces.js";
import { prune } from "./passes/prune.js";
import { useRanges } from "./passes/ranges.js";
import { structureReturns } from "./passes/returns.js";
import { checkRunawayPushes } from "./passes/runaway.js";
import { separateScratchNames } from "./passes/scratch.js";
import { chooseTables } from "./passes/tables.js";
import { inlineTemporaries } from "./passes/temporaries.js";
import { keepChainsWide } from "./passes/wide.js";
import { analyse, budgetFor, type Settled, settle } from "./settle.js";

/**
 * Turns names and the cursor into variables, and analyses the result, which it can now follow along each
 * path. This is also the form in which a program is checked for mistakes. Undefined past the budget.
 */
export function localise({ lowering, program, flow }: Settled): Settled | undefined {
  if (flow.options.leaksAll) return undefined;
  prune(program, flow);
  applyConventions(program, flow);
  localiseCursor(program, flow);
  inlineTemporaries(program);
  try {
    separateScratchNames(program, flow);
    localiseNamespaces(program, flow);
    const budget = budgetFor(lowering.parser.tree);
    const routineOf: Flow["options"]["routineOf"] = (block, reading) => block[reading];
    return { lowering, program, flow: new Flow(program.root, { budget, routineOf, tracksRanges: true }) };
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}

/** Takes what `localise` gave. */
export function optimise({ program, flow }: Settled): Program {
  prune(program, flow);
  removeProvenChecks(program, flow);
  specialiseOperations(program, flow);
  callDirectly(program, flow);
  useRanges(program, flow);
  chooseCollections(program, flow);
  checkRunawayPushes(program, flow);
  storeKnownKeys(program, flow);
  keepKeysNumeric(program, flow);
  chooseTables(program, flow);
  keepLowBits(program, flow);
  keepChainsWide(program, flow);
  fuseRemainders(program, flow);
  structureReturns(program, flow);
  inlineTemporaries(program);
  return program;
}

function generalForm({ program, flow }: Settled): Program {
  prune(program, flow);
  applyConventions(program, flow);
  expandClearings(program, flow);
  removeProvenChecks(program, flow);
  storeKnownKeys(program, flow);
  structureReturns(program, flow);
  inlineTemporaries(program);
  return program;
}

/** Every variable stays in its namespace and every call passes a map. Blocks that never run are kept too. */
export function asWritten(tree: TokenTree): Program {
  const settled = settle(tree);
  const { lowering, program } = settled;
  for (const routine of program.routines) {
    walk(routine.body, (node) => {
      if (node.kind !== "block" || node.block.statements || node.block.pairs) return;
      program.routines.push(lowering.routineOf(node.block, "statements"));
    });
  }
  return generalForm(settled);
}

export function interpreted(tree: TokenTree): Program {
  return generalForm(analyse(new Lowering(new Parser(tree, undefined), true), Infinity));
}
