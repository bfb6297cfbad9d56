// Whether another tool has changed the compiled code. The compiler imports this file.
import { framesOf } from "./stack.js";
import type { ProgramInfo } from "./trace.js";

/** A checkout on Windows may have changed the line ends, which moves nothing. */
export function checksum(code: string): number {
  let sum = 0;
  for (let at = 0; at < code.length; at++) {
    if (code[at] !== "\r") sum = (Math.imul(sum, 1000003) + code.charCodeAt(at)) | 0;
  }
  return sum;
}

/** The checksum of `main` and `anchor` in the text of a file. Each ends with the first brace that starts a line. */
function sealIn(text: string): number {
  return checksum(`${text.match(/^function (main|anchor)\(.*?^\}/gms)?.join("")}`);
}

/** Whether the table still fits the code, as it does not after a formatter, a minifier or most bundlers. */
export function isSealed({ main, anchor, seal }: ProgramInfo): boolean {
  if (seal === undefined || checksum(`${main}${anchor}`) === seal) return true;
  // Bun rewrites all code as it loads it, but its stacks still speak of the file.
  try {
    const { file } = framesOf(anchor())[0];
    return "Bun" in globalThis && sealIn(process.getBuiltinModule("fs").readFileSync(file, "utf8")) === seal;
  } catch {
    return false;
  }
}

/** The size of a compiled file, without its own figure, its line ends, and the notices that people add. */
export function codeSize(text: string): number {
  return text.replace(/^(\/\/|#!| {2}size: ).*|[\r\n\ufeff]|^\/\*[\s\S]*?\*\//gm, "").length;
}

/** Whether the text of a file is this program and nothing else. */
export function isUnchanged(text: string, { seal, size }: ProgramInfo): boolean {
  return codeSize(text) === size && sealIn(text) === seal;
}
