// Blocks that `+` may join. Their statements are kept apart from the making of a frame, because in a
// sum they run in the frame of the left block.
import { keepingContext, resume } from "./calls.js";
import { type Captured, enter, leave } from "./frames.js";
import type { Callable, Value } from "./values.js";

/** The statements of one literal. `call.args` is `@`, which they may assign for those that follow. */
type Part = (this: Value | undefined, call: { args: Value }) => Value | undefined;

/** A sum only pairs the parts of its operands, and lines them up when it is first called. */
type Parts = Part[] | [Parts, Parts];

export interface Joinable extends Callable {
  parts: Parts;
  captured: Captured | undefined;
}

function linedUp(pair: Parts): Part[] {
  const parts: Part[] = [];
  const waiting: (Part | Parts)[] = [pair];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (typeof next === "function") parts.push(next);
    else for (let at = next.length - 1; at >= 0; at--) waiting.push(next[at]);
  }
  return parts;
}

function runParts(block: Joinable, given: Value | undefined, args: Value[]): Value | undefined {
  if (typeof block.parts[0] !== "function") block.parts = linedUp(block.parts);
  const parts = block.parts as Part[];
  const call = { args };
  let result = parts[0].call(given, call);
  for (let at = 1; at < parts.length; at++) {
    if (result === undefined) keepingContext(resume, undefined, []);
    result = parts[at].call(undefined, call);
  }
  return result;
}

export function joinable(parts: Parts, isExport?: boolean, captured?: Captured): Joinable {
  function block(this: Value | undefined, ...args: Value[]): Value | undefined {
    if (isExport) return runParts(block, this, args);
    const frame = enter(captured);
    return leave(frame, runParts(block, this, args) ?? resume());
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
  return joinable([left.parts, right.parts], left.isExport, left.captured);
}
