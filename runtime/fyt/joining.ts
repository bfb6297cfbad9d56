// Blocks that `+` may join. Their statements are kept apart from the making of a frame, because in a
// sum they run in the frame of the left block.
import { keepingContext, resume } from "./calls.js";
import { type Captured, enter, leave } from "./frames.js";
import type { Callable, Value } from "./values.js";

/** The statements of one literal. `call.args` is `@`, which they may assign for those that follow. */
type Part = (this: Value | undefined, call: { args: Value }) => Value | undefined;

export interface Joinable extends Callable {
  parts: Part[];
  captured: Captured | undefined;
}

function runParts(parts: Part[], given: Value | undefined, args: Value[]): Value | undefined {
  const call = { args };
  let result = parts[0].call(given, call);
  for (let at = 1; at < parts.length; at++) {
    if (result === undefined) keepingContext(resume, undefined, []);
    result = parts[at].call(undefined, call);
  }
  return result;
}

export function joinable(parts: Part[], isExport?: boolean, captured?: Captured): Joinable {
  function block(this: Value | undefined, ...args: Value[]): Value | undefined {
    if (isExport) return runParts(parts, this, args);
    const frame = enter(captured);
    return leave(frame, runParts(parts, this, args) ?? resume());
  }
  block.parts = parts;
  block.isExport = isExport;
  block.captured = captured;
  return block;
}

export function isJoinable(value: Value): value is Joinable {
  return typeof value === "function" && "parts" in value;
}

export function joinBlocks(left: Joinable, right: Joinable): Joinable {
  return joinable(left.parts.concat(right.parts), left.isExport, left.captured);
}
