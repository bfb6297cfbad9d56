// A worker with a deep stack takes longer to start than most programs take to run. A program that has
// no input does the same every time: it starts on the main thread, and only if it overflows that stack
// does it start again in a worker, which leaves out the output that is already written.
import { deepenableFile, startDeep } from "./deep-stack.js";
import { flushOutput, output, toTerminal } from "./output.js";
import { start } from "./report.js";
import type { ProgramInfo } from "./trace.js";

const EARLIER_OUTPUT = "cy2js: bytes already written";

/** Bytes that were output, that have left the buffer, and that an earlier run has already written. */
const written = { total: 0, flushed: 0, earlier: 0 };

/** Less than makes the shared buffer flush by itself. */
const FLUSH_BYTES = 60000;

/** Overflows the stack now if it would otherwise do so in the middle of a write. */
function reserveStack(): void {
  Reflect.apply(() => {}, undefined, new Array(8192));
}

/** Standard output, counted to the byte so that a second run repeats none. */
export function outputOnce(bytes: string): void {
  const total = written.total + bytes.length;
  const flushes = total - written.flushed > FLUSH_BYTES || (toTerminal && bytes.includes("\n"));
  if (flushes) reserveStack();
  output(written.total < written.earlier ? bytes.slice(written.earlier - written.total) : bytes);
  written.total = total;
  if (flushes) {
    flushOutput();
    written.flushed = total;
  }
}

export function startShallow(main: () => void, program: ProgramInfo, stackSizeMb: number): void {
  const threads = process.getBuiltinModule("worker_threads");
  written.earlier = Number(threads.getEnvironmentData(EARLIER_OUTPUT) ?? 0);
  let startsAgain = false;
  start(() => {
    try {
      main();
    } catch (error) {
      startsAgain = /call stack/.test((error as Error).message) && Boolean(deepenableFile(program));
      if (!startsAgain) throw error;
    }
  }, program);
  // An exit code means that the output could not be written.
  if (!startsAgain || process.exitCode) return;
  threads.setEnvironmentData(EARLIER_OUTPUT, written.total);
  startDeep(main, program, stackSizeMb);
}
