// Finds the file that the shell has redirected standard output to, so that a source map can lead from it.
import { type BigIntStats, type Dirent, fstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "./output.js";
import { STDOUT } from "./terminal.js";

/** How many folders down from the current one the file is looked for. */
const DEPTH = 3;

function entriesOf(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !name.startsWith(".") && name !== "node_modules");
  } catch {
    return [];
  }
}

function isSame(stats: BigIntStats | undefined, { dev, ino }: BigIntStats): boolean {
  return stats?.ino === ino && stats.dev === dev;
}

/**
 * Only Linux can tell the path of a descriptor. A search gives the same answer on every system, and one that
 * says nothing about the machine, as it never leads out of the current folder.
 */
export function redirectionTarget(): string | undefined {
  const output = fstatSync(STDOUT, { bigint: true });
  let folders = output.isFile() ? ["."] : [];
  for (let depth = 0; depth <= DEPTH; depth++) {
    const entries = folders.flatMap((folder) =>
      entriesOf(folder).map((entry) => ({ entry, path: join(folder, entry.name) })),
    );
    const scripts = entries.filter(({ entry }) => entry.isFile() && /\.[cm]?js$/.test(entry.name));
    const target = scripts.find(({ path }) => isSame(statOf(path), output));
    if (target) return target.path;
    folders = entries.flatMap(({ entry, path }) => (entry.isDirectory() ? path : []));
  }
}
