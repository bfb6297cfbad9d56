// Whether another tool has changed the compiled code. The compiler imports this file.
import type { ProgramInfo } from "./trace.js";

/** A checkout on Windows may have changed the line ends, which moves nothing. */
export function checksum(code: string): number {
  let sum = 0;
  for (let at = 0; at < code.length; at++) {
    if (code[at] !== "\r") sum = (Math.imul(sum, 1000003) + code.charCodeAt(at)) | 0;
  }
  return sum;
}

/** Whether the table still fits the code, as it does not after a formatter, a minifier or most bundlers. */
export function isSealed({ main, anchor, seal }: ProgramInfo): boolean {
  return seal === undefined || checksum(`${main}${anchor}`) === seal;
}

/** The size of a compiled file, without its own figure, its line ends, and the notices that people add. */
export function codeSize(text: string): number {
  return text.replace(/^(\/\/|#!| {2}size: ).*|[\r\n\ufeff]|^\/\*[\s\S]*?\*\//gm, "").length;
}

/** Whether the text of a file is this program and nothing else. */
export function isUnchanged(text: string, { main, size }: ProgramInfo): boolean {
  return codeSize(text) === size && text.includes(`${main}`);
}
