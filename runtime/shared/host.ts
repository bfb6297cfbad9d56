// The host under Node: all that a program may ask of the system. embedded-host.ts has the same
// functions for other hosts. Text and paths are byte strings, with one byte in each code unit.
// It never touches process.stdin or process.stdout, which would make a pipe non-blocking.

/** As for C's fopen. */
export type OpenMode = "r" | "r+" | "w" | "w+" | "a" | "a+";

export const fs = process.getBuiltinModule("fs");

/** Repeats a read or a write until the descriptor is ready for it, and sleeps meanwhile. */
export function whenReady(transfer: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, 20)) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Writes all of `bytes`, at `position` or else where the descriptor stands. */
export function hostWrite(fd: number, bytes: string, position?: number): void {
  const data = Buffer.from(bytes, "latin1");
  for (let done = 0; done < data.length; ) {
    const at = position === undefined ? null : position + done;
    done += whenReady(() => fs.writeSync(fd, data, done, data.length - done, at));
  }
}

/** As stringToBytes, but many times faster. */
export function hostBytes(text: string): Uint8Array {
  return Buffer.from(text, "latin1");
}

/** The first `count` of what `hostBytes` has made. For a few, a call into Node takes longer than a loop. */
export function hostString(bytes: Uint8Array, count: number): string {
  if (count > 4) return (bytes as Buffer).toString("latin1", 0, count);
  let text = "";
  for (let at = 0; at < count; at++) text += String.fromCharCode(bytes[at]);
  return text;
}

const inputChunk = Buffer.allocUnsafe(65536);

/** Gives the next bytes, or the empty string at the end. */
export function hostRead(fd: number, position?: number): string {
  try {
    const size = whenReady(() => fs.readSync(fd, inputChunk, 0, inputChunk.length, position ?? null));
    return inputChunk.toString("latin1", 0, size);
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if ((error as NodeJS.ErrnoException).code === "EOF") return "";
    throw error;
  }
}

/** Gives a descriptor, or throws an error with the system's `code`. */
export function hostOpen(path: string, mode: OpenMode): number {
  return fs.openSync(Buffer.from(path, "latin1"), mode);
}

export function hostClose(fd: number): void {
  fs.closeSync(fd);
}

/** The size of a regular file; undefined for a pipe or a device, which have no positions. */
export function hostFileSize(fd: number): number | undefined {
  const stats = fs.fstatSync(fd);
  return stats.isFile() ? stats.size : undefined;
}

export function hostIsTerminal(fd: number): boolean {
  // Loading the tty module takes milliseconds, so files and pipes are ruled out first.
  return fs.fstatSync(fd).isCharacterDevice() && process.getBuiltinModule("tty").isatty(fd);
}

export function hostArguments(): string[] {
  const given = process.argv.slice(2);
  // Node has replaced the bytes that are not UTF-8, but Linux still has them.
  if (given.some((text) => text.includes("\ufffd")) && fs.existsSync("/proc/self/cmdline")) {
    const all = fs.readFileSync("/proc/self/cmdline", "latin1").split("\0");
    const raw = all.slice(-given.length - 1, -1);
    // A title for the process overwrites them.
    if (given.every((text, at) => text === Buffer.from(raw[at] ?? "", "latin1").toString())) return raw;
  }
  return given.map((text) => Buffer.from(text).toString("latin1"));
}

export function hostVariable(name: string): string | undefined {
  return process.env[name];
}

export function hostExitCode(code: number): void {
  process.exitCode = code;
}
