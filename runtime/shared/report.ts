// The report of a run-time error: its place, the source line and the chain of calls.
import { encodeUtf8 } from "./bytes.js";
import { Fault, systemReason } from "./fault.js";
import { printable, underline } from "./frame.js";
import { run } from "./run.js";
import { type Extent, framesOf, type Place, type ProgramInfo, placesOf } from "./trace.js";

/** Reading a million frames would take seconds, and a report shows a few dozen. */
const FRAME_LIMIT = 50000;

function isOverflow(error: Error): boolean {
  return /call stack|recursion/i.test(error.message);
}

/** What the engine's own errors mean for the program. */
function engineMessage(error: NodeJS.ErrnoException): string {
  if (error.syscall) return `cannot ${error.syscall}: ${systemReason(error)}`;
  if (isOverflow(error)) return "the calls are nested too deeply for the stack; does this recursion end?";
  if (/string|allocation|out of memory/i.test(error.message)) return "this string is too long to hold";
  if (/array length|too many|maximum size/i.test(error.message)) return "this is too large to hold";
  return `internal error of cy2js: ${error.message}`;
}

function quote(text: string): string {
  const short = text.replace(/\s+/g, " ");
  return short.length > 40 ? `${short.slice(0, 37)}...` : short;
}

function locate(program: ProgramInfo, file: number, extent: Extent): { label: string; frame: string } {
  const [name, text] = program.files[file];
  const lines = text.slice(0, extent.start).split("\n");
  const column = lines[lines.length - 1].length;
  const [line] = text.slice(extent.start - column).split("\n", 1);
  const [shown, marks] = underline(line, column, column + extent.end - extent.start);
  const number = String(lines.length);
  return {
    label: `${printable(name)}:${number}:${column + 1}`,
    frame: ` ${number} | ${shown}\n ${" ".repeat(number.length)} | ${marks}\n`,
  };
}

/** How often the `period` places from `at` on follow one another. */
function repeats(places: Place[], at: number, period: number): number {
  let end = at + period;
  while (places[end]?.start === places[end - period].start) end++;
  return Math.floor((end - at) / period);
}

/** One line for each call, with recursion folded. */
function callChain(places: Place[], program: ProgramInfo, complete: boolean): string {
  const lines: (() => string)[] = [];
  for (let at = 0; at < places.length; ) {
    const cycle = [1, 2, 3, 4, 5, 6].find((n) => at + n < places.length && repeats(places, at, n) > 3);
    const period = cycle ?? 1;
    const times = cycle ? repeats(places, at, cycle) : 1;
    for (const place of places.slice(at, at + period)) {
      const name = printable(place.within) || "the top level";
      lines.push(() => `  in ${name} (${locate(program, place.file, place).label})\n`);
    }
    at += times * period;
    const what = period === 1 ? "that call" : `those ${period} calls`;
    const least = complete || at + period < places.length ? "" : "at least ";
    if (cycle) lines.push(() => `  ... ${what} ${least}${times - 1} more times\n`);
  }
  const surplus = lines.length - 30;
  if (surplus > 1) lines.splice(20, surplus, () => "  ... more calls\n");
  if (!complete) lines.push(() => "  ... the outermost calls are not shown\n");
  return lines.map((line) => line()).join("");
}

export function describeError(error: Error, program: ProgramInfo): string {
  const frames = framesOf(error);
  const places = placesOf(frames, program);
  const [place] = places;
  const textOf = ({ start, end }: Extent): string => quote(program.files[place.file][1].slice(start, end));
  const fault = error instanceof Fault ? error : undefined;
  const message = printable(
    fault?.wording(place ? textOf(place) : "", place?.operands.map(textOf) ?? []) ?? engineMessage(error),
  );
  if (!place) return `${printable(program.files[0][0])}: ${message}\n`;
  const { label, frame } = locate(program, place.file, place.operands[fault?.operand ?? -1] ?? place);
  const chain = places.length > 1 ? callChain(places, program, frames.length < FRAME_LIMIT) : "";
  return `${label}: ${message}\n${frame}${chain}`;
}

/** Calls `action` while errors carry their whole stack as data. */
export function withFrames<T>(action: () => T): T {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_error, frames) => frames;
  Error.stackTraceLimit = FRAME_LIMIT;
  try {
    return action();
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/** Runs a program, and reports an error in terms of its source. `stackHint` follows a stack overflow. */
export function start(main: () => void, program: ProgramInfo, stackHint = ""): void {
  const describe = (error: Error): string =>
    describeError(error, program) + (isOverflow(error) ? stackHint : "");
  withFrames(() => run(main, (error) => encodeUtf8(describe(error))));
}
