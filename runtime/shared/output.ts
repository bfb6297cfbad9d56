// Buffered standard output.
import { hostIsTerminal, hostWrite } from "./host.js";

let unwritten = "";

let writeOutput = (bytes: string): void => hostWrite(1, bytes);

export function redirectOutput(write: (bytes: string) => void): void {
  writeOutput = write;
}

const toTerminal = hostIsTerminal(1);

/** Flushers of other buffers, which register here while they hold something. */
export const otherBuffers = new Set<() => void>();

export function flushOutput(): void {
  const bytes = unwritten;
  unwritten = "";
  try {
    writeOutput(bytes);
  } catch (error) {
    // The stack ran out before the write, which is tried again once the error has unwound it.
    if (error instanceof RangeError) unwritten = bytes;
    throw error;
  }
}

export function flushAll(): void {
  try {
    for (const flush of otherBuffers) flush();
  } finally {
    flushOutput();
  }
}

/** Writes a byte string to standard output. */
export function output(bytes: string): void {
  unwritten += bytes;
  // A larger buffer would save few system calls, and leave the garbage collector more to copy.
  if (unwritten.length > 16384 || (toTerminal && bytes.includes("\n"))) flushOutput();
}
