// Repeats a job whenever a file that it read has changed. It polls by name, which costs nothing for a few
// files, and holds where the system's notifications do not: over a save by renaming, a link that is
// pointed elsewhere, a folder that is replaced, and a network drive.
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { type ExitCode, Failure, reportingFailure } from "./failure.js";
import type { Observer } from "./input.js";
import { notify } from "./terminal.js";

const POLL_MS = 100;

/** Editors save in several steps, so a change counts once the file has been still for this long. */
const SETTLE_MS = 40;

function fingerprint(path: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  } catch {
    return "missing";
  }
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

/** Ends only by a signal. */
export async function watch<Job extends { input: string }>(
  jobs: Job[],
  work: (job: Job, observe: Observer) => Promise<ExitCode>,
): Promise<never> {
  for (const { input } of jobs) {
    if (input === "-") throw new Failure("--watch needs a file, not standard input");
  }
  const perform = async (job: Job): Promise<Snapshot> => {
    const snapshot = new Snapshot();
    await reportingFailure(() => work(job, snapshot.observe));
    return snapshot;
  };
  notify(`watching ${jobs.length === 1 ? jobs[0].input : `${jobs.length} files`}; Ctrl-C ends it`);
  const snapshots: Snapshot[] = [];
  for (const job of jobs) snapshots.push(await perform(job));
  for (;;) {
    await sleep(POLL_MS);
    for (const [index, job] of jobs.entries()) {
      if (!snapshots[index].isStale()) continue;
      await snapshots[index].settle();
      snapshots[index] = await perform(job);
    }
  }
}
