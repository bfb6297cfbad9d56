import { readEntry } from "./entry.js";
import { isUnchanged } from "./seal.js";
import type { ProgramInfo } from "./trace.js";

/**
 * A loop can take twice as long if V8 does not inline the runtime's arithmetic. V8 inlines only about twenty
 * small calls into a function, and none of a function that had hardly been called when an inner loop got hot.
 * The flags are set only where they are known to exist, and since they hold for the whole process, only if
 * that is the program's own.
 */
export function inlineMore(program: ProgramInfo): void {
  const { node, bun, deno } = process.versions;
  const entry = bun || deno || Number.parseInt(node, 10) > 22 ? undefined : readEntry();
  if (!entry || !isUnchanged(entry[1], program)) return;
  const flags = "--max-inlined-bytecode-size-cumulative=4000 --no-lazy-feedback-allocation";
  process.getBuiltinModule("v8").setFlagsFromString(flags);
}
