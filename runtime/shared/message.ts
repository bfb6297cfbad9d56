// The message of a run-time error, without its place.
import { Fault, systemReason } from "./fault.js";
import type { Extent, Place, ProgramInfo } from "./trace.js";

export function isOverflow(error: Error): boolean {
  return !(error instanceof Fault) && /call stack|recursion|Stack overflow/.test(error.message);
}

export const OVERFLOW_MESSAGE = "the calls are nested too deeply for the stack; does this recursion end?";

/** What the engine's own errors mean for the program. */
export function engineMessage(error: NodeJS.ErrnoException): string {
  if (error.syscall) return `cannot ${error.syscall}: ${systemReason(error)}`;
  if (isOverflow(error)) return OVERFLOW_MESSAGE;
  if (/string|allocation|out of memory/i.test(error.message)) return "this string is too long to hold";
  if (/array length|too many|maximum size/i.test(error.message)) return "this is too large to hold";
  return `internal error of cy2js: ${error.message}`;
}

/** It quotes the program's data as it is, so it goes through `visible` before anyone sees it. */
export function messageOf(error: Error, program: ProgramInfo, place: Place | undefined): string {
  const textOf = ({ start, end }: Extent): string => {
    const text = program.files[(place as Place).file][1].slice(start, end).replace(/[\t-\r ]+/g, " ");
    return text.length > 40 ? `${text.slice(0, 37)}...` : text;
  };
  const { wording } = error as Partial<Fault>;
  return wording?.(place ? textOf(place) : "", place?.operands.map(textOf) ?? []) ?? engineMessage(error);
}
