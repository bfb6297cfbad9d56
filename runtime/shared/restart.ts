// A worker with a deep stack takes longer to start than most programs take to run. A program that reads
// nothing does the same every time, so it can start on the main thread, and only if it overflows that
// stack start again in a worker, which leaves out the output that is already written.

import { shortStackHint, startDeep, writtenEarlier } from "./deep-stack.js";
import { hostWrite } from "./host.js";
import { isOverflow } from "./message.js";
import { hasDebugger } from "./node-options.js";
import { redirectOutput } from "./output.js";
import { runReporting } from "./report.js";
import type { ProgramInfo } from "./trace.js";

/** Set during the first try. It throws if the program can start again. */
let giveUpTry: (() => void) | undefined;

/** Call this before reading input, or doing anything else that a second run could not repeat. */
export function leaveFirstTry(): void {
  giveUpTry?.();
  giveUpTry = undefined;
}

export function startRestartable(program: ProgramInfo, stackSizeMb: number): void {
  if (hasDebugger()) {
    startDeep(program, stackSizeMb);
    return;
  }
  const earlier = writtenEarlier ?? 0;
  let written = 0;
  let isWriting = false;
  redirectOutput((bytes) => {
    // Overflows the stack now, if it would otherwise do so in the middle of the write.
    Reflect.apply(() => {}, undefined, new Array(8192));
    isWriting = true;
    hostWrite(1, bytes.slice(Math.max(0, earlier - written)));
    isWriting = false;
    written += bytes.length;
  });

  const hint = (): string | undefined => shortStackHint(program);
  let startsAgain = false;
  giveUpTry = (): void => {
    startsAgain = hint() === undefined;
    if (startsAgain) throw new Error();
  };
  runReporting(program, hint, () => {
    try {
      program.main?.();
    } catch (error) {
      startsAgain ||= isOverflow(error as Error) && hint() === undefined;
      if (!startsAgain) throw error;
    }
  });
  // A write that never ended has failed, and so has ended the program.
  if (startsAgain && !isWriting) startDeep(program, stackSizeMb, written);
}
