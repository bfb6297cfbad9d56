/** Keys in order, in runs of bounded length, so that adding or removing one moves only a few others. */
export type KeyRuns = string[][];

const KEY_RUN = 512;

export function toKeyRuns(sorted: string[]): KeyRuns {
  const runs: KeyRuns = [];
  for (let at = 0; at < sorted.length; at += KEY_RUN) runs.push(sorted.slice(at, at + KEY_RUN));
  return runs;
}

/** How many of `keys` are at most `key`. */
function keysUpTo(keys: string[], key: string): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] <= key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last run that does not start after `key`, or else the first. */
function runFor(runs: KeyRuns, key: string): number {
  let low = 0;
  let high = runs.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (runs[middle][0] <= key) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function insertKey(runs: KeyRuns, key: string): void {
  const at = runFor(runs, key);
  runs[at] ??= [];
  const keys = runs[at];
  keys.splice(keysUpTo(keys, key), 0, key);
  if (keys.length > 2 * KEY_RUN) runs.splice(at + 1, 0, keys.splice(KEY_RUN));
}

export function deleteKey(runs: KeyRuns, key: string): void {
  const at = runFor(runs, key);
  runs[at].splice(keysUpTo(runs[at], key) - 1, 1);
  if (runs[at].length === 0) runs.splice(at, 1);
}

/** The smallest key greater than `key`, or the smallest of all. */
export function keyAfter(runs: KeyRuns, key: string | undefined): string | undefined {
  if (key === undefined || runs.length === 0) return runs[0]?.[0];
  const at = runFor(runs, key);
  return runs[at][keysUpTo(runs[at], key)] ?? runs[at + 1]?.[0];
}
