// What the entries of an interactive session share. Each entry is compiled on its own.
import { fail } from "../shared/fault.js";
import { context, leaveAll, Variable } from "./frames.js";
import type { Value } from "./values.js";

export const sessionVariables = new Map<string, Variable>();

export function sessionVariable(name: string, initial?: Value): Variable {
  const variable = sessionVariables.get(name) ?? new Variable(initial);
  sessionVariables.set(name, variable);
  return variable;
}

export const supervisor = { isInterrupted: (): boolean => false };

/** Every block starts with this, as every loop runs through a block. */
export function poll(): void {
  if (supervisor.isInterrupted()) fail("interrupted");
}

/** After an error, the next entry is back in the global frame. */
export function runEntry(main: () => Value | undefined): Value | undefined {
  const { value } = context;
  try {
    return main();
  } catch (error) {
    leaveAll();
    context.value = value;
    throw error;
  }
}
