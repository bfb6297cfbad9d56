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
}

/** The copy of a frame that a block literal takes. */
export type Captured = { variable: Variable; value: Value }[];

const trail: Hidden[] = [];

let frameDepth = 0;

/** Where the variables of the current frame start on the trail. */
let frameStart = 0;

/** `$`. */
export const context = new Variable();

function takeOver(variable: Variable): void {
  trail.push({ variable, value: variable.value, owner: variable.owner });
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
  return frameStart;
}

/** Starts a frame. Gives what `leave` needs to return to the one before. */
export function enter(captured?: Captured): number {
  const outer = enterBranch();
  frameStart = trail.length;
  if (captured) for (const { variable, value } of captured) store(variable, value);
  return outer;
}

export function leave<T>(outer: number, result?: T): T | undefined {
  while (trail.length > 0 && trail[trail.length - 1].variable.owner === frameDepth) {
    const { variable, value, owner } = trail.pop() as Hidden;
    variable.value = value;
    variable.owner = owner;
  }
  frameDepth--;
  frameStart = outer;
  return result;
}

export function capture(): Captured {
  return trail.slice(frameStart).map(({ variable }) => ({ variable, value: variable.value as Value }));
}

/** Makes `$` what it was before an export block ran, which may be that the frame has none of its own. */
export function restoreContext(value: Value | undefined, owner: number): void {
  if (context.owner !== owner) {
    const place = trail.findLastIndex(({ variable }) => variable === context);
    trail.splice(place, 1);
  }
  context.value = value;
  context.owner = owner;
}
