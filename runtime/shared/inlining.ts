import { readEntry } from "./entry.js";
import { isUnchanged } from "./seal.js";
import type { ProgramInfo } from "./trace.js";

/**
 * V8 inlines only about twenty small calls into a function, and a loop with more checked arithmetic than
 * that takes up to twice as long. The flag is set only where it is known to exist, and since it holds for
 * the whole process, only if that is the program's own.
 */
export function inlineMore(program: ProgramInfo): void {
  const { node, bun, deno } = process.versions;
  const entry = bun || deno || Number.parseInt(node, 10) > 22 ? undefined : readEntry();
  if (entry && isUnchanged(entry[1], program))
    process.getBuiltinModule("v8").setFlagsFromString("--max-inlined-bytecode-size-cumulative=4000");
}
