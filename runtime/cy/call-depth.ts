// Counts the calls of the interpreter, and of compiled blocks that change the namespace. Their stack is
// so large that endless recursion would take half a minute to fill it.
import { fail } from "../shared/fault.js";

const DEEPEST_CALL = 1_500_000;

let callDepth = 0;

export function limitNesting(depth: number): void {
  if (depth > DEEPEST_CALL) fail("the calls are nested too deeply; does this recursion end?");
}

export function beginCall(): void {
  limitNesting(++callDepth);
}

export function endCall(): void {
  callDepth--;
}

export function forgetCalls(): void {
  callDepth = 0;
}

export function keepCallDepth(): () => void {
  const depth = callDepth;
  return () => {
    callDepth = depth;
  };
}
