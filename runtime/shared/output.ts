// Buffered standard output.
import { hostIsTerminal, hostWrite } from "./host.js";

let unwritten = "";

export const toTerminal = hostIsTerminal(1);

/** Flushers of other buffers, which register here while they hold something. */
export const otherBuffers = new Set<() => void>();

export function flushOutput(): void {
  const bytes = unwritten;
  unwritten = "";
  hostWrite(1, bytes);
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
  if (unwritten.length > 65536 || (toTerminal && bytes.includes("\n"))) flushOutput();
}
