// Stands in for host.ts in a module, which is a guest in its process and may find itself in a browser.
import { bytesToString, decodeUtf8, stringToBytes } from "./bytes.js";
import { type OpenMode, whenReady } from "./host.js";

/** Undefined in a browser, where no file can be opened. */
const fs = globalThis.process?.getBuiltinModule?.("fs");

/** By descriptor, the start of a line that the console has not been given yet. */
const unfinishedLines = ["", "", ""];

export function hostWrite(fd: number, bytes: string, position?: number): void {
  if (!fs) {
    const lines = (unfinishedLines[fd] + bytes).split("\n");
    unfinishedLines[fd] = lines.pop() as string;
    for (const line of lines) console[fd === 1 ? "log" : "error"](decodeUtf8(line));
    return;
  }
  let at = position ?? null;
  for (let rest = stringToBytes(bytes); rest.length > 0; ) {
    const size = whenReady(() => fs.writeSync(fd, rest, 0, rest.length, at));
    rest = rest.subarray(size);
    if (at !== null) at += size;
  }
}

export function hostBytes(text: string): Uint8Array {
  return stringToBytes(text);
}

export function hostString(bytes: Uint8Array, count: number): string {
  return bytesToString(bytes.subarray(0, count));
}

export function hostRead(fd: number, position?: number): string {
  if (!fs) return "";
  const chunk = new Uint8Array(65536);
  try {
    return bytesToString(
      chunk.subarray(
        0,
        whenReady(() => fs.readSync(fd, chunk, 0, chunk.length, position ?? null)),
      ),
    );
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if ((error as NodeJS.ErrnoException).code === "EOF") return "";
    throw error;
  }
}

export function hostOpen(path: string, mode: OpenMode): number {
  return fs.openSync(stringToBytes(path) as Buffer, mode);
}

export function hostIsTerminal(fd: number): boolean {
  return !fs || globalThis.process.getBuiltinModule("tty").isatty(fd);
}

export function hostVariable(name: string): string | undefined {
  try {
    return process.env[name];
  } catch {
    // A browser has no process, and Deno may not allow a look.
  }
}
