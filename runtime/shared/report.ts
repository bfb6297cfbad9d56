// The report of a run-time error: its place, the source line, the chain of calls and a hint.
import { encodeUtf8 } from "./bytes.js";
import type { Fault } from "./fault.js";
import { printable, underlineWith } from "./frame.js";
import { isOverflow, messageOf } from "./message.js";
import { run } from "./run.js";
import { isSealed } from "./seal.js";
import { framesOf, withFrames } from "./stack.js";
import { type Place, type ProgramInfo, placesOf } from "./trace.js";
import { unseenHint, visible } from "./unseen.js";

/** Says why the stack is short. It is asked only after an overflow. */
export type StackHint = () => string | undefined;

/** A stack that has this frame has not been cut. */
export function enterProgram(main: () => void): void {
  main();
}

/** Gives FILE:LINE:COLUMN, and the line with the extent underlined. */
export function locate(program: ProgramInfo, { file, start, end }: Place): [string, string] {
  const [name, text] = program.files[file];
  const lines = text.slice(0, start).split("\n");
  const column = lines[lines.length - 1].length;
  const [line] = text.slice(start - column).split("\n", 1);
  const [shown, marks] = underlineWith(program.width, line, column, column + end - start);
  const number = `${lines.length}`;
  return [
    `${printable(name)}:${number}:${column + 1}`,
    ` ${number} | ${shown}\n ${" ".repeat(number.length)} | ${marks}\n`,
  ];
}

export function describeError(error: Error, program: ProgramInfo, stackHint?: StackHint): string {
  const frames = framesOf(error);
  const places = placesOf(frames, program);
  const place = places?.[0];
  const message = messageOf(error, program, place);
  const [label, frame] = place
    ? locate(program, { ...place, ...place.operands[(error as Fault).operand ?? -1] })
    : [printable(program.files[0][0]), ""];
  // An engine keeps only so many frames. Unless it has cut the stack, that reaches down to the program's start.
  const isWhole = frames.some(({ name }) => name === enterProgram.name || name === "enterProgram");
  const chain = place && (places.length > 1 || !isWhole) ? program.chain?.(places, program, isWhole) : "";
  const hints = [
    unseenHint(message),
    isOverflow(error) && stackHint?.(),
    !places &&
      "a tool has changed the compiled file; for the place, keep its source map and use --enable-source-maps",
  ].map((hint) => (hint ? `  hint: ${hint}\n` : ""));
  return `${label}: ${visible(message)}\n${frame}${chain ?? ""}${hints.join("")}`;
}

/** Runs `action`, which is the program or stands for it, and reports an error in terms of the source. */
export function runReporting(program: ProgramInfo, stackHint?: StackHint, action = program.main): void {
  // Once a tool has changed the code, only a stack that has been through the source map can place an error.
  const needsMap = globalThis.process?.sourceMapsEnabled && !isSealed(program);
  const describe = (error: Error): string => encodeUtf8(describeError(error, program, stackHint));
  withFrames(() => run(() => enterProgram(action as () => void), describe), needsMap ? undefined : String);
}
