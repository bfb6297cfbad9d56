// A worker with a deep stack takes longer to start than most programs take to run. A program that reads
// nothing does the same every time, so it can start on the main thread, and only if it overflows that
// stack start again in a worker, which leaves out the output that is already written.
import { deepenableFile, shortStackHint, startDeep } from "./deep-stack.js";
import { hostWrite } from "./host.js";
import { redirectOutput } from "./output.js";
import { start } from "./report.js";
import type { ProgramInfo } from "./trace.js";

const WRITTEN_KEY = "cy2js: bytes already written";
const START_AGAIN = Symbol();

/** Set during the first try. */
let canStartAgain: (() => boolean) | undefined;

/** Call this before reading input, or doing anything else that a second run could not repeat. */
export function leaveFirstTry(): void {
  if (canStartAgain?.()) throw START_AGAIN;
  canStartAgain = undefined;
}

export function startRestartable(main: () => void, program: ProgramInfo, stackSizeMb: number): void {
  const threads = process.getBuiltinModule("worker_threads");
  const earlier = Number(threads.getEnvironmentData(WRITTEN_KEY) ?? 0);
  let written = 0;
  redirectOutput((bytes) => {
    // Overflows the stack now, if it would otherwise do so in the middle of the write.
    Reflect.apply(() => {}, undefined, new Array(8192));
    hostWrite(1, bytes.slice(Math.max(0, earlier - written)));
    written += bytes.length;
  });

  let startsAgain = false;
  canStartAgain = () => Boolean(deepenableFile(program));
  const attempt = (): void => {
    try {
      main();
    } catch (error) {
      const overflows = error !== START_AGAIN && /call stack|Stack overflow/.test(`${error}`);
      startsAgain = error === START_AGAIN || (overflows && Boolean(canStartAgain?.()));
      if (!startsAgain) throw error;
    }
  };
  start(attempt, program, shortStackHint());
  // An exit code means that the output could not be written.
  if (!startsAgain || process.exitCode) return;
  threads.setEnvironmentData(WRITTEN_KEY, written);
  startDeep(main, program, stackSizeMb);
}
