import { isEntry } from "./entry.js";
import { hostExitCode, hostWrite } from "./host.js";
import { flushAll, otherBuffers } from "./output.js";

/** Turns an error into the bytes of its report. */
type Describe = (error: Error) => string;

/** `fd` is set on a failed write to standard output. */
type Failure = NodeJS.ErrnoException & { fd?: number };

export function attempt(action: () => void): Failure | undefined {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
}

/** Writes what is still buffered, and reports the error that ended the program, if one did. */
export function finish(failure: Failure | undefined, describe: Describe): void {
  const unsaved = attempt(flushAll);
  // A file that cannot be written must not hold back the others.
  for (const flush of [...otherBuffers]) attempt(flush);
  for (const error of [failure, unsaved]) {
    // When the reader of standard output has gone, there is nobody to tell. A socket says so with a reset.
    if (!error || (error.fd === 1 && /EPIPE|ECONNRESET/.test(`${error.code}`))) continue;
    if (isEntry()) hostExitCode(1);
    attempt(() => hostWrite(2, describe(error)));
  }
}

/** Runs a program to its end. */
export function run(main: () => void, describe: Describe): void {
  finish(attempt(main), describe);
}
