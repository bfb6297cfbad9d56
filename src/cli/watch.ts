// Repeats a job whenever a file that it read has changed, and looks for new jobs when a folder has. It polls
// by name, which costs little, and holds where the system's notifications do not: over a save by renaming,
// a link that is pointed elsewhere, a folder that is replaced, and a network drive.
import { setTimeout as sleep } from "node:timers/promises";
import { type ExitCode, Failure, reportingFailure, SUCCESS } from "./failure.js";
import { statOf } from "./output.js";
import type { Observer } from "./read.js";
import { notify } from "./terminal.js";

const POLL_MS = 100;

/** Editors save in several steps, so a change counts once the file has been still for this long. */
const SETTLE_MS = 40;

function fingerprint(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : "missing";
}

/** Files as they were when a job read them. */
class Snapshot {
  private readonly fingerprints = new Map<string, string>();

  readonly observe: Observer = (path) => {
    if (!this.fingerprints.has(path)) this.fingerprints.set(path, fingerprint(path));
  };

  isStale(): boolean {
    return [...this.fingerprints].some(([path, seen]) => fingerprint(path) !== seen);
  }

  async settle(): Promise<void> {
    const now = new Snapshot();
    for (const path of this.fingerprints.keys()) now.observe(path);
    await sleep(SETTLE_MS);
    if (now.isStale()) await now.settle();
  }
}

export interface Plan<Job> {
  jobs: Job[];
  /** What was looked for and not found. */
  failures: Failure[];
}

/** Ends only by a signal, unless the first plan fails. */
export async function watch<Job extends { input: string }>(
  operands: string[],
  plan: (observe: Observer) => Promise<Plan<Job>>,
  work: (job: Job, observe: Observer) => Promise<ExitCode>,
): Promise<never> {
  if (operands.includes("-")) throw new Failure("--watch needs a file, not standard input");
  let folders = new Snapshot();
  const first = await plan(folders.observe);
  notify(`watching ${operands.length === 1 ? operands[0] : `${first.jobs.length} files`}; Ctrl-C ends it`);
  for (const { message } of first.failures) notify(message);

  let { jobs } = first;
  const snapshots = new Map<string, Snapshot>();
  const planAgain = async (): Promise<ExitCode> => {
    folders = new Snapshot();
    ({ jobs } = await plan(folders.observe));
    const inputs = new Set(jobs.map(({ input }) => input));
    for (const input of snapshots.keys()) if (!inputs.has(input)) snapshots.delete(input);
    return SUCCESS;
  };
  for (;;) {
    for (const job of jobs) {
      const last = snapshots.get(job.input);
      if (last && !last.isStale()) continue;
      await last?.settle();
      // A file that has left its folder is no failure: the next plan drops it.
      if (last && !statOf(job.input) && folders.isStale()) continue;
      const snapshot = new Snapshot();
      snapshots.set(job.input, snapshot);
      await reportingFailure(() => work(job, snapshot.observe));
    }
    await sleep(POLL_MS);
    if (!folders.isStale()) continue;
    await sleep(SETTLE_MS);
    await reportingFailure(planAgain);
  }
}
