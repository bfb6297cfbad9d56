// Starting a program that a debugger may be watching.
import { encodeUtf8 } from "./bytes.js";
import { isEntry } from "./entry.js";
import { Fault } from "./fault.js";
import { hostWrite } from "./host.js";
import { messageOf } from "./message.js";
import { hasDebugger } from "./node-options.js";
import { flushAll, flushEachLine } from "./output.js";
import { describeError, enterProgram, locate, runReporting, type StackHint } from "./report.js";
import { attempt, finish } from "./run.js";
import { isSealed } from "./seal.js";
import { framesOf, keepFrames } from "./stack.js";
import { type ProgramInfo, placesOf } from "./trace.js";
import { visible } from "./unseen.js";

/**
 * A debugger pauses on an error that nothing catches, while its frames are still there. So the program
 * runs in a task of its own, and the error is reported only when it has reached the process.
 */
function runUncaught(program: ProgramInfo, stackHint?: StackHint): void {
  const describe = (error: Error): string => describeError(error, program, stackHint);
  let report: string | undefined;
  // A debugger reads the stack as it pauses, and shows that as the exception.
  const restore = keepFrames((error) => {
    if (!(error instanceof Fault || error instanceof RangeError)) return `${error}`;
    const places = placesOf(framesOf(error), program) ?? [];
    report = describe(error);
    error.message = visible(messageOf(error, program, places[0]));
    const calls = places
      .slice(0, 10)
      .map((place) => `\n    at ${place.within || "main"} (${locate(program, place)[0]})`);
    return `${error.constructor.name}: ${error.message}${calls.join("")}`;
  });
  const end = (failure?: Error): void => {
    process.off("uncaughtException", end);
    finish(failure, (error) => encodeUtf8((error.stack && error === failure && report) || describe(error)));
    restore();
  };
  process.on("uncaughtException", end);
  enterProgram(program.main as () => void);
  end();
}

/** For `cy2js dap`, which has the program write `mark` after its output at each pause. */
export function startDebugged(program: ProgramInfo): void {
  flushEachLine();
  Reflect.set(globalThis, "cy2jsFlush", (mark: string): void => {
    // A buffer that cannot be written is the program's to report.
    attempt(flushAll);
    for (const fd of [1, 2]) hostWrite(fd, mark);
  });
  process.nextTick(
    runUncaught,
    program,
    () => "the debugger gives a program a small stack; without it, recursion goes much deeper",
  );
}

export function start(program: ProgramInfo, stackHint?: StackHint): void {
  if (hasDebugger() && isSealed(program) && isEntry()) process.nextTick(runUncaught, program, stackHint);
  else runReporting(program, stackHint);
}
