// Finds the source files that the operands of a command stand for: files, folders, and patterns that
// the shell has not expanded.
import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { LanguageName } from "../api.js";
import { attempt, type ExitCode, Failure, forEach } from "./failure.js";
import { nameFrom, native } from "./file-names.js";
import { statOf } from "./output.js";
import type { Observer } from "./read.js";

/** The registry has these too, but asking it would load every language. */
export const EXTENSIONS: Record<LanguageName, string> = {
  cy: ".cy",
  "cy-classic": ".cy",
  fyt: ".fyt",
  ispish: ".isp",
  boodew: ".bdw",
};

export function hasSourceExtension(path: string, lang?: LanguageName): boolean {
  const wanted = lang && Object.hasOwn(EXTENSIONS, lang) ? [EXTENSIONS[lang]] : Object.values(EXTENSIONS);
  return wanted.some((extension) => path.toLowerCase().endsWith(extension));
}

export interface Sources {
  /** Each once. */
  paths: string[];
  /** The folder that each operand starts from. */
  roots: string[];
  /** What could not be searched, or held nothing. */
  failures: Failure[];
}

interface Search {
  root: string;
  /** How many levels of folders below the root may hold a match. */
  depth: number;
  /** Is given a path from the root, with `/` between its parts. */
  matches(path: string): boolean;
}

function entriesOf(folder: string): Dirent<Buffer>[] {
  const list = () => readdirSync(native(folder), { withFileTypes: true, encoding: "buffer" });
  return attempt(`read ${folder}`, list).sort((a, b) => Buffer.compare(a.name, b.name));
}

/** A link to a folder is not followed, as it may lead in a circle or out of the project. */
function walk({ root, depth, matches }: Search, failures: Failure[], observe?: Observer): string[] {
  const found: string[] = [];
  const visit = (parts: string[]): void => {
    const folder = join(root, ...parts);
    observe?.(folder);
    if (!statOf(folder)?.isDirectory()) return;
    try {
      for (const entry of entriesOf(folder)) {
        const name = nameFrom(entry.name);
        if (name.startsWith(".") || name === "node_modules") continue;
        if (entry.isDirectory()) {
          if (parts.length < depth) visit([...parts, name]);
        } else if (matches([...parts, name].join("/")) && statOf(join(folder, name))?.isFile()) {
          found.push(join(folder, name));
        }
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      failures.push(error);
    }
  };
  visit([]);
  return found;
}

async function patternSearch(pattern: string, lang: LanguageName | undefined): Promise<Search> {
  const { default: picomatch } = await import("picomatch/posix.js");
  const parts = pattern.replaceAll(sep, "/").replace(/\/+$/, "").split("/");
  const firstWild = parts.findIndex((part) => /[*?[{]/.test(part));
  const root = firstWild === 0 ? "." : `${parts.slice(0, firstWild).join("/")}/`;
  const wild = parts.slice(firstWild).join("/");
  const isMatch = picomatch(wild, { nonegate: true, posix: true });
  // `*.txt` asks for just such files. Otherwise a match counts if it is a source, or a folder of sources.
  if (/\.[^*/]+$/.test(wild)) {
    return { root, depth: wild.includes("**") ? Infinity : parts.length - firstWild - 1, matches: isMatch };
  }
  const isWithin = picomatch(`${wild}/**`, { nonegate: true, posix: true });
  const matches = (path: string) => hasSourceExtension(path, lang) && (isMatch(path) || isWithin(path));
  return { root, depth: Infinity, matches };
}

/** Within folders, `lang` takes the files of that language alone. `observe` hears of each folder that is read. */
export async function findSources(
  operands: string[],
  lang: LanguageName | undefined,
  observe?: Observer,
): Promise<Sources> {
  const [paths, roots, failures]: [Map<string, string>, string[], Failure[]] = [new Map(), [], []];
  const add = (path: string): void => void paths.set(join(path), paths.get(join(path)) ?? path);
  for (const operand of operands) {
    const stats = operand === "-" ? undefined : statOf(operand);
    if (stats?.isDirectory()) {
      // The shell puts it among the others for a `*`.
      if (basename(operand) === "node_modules" && operands.length > 1) continue;
      const matches = (path: string) => hasSourceExtension(path, lang);
      for (const path of walk({ root: operand, depth: Infinity, matches }, failures, observe)) add(path);
      roots.push(operand);
    } else if (!stats && /[*?[{]/.test(operand)) {
      const search = await patternSearch(operand, lang);
      const found = walk(search, failures, observe);
      if (found.length === 0) failures.push(new Failure(`no source file matches ${operand}`));
      for (const path of found) add(path);
      roots.push(search.root);
    } else {
      if (!stats) observe?.(operand);
      add(operand);
      roots.push(dirname(operand));
    }
  }
  if (paths.size === 0 && failures.length === 0) {
    const kind = lang && Object.hasOwn(EXTENSIONS, lang) ? EXTENSIONS[lang] : "source";
    failures.push(new Failure(`there is no ${kind} file in ${operands.join(", ")}`));
  }
  return { paths: [...paths.values()], roots, failures };
}

/** Reports what was not found, works on all that was, and gives the worst outcome. */
export function forEachFound<T>(
  failures: Failure[],
  items: T[],
  work: (item: T) => Promise<ExitCode>,
): Promise<ExitCode> {
  return forEach([...failures, ...items], (item) =>
    item instanceof Failure ? Promise.reject(item) : work(item),
  );
}
