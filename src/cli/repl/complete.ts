// What Tab offers: names and the keys along a path, the REPL's own commands, and files.
import { readdirSync } from "node:fs";
import type { CompleterResult } from "node:readline";
import { scan } from "../../service/tokens.js";

export interface Vocabulary {
  isFyt: boolean;
  directives: string[];
  keysOf(symbol: string): Promise<string[]>;
}

function startingWith(prefix: string, candidates: string[]): CompleterResult {
  return [candidates.filter((candidate) => candidate.startsWith(prefix)), prefix];
}

function completeFile(path: string): CompleterResult {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  try {
    const entries = readdirSync(folder || ".", { withFileTypes: true });
    const names = entries.map((entry) => folder + entry.name + (entry.isDirectory() ? "/" : ""));
    return startingWith(path, names);
  } catch {
    return [[], path];
  }
}

async function completeSymbol(word: string, { keysOf }: Vocabulary): Promise<CompleterResult> {
  const stem = word.slice(0, word.lastIndexOf(".") + 1);
  // After `..` stands a plain name, and not a key of what comes before.
  const keys = await keysOf(stem.endsWith("..") ? "" : stem);
  return startingWith(
    word,
    keys.filter((key) => /^\w+$/.test(key)).map((key) => stem + key),
  );
}

/** `line` is the text left of the cursor. */
export async function complete(line: string, vocabulary: Vocabulary): Promise<CompleterResult> {
  // The one style indents with tabs.
  if (line.trim() === "") return [[`${line}\t`], line];
  if (/^\s*\.[a-z]*$/.test(line)) return startingWith(line.trimStart(), vocabulary.directives);
  const [, path] = /^\s*\.load\s+(.*)$/.exec(line) ?? [];
  if (path !== undefined) return completeFile(path);
  if (vocabulary.isFyt) {
    const parts = line.split('"');
    if (parts.length % 2 === 0) return completeFile(parts[parts.length - 1]);
    return startingWith(line.slice(line.search(/[\w$@]*$/)), await vocabulary.keysOf(""));
  }
  const last = [...scan(line, false)].at(-1);
  if (last?.kind === "comment" && !last.closed) return [[], ""];
  if (last?.kind === "string" && !last.closed) {
    const [, hole] = /\\\(([\w.]*)$/.exec(line) ?? [];
    return hole === undefined ? completeFile(line.slice(last.start + 1)) : completeSymbol(hole, vocabulary);
  }
  return completeSymbol(
    last?.kind === "word" && last.end === line.length ? line.slice(last.start) : "",
    vocabulary,
  );
}
