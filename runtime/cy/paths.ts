// Symbols that are known only at run time.

import { Fault, fail } from "../shared/fault.js";
import { cursor } from "./checks.js";
import { lookup } from "./maps.js";
import { step } from "./mixed.js";
import { _ } from "./state.js";
import type { Dictionary, Value } from "./values.js";
import type { PathStep } from "./words.js";

export function keyOfStep({ key, computed, fault }: PathStep, namespace: Dictionary): Value {
  if (fault) fail(fault);
  return !computed ? key : key === "_" ? cursor(_) : lookup(namespace, key);
}

/** Words an error as if `operands` stood in the source, for a place that cannot show them itself. */
export function reworded(error: unknown, operands: string[]): unknown {
  if (error instanceof Fault) {
    const { wording } = error;
    error.wording = (token) => wording(token, operands);
    error.operand = undefined;
  }
  return error;
}

/** Takes the first `count` of the symbol's steps. */
export function follow(symbol: string, steps: PathStep[], count: number, namespace: Dictionary): Value {
  let value = symbol[0] === "_" ? cursor(_) : namespace;
  for (let at = 0; at < count; at++) {
    try {
      value = step(value, keyOfStep(steps[at], namespace));
    } catch (error) {
      throw reworded(error, [symbol.slice(0, steps[at - 1]?.end ?? 1), steps[at].key]);
    }
  }
  return value;
}
