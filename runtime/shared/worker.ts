// Starting a worker with a large stack, within what the system allows.
import type { ResourceLimits } from "node:worker_threads";
import { fs } from "./host.js";
import { nodeOptions } from "./node-options.js";

/** What a worker and the threads that serve it take of the address space, without its stack. */
const WORKER_MB = 480;

/**
 * The address space that would be left beside a worker under `ulimit -v`. V8 ends the process if it cannot
 * reserve what it wants, so this must be known beforehand.
 */
export function spareMegabytes(): number {
  try {
    const limit = /address space +(\d+)/.exec(fs.readFileSync("/proc/self/limits", "utf8"));
    const used = limit && /VmSize:\s*(\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"));
    if (used) return +limit[1] / 2 ** 20 - +used[1] / 1024 - WORKER_MB;
  } catch {}
  return Infinity;
}

/** Calls `startWorker` with the largest stack that it is granted: a small machine refuses gigabytes. */
export function withLargestStack<T>(wantedMb: number, startWorker: (limits: ResourceLimits) => T): T {
  const spare = spareMegabytes();
  const heapMb = +(/.*max.old.space.size[= ](\d+)/.exec(nodeOptions())?.[1] ?? Infinity);
  const limits = {
    // The other half is for the heap.
    stackSizeMb: Math.max(4, Math.min(wantedMb, spare / 2)),
    // Each garbage collection walks the whole stack, so a large stack needs them to be rare.
    maxYoungGenerationSizeMb: Math.max(3, Math.min(768, spare / 8, heapMb / 8)),
    // V8 would reserve 512 MB.
    ...(spare < Infinity && { codeRangeSizeMb: 32 }),
  };
  try {
    return startWorker(limits);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_INIT_FAILED" || wantedMb < 16) throw error;
    // Large steps mostly leave room for the heap too.
    return withLargestStack(wantedMb >> 2, startWorker);
  }
}
