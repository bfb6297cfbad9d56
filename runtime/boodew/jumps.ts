// Jumps that leave a call, or whose target the compiler cannot see. Throwing costs microseconds, so a
// jump is a flag instead: code that finds it set after a call returns at once, and without a value.
import { fail } from "../shared/fault.js";
import type { Value } from "./values.js";

/** Undefined while a jump is under way. */
export type Outcome = Value | undefined;

export let jump: "break" | "continue" | "return" | undefined;

let returned: Value = false;

// The running targets are counted so that a stray jump fails where it stands.
let runningPasses = 0;
let runningDos = 0;

function leaveLoopBy(kind: "break" | "continue"): undefined {
  if (runningPasses === 0) fail(`\`${kind}\` has no loop to act on`);
  jump = kind;
}

export function startBreak(): undefined {
  return leaveLoopBy("break");
}

export function startContinue(): undefined {
  return leaveLoopBy("continue");
}

export function startReturn(value: Value): undefined {
  if (runningDos === 0) fail("`return` has no `do` to leave; a call does not stop it, so write `do [...]`");
  returned = value;
  jump = "return";
}

export function enterPass(): void {
  runningPasses++;
}

/** Ends one pass of a loop, and any `break` or `continue` with it. Tells whether the loop goes on. */
export function leavePass(): boolean {
  runningPasses--;
  if (jump === undefined) return true;
  const goesOn = jump === "continue";
  if (jump !== "return") jump = undefined;
  return goesOn;
}

export function enterDo(): void {
  runningDos++;
}

/** Ends a `do` whose code gave `outcome`, and any `return` with it. */
export function leaveDo(outcome?: Value): Outcome {
  runningDos--;
  if (jump !== "return") return outcome;
  jump = undefined;
  return returned;
}
