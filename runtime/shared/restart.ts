// A worker with a deep stack takes longer to start than most programs take to run. A program that reads
// nothing does the same every time, so it can start on the main thread, and only if it overflows that
// stack start again in a worker, which leaves out the output that is already written.
import { deepenableFile, startDeep } from "./deep-stack.js";
import { flushOutput, output, toTerminal } from "./output.js";
import { start } from "./report.js";
import type { ProgramInfo } from "./trace.js";

const WRITTEN_KEY = "cy2js: bytes already written";

/** Bytes that the program has output, that have left the buffer, and that an earlier run has written. */
const outputCount = { total: 0, flushed: 0, earlier: 0 };

/** `output`, for a program that `startRestartable` runs. */
export function outputOnce(bytes: string): void {
  const { total, flushed, earlier } = outputCount;
  // Sooner than the buffer would flush by itself, which also leaves the garbage collector less to copy.
  const flushes = total + bytes.length - flushed > 8192 || (toTerminal && bytes.includes("\n"));
  // Overflows the stack now, if it would otherwise do so in the middle of a write.
  if (flushes) Reflect.apply(() => {}, undefined, new Array(8192));
  output(total < earlier ? bytes.slice(earlier - total) : bytes);
  outputCount.total += bytes.length;
  if (!flushes) return;
  flushOutput();
  outputCount.flushed = outputCount.total;
}

export function startRestartable(main: () => void, program: ProgramInfo, stackSizeMb: number): void {
  const threads = process.getBuiltinModule("worker_threads");
  outputCount.earlier = Number(threads.getEnvironmentData(WRITTEN_KEY) ?? 0);
  let startsAgain = false;
  start(() => {
    try {
      main();
    } catch (error) {
      startsAgain = /call stack|Stack overflow/.test(`${error}`) && Boolean(deepenableFile(program));
      if (!startsAgain) throw error;
    }
  }, program);
  // An exit code means that the output could not be written.
  if (!startsAgain || process.exitCode) return;
  threads.setEnvironmentData(WRITTEN_KEY, outputCount.total);
  startDeep(main, program, stackSizeMb);
}
