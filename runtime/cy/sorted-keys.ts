/** Keys in order, in runs of bounded length, so that adding or removing one moves only a few others. */
export type KeyRuns = string[][];

const KEY_RUN = 512;

/** Sorts in place. For a few keys, the engine's own sort takes longer to start than this takes to finish. */
export function sortKeys(keys: string[]): string[] {
  if (keys.length > 10) return keys.sort();
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next];
    let at = next;
    for (; at > 0 && keys[at - 1] > key; at--) keys[at] = keys[at - 1];
    keys[at] = key;
  }
  return keys;
}

export function toKeyRuns(sorted: string[]): KeyRuns {
  const runs: KeyRuns = [];
  for (let at = 0; at < sorted.length; at += KEY_RUN) runs.push(sorted.slice(at, at + KEY_RUN));
  return runs;
}

/** The result may be one of the runs, so it is good only until they change. */
export function joinRuns(runs: KeyRuns): string[] {
  return runs.length === 1 ? runs[0] : ([] as string[]).concat(...runs);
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

/** For a loop that may end early, or change its map: each key is the smallest now after the last. */
export class KeyWalk implements IterableIterator<string> {
  declare runsNow: () => KeyRuns;
  declare key: string | undefined;
  declare run: number;
  declare at: number;

  constructor(runsNow: () => KeyRuns) {
    this.runsNow = runsNow;
    this.key = undefined;
    this.run = 0;
    this.at = -1;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<string> {
    const runs = this.runsNow();
    // Mostly the last key is still where it was, and needs no search.
    if (this.key !== undefined && runs[this.run]?.[this.at] !== this.key) {
      this.run = runFor(runs, this.key);
      this.at = keysUpTo(runs[this.run] ?? [], this.key) - 1;
    }
    if (++this.at === runs[this.run]?.length) {
      this.run++;
      this.at = 0;
    }
    this.key = runs[this.run]?.[this.at];
    return { done: this.key === undefined, value: this.key as string };
  }
}
