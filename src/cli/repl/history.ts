// The lines of earlier sessions. A REPL works without them, so a file that cannot be used is passed over.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_SIZE = 1000;

function historyFile(): string {
  return process.env.CY2JS_HISTORY ?? join(homedir(), ".cy2js_history");
}

/** Newest first, as readline wants it. */
export function loadHistory(): string[] {
  try {
    const lines = readFileSync(historyFile(), "utf8").split("\n").filter(Boolean);
    const recent = lines.slice(-HISTORY_SIZE);
    if (lines.length > 2 * HISTORY_SIZE) writeFileSync(historyFile(), `${recent.join("\n")}\n`);
    return recent.reverse();
  } catch {
    return [];
  }
}

/** Appends, so that sessions side by side keep each other's lines. */
export function remember(line: string): void {
  try {
    if (line.trim() !== "") appendFileSync(historyFile(), `${line}\n`, { mode: 0o600 });
  } catch {
    // The line is still in this session's history.
  }
}
