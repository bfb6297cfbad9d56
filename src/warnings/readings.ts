import type { Flow } from "../lower/flow/flow.js";
import type { Routine } from "../lower/ir/types.js";
import type { Analysed } from "../lower/settle.js";

/** The routines that some `?` runs as a select, and that it can only be. */
function sureSelects({ calls }: Flow): Set<Routine> {
  const selects = new Set<Routine>();
  for (const [node, { callees }] of calls) {
    const isSelect = node.kind === "call" && node.reading === "pairs" && node.operands[0].kind === "check";
    if (isSelect && callees.length === 1) selects.add(callees[0]);
  }
  return selects;
}

/**
 * The readings that a block may never be given. Where a map holds both methods and flags, the analysis
 * cannot rule out that a `?` gets a method, and reads that as the pairs of a select too.
 */
export function doubtfulReadings({ program, flow }: Analysed): Set<Routine> {
  const selects = sureSelects(flow);
  const doubtful = new Set<Routine>();
  for (const { statements, pairs } of program.blocks) {
    if (pairs && (statements || !selects.has(pairs))) doubtful.add(pairs);
    if (pairs && statements && selects.has(pairs)) doubtful.add(statements);
  }
  return doubtful;
}
