// A worker with a deep stack takes longer to start than most programs take to run. Boodew has no input,
// so a program does the same every time: it starts on the main thread, and only if it overflows that
// stack does it start again in a worker, which leaves out the output that is already written.
import { deepenableFile, startDeep } from "../shared/deep-stack.js";
import { start } from "../shared/report.js";
import type { ProgramInfo } from "../shared/trace.js";
import { echoed } from "./echo.js";

const EARLIER_OUTPUT = "cy2js: bytes already written";

export function startShallow(main: () => void, program: ProgramInfo, stackSizeMb: number): void {
  const threads = process.getBuiltinModule("worker_threads");
  echoed.earlier = Number(threads.getEnvironmentData(EARLIER_OUTPUT) ?? 0);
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
  threads.setEnvironmentData(EARLIER_OUTPUT, echoed.total);
  startDeep(main, program, stackSizeMb);
}
