import { hostExitCode, hostWrite } from "./host.js";
import { flushAll, otherBuffers } from "./output.js";

function attempt(action: () => void): NodeJS.ErrnoException | undefined {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
}

/** Runs a program to its end. `describe` turns an error into the bytes of its report. */
export function run(main: () => void, describe: (error: Error) => string): void {
  const failure = attempt(main);
  const unsaved = attempt(flushAll);
  // A file that cannot be written must not hold back the others.
  for (const flush of [...otherBuffers]) attempt(flush);
  for (const error of [failure, unsaved]) {
    // When the reader of the output has gone, there is nobody to tell. A socket says so with a reset.
    if (!error || (error.code === "ECONNRESET" ? error.syscall === "write" : error.code === "EPIPE"))
      continue;
    hostExitCode(1);
    attempt(() => hostWrite(2, describe(error)));
  }
}
