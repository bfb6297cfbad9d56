// Runs one program. It never returns to the event loop meanwhile, so the page stops it by ending the worker.

import { execute, MemoryHost } from "../../../src/service/execute.js";
import { stringToBytes } from "../../../src/service/text.js";
import { filesOf, type Project, splitArguments } from "../project/project.js";
import { type Excerpt, MAX_CHARACTERS, MAX_LINES, type Piece, Transcript } from "./transcript.js";

export interface Job {
  code: string;
  project: Project;
}

export interface Ending {
  exitCode: number;
  milliseconds: number;
  /** The files that the program made or changed. */
  written: [string, Uint8Array][];
}

export type Report = { output: Excerpt } | { ending: Ending };

const FLOOD_INTERVAL_MS = 100;

function report(message: Report): void {
  postMessage(message);
}

/**
 * No timer fires while a program runs, so a write that is held back waits for the next. Each therefore
 * goes out at once, until there is more than the page would keep; a flood goes out in batches.
 */
class Outlet {
  private readonly decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  private pending = new Transcript();
  private writes = 0;
  private bytes = 0;
  private sentAt = 0;

  write(stream: Piece["stream"], bytes: string): void {
    this.pending.add({ stream, text: this.decoders[stream].decode(stringToBytes(bytes), { stream: true }) });
    this.bytes += bytes.length;
    const isFlood = ++this.writes > MAX_LINES || this.bytes > MAX_CHARACTERS;
    if (!isFlood || Date.now() - this.sentAt >= FLOOD_INTERVAL_MS) this.send();
  }

  close(): void {
    for (const stream of ["stdout", "stderr"] as const) {
      const text = this.decoders[stream].decode();
      if (text) this.pending.add({ stream, text });
    }
    this.send();
  }

  private send(): void {
    report({ output: this.pending.excerpt() });
    this.pending = new Transcript();
    this.sentAt = Date.now();
  }
}

function isSame(before: Uint8Array | undefined, after: Uint8Array): boolean {
  return before?.length === after.length && before.every((byte, index) => byte === after[index]);
}

function run({ code, project }: Job): void {
  const outlet = new Outlet();
  const host = new MemoryHost({
    args: splitArguments(project.args),
    input: project.stdin,
    files: Object.fromEntries(filesOf(project)),
    terminal: true,
    output: (stream, bytes) => outlet.write(stream, bytes),
  });
  const given = new Map(host.allFiles());
  const started = performance.now();
  execute(code, host);
  const milliseconds = performance.now() - started;
  outlet.close();
  const written = host.allFiles().filter(([name, content]) => !isSame(given.get(name), content));
  report({ ending: { exitCode: host.status, milliseconds, written } });
}

addEventListener("message", ({ data }: MessageEvent<Job>) => run(data));
