// Dynamic scope, for the names that need it. Each has one Variable, which holds the value that a read
// would find now. A frame notes on the trail what it hides, and puts that back when it ends.
import type { Value } from "./values.js";

export class Variable {
  declare value: Value | undefined;
  /** The depth of the frame that holds the value; 0 is the global frame. */
  declare owner: number;

  constructor(value?: Value) {
    this.value = value;
    this.owner = 0;
  }
}

interface Hidden {
  variable: Variable;
  value: Value | undefined;
  owner: number;
  /** The depth of the frame that hides it. */
  depth: number;
}

/** The copy of a frame that a block literal takes. */
export type Captured = { variable: Variable; value: Value }[];

const trail: Hidden[] = [];

/**
 * What branches hide of their own frame's variables. Keeping these off the trail leaves each variable on it
 * once for each call, so a capture costs the same however deeply an export block has recursed through branches.
 */
const branchTrail: Hidden[] = [];

let frameDepth = 0;

/** The depth of the nearest frame that is not a branch. The current frame has all variables from there on. */
let baseDepth = 1;

/** `$`. */
export const context = new Variable();

function takeOver(variable: Variable): void {
  const { value, owner } = variable;
  (owner < baseDepth ? trail : branchTrail).push({ variable, value, owner, depth: frameDepth });
  variable.owner = frameDepth;
}

export function store(variable: Variable, value: Value): Value {
  if (variable.owner !== frameDepth) takeOver(variable);
  variable.value = value;
  return value;
}

export function setContext(given: Value | undefined): void {
  if (given !== undefined) store(context, given);
}

/** Starts the frame of a branch, which has all the variables of the frame around it. */
export function enterBranch(): number {
  frameDepth++;
  return baseDepth;
}

/** Starts a frame. Gives what `leave` needs to return to the one before. */
export function enter(captured?: Captured): number {
  const outer = enterBranch();
  baseDepth = frameDepth;
  if (captured) for (const { variable, value } of captured) store(variable, value);
  return outer;
}

function putBack(hidden: Hidden[]): void {
  while (hidden.length > 0 && hidden[hidden.length - 1].depth >= frameDepth) {
    const { variable, value, owner } = hidden.pop() as Hidden;
    variable.value = value;
    variable.owner = owner;
  }
}

export function leave<T>(outer: number, result?: T): T | undefined {
  if (frameDepth > baseDepth) putBack(branchTrail);
  putBack(trail);
  frameDepth--;
  baseDepth = outer;
  return result;
}

/** Returns to the global frame, from wherever an error has left the program. */
export function leaveAll(): void {
  while (frameDepth > 0) leave(1);
}

export function capture(): Captured {
  const captured: Captured = [];
  for (let at = trail.length - 1; at >= 0 && trail[at].depth >= baseDepth; at--) {
    const { variable } = trail[at];
    captured.push({ variable, value: variable.value as Value });
  }
  return captured;
}

/** Makes `$` what it was before an export block ran, which may be that the frame has none of its own. */
export function restoreContext(value: Value | undefined, owner: number): void {
  if (context.owner !== owner) {
    const hidden = owner < baseDepth ? trail : branchTrail;
    const place = hidden.findLastIndex(({ variable }) => variable === context);
    hidden.splice(place, 1);
  }
  context.value = value;
  context.owner = owner;
}
