// JavaScriptCore gives no positions for code that `new Function` has made. There a program is compiled to
// note its own: see src/codegen/js/tracking.ts. This turns those notes into frames.
import type { StackFrame } from "./stack.js";

interface Tracked extends Error {
  frames: StackFrame[];
  /** The names of the functions that the error has yet to pass, outermost first. */
  ahead: string[];
}

/** Innermost first. A frame is written NAME@. */
function functionsOf({ stack = "" }: Error): string[] {
  return stack.split("\n").map((frame) => frame.split("@")[0]);
}

function frameAt(line: number, name: string): StackFrame {
  return { name, file: "", line, column: 1 };
}

/** Sites count down from this. Frames of the runtime stand on its line. */
export function trackedAnchor(): Error {
  return Object.assign(new Error(), { frames: [frameAt(0, "")] });
}

/** By site, the name that the engine has for the function around it. */
const functionAtSite: string[] = [];

/** Notes that an error leaves the calling function at its `site`, after any functions of the runtime. */
export function leaving(error: Tracked, site: number): Error {
  error.ahead ??= functionsOf(error).reverse();
  error.frames ??= [];
  // Making an error takes as long as the stack is deep, so a recursion must not make one in each call.
  functionAtSite[site] ??= functionsOf(new Error())[1];
  const caller = functionAtSite[site];
  const { ahead, frames } = error;
  // The engine has cut the stack, or this is an error that the noting itself ran into.
  if (ahead.lastIndexOf(caller) < 0) return error;
  while (ahead.at(-1) !== caller) frames.push(frameAt(0, ahead.pop() as string));
  frames.push(frameAt(-site, ahead.pop() as string));
  if (caller === "main") frames.push(frameAt(0, ahead.at(-1) ?? ""));
  return error;
}
