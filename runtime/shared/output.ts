// Buffered standard output.
import { hostBytes, hostIsTerminal, hostString, hostWrite } from "./host.js";

let unwritten = "";

/** Set while single bytes wait behind `unwritten`, and moves them there. */
let joinBytes: (() => void) | undefined;

let writeOutput = (bytes: string): void => hostWrite(1, bytes);

export function redirectOutput(write: (bytes: string) => void): void {
  writeOutput = write;
}

let flushesLines = hostIsTerminal(1);

/** For a pipe that someone is watching. */
export function flushEachLine(): void {
  flushesLines = true;
}

/** Flushers of other buffers, which register here while they hold something. */
export const otherBuffers = new Set<() => void>();

export function flushOutput(): void {
  joinBytes?.();
  const bytes = unwritten;
  unwritten = "";
  try {
    writeOutput(bytes);
  } catch (error) {
    // The stack ran out before the write, which is tried again once the error has unwound it.
    if (error instanceof RangeError) unwritten = bytes;
    throw Object.assign(error as Error, { fd: 1 });
  }
}

export function flushAll(): void {
  try {
    for (const flush of otherBuffers) flush();
  } finally {
    flushOutput();
  }
}

/** Holds back what is written from now on. Gives what ends that, and returns those bytes. */
export function captureOutput(): () => string {
  joinBytes?.();
  const [before, write] = [unwritten, writeOutput];
  let captured = "";
  unwritten = "";
  writeOutput = (bytes) => {
    captured += bytes;
  };
  return () => {
    flushOutput();
    [unwritten, writeOutput] = [before, write];
    return captured;
  };
}

/** Writes a byte string to standard output. */
export function output(bytes: string): void {
  joinBytes?.();
  unwritten += bytes;
  // A larger buffer would save few system calls, and leave the garbage collector more to copy.
  if (unwritten.length > 16384 || (flushesLines && bytes.includes("\n"))) flushOutput();
}

const singles = { bytes: hostBytes(" ".repeat(16384)), count: 0 };

function joinSingles(): void {
  unwritten += hostString(singles.bytes, singles.count);
  singles.count = 0;
  joinBytes = undefined;
}

export function outputByte(byte: number): void {
  const at = singles.count++;
  singles.bytes[at] = byte;
  if (at === 0) joinBytes = joinSingles;
  if (at >= 16383 || (byte === 10 && flushesLines)) flushOutput();
}
