// Errors that both the compiler and the interpreter put into words. The compiler imports this file, so it
// must reach nothing of the host.
import { inTicks } from "../shared/fault.js";
import { describeString } from "./checks.js";
import { isSymbol } from "./words.js";

export function missingOperand(token: string): string {
  const hint = token === "?" ? "; an empty branch is written `.`" : "";
  return `${inTicks(token, "a command")} needs another operand, but its block or file ends first${hint}`;
}

export function needsSymbol(token: string): string {
  return `${inTicks(token, "an assignment")} needs a name to store under, such as \`total\` or \`point.x\``;
}

export function strayCloser(token: string): string {
  return `${inTicks(token, "a bracket")} closes nothing: either its opening bracket or a value before it is missing`;
}

export function neverClosed(token: string): string {
  return `${token ? `this ${inTicks(token)}` : "a list or a map"} is never closed`;
}

export function holeFault(symbol: string, closed: boolean): string | undefined {
  if (!closed) return "this format has a hole with no `)`";
  if (symbol === "_" || symbol === "_?" || isSymbol(symbol)) return undefined;
  return `a hole needs a symbol that gives a string or a number, not ${describeString(symbol)}`;
}
