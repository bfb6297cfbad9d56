import { hostExitCode, hostWrite } from "./host.js";
import { flushAll } from "./output.js";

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
  let unsaved = attempt(flushAll);
  // A file that cannot be written must not hold back the others.
  while (unsaved && attempt(flushAll));
  // When the reader of the output has gone, there is nobody to tell.
  if (unsaved?.code === "EPIPE") unsaved = undefined;
  for (const error of [failure?.code === "EPIPE" ? undefined : failure, unsaved]) {
    if (!error) continue;
    hostExitCode(1);
    attempt(() => hostWrite(2, describe(error)));
  }
}
