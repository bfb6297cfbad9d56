// What the command says to its user. Like a compiled program, it leaves process.stderr alone: touching
// that would make a pipe non-blocking for the program under `cy2js run`, and for its neighbours.
import { encodeUtf8 } from "../../runtime/shared/bytes.js";
import { printable } from "../../runtime/shared/frame.js";
import { hostIsTerminal, hostWrite } from "../../runtime/shared/host.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { formatDiagnostic } from "../source/render.js";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export function wantsColour(fd: number): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== "dumb" && hostIsTerminal(fd);
}

export function printError(text: string): void {
  try {
    hostWrite(STDERR, encodeUtf8(text));
  } catch {
    // There is nowhere left to report this, and the exit code still tells.
  }
}

/** One line in the command's own name. */
export function notify(message: string): void {
  printError(`cy2js: ${printable(message)}\n`);
}

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const colour = wantsColour(STDERR);
  printError(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, { colour })).join(""));
}
