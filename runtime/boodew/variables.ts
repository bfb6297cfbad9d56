// Dynamic scope by shallow binding: a variable holds its newest value, so reading it searches nothing,
// and the values that a call hides wait in a log until the call ends.
import { fail } from "../shared/fault.js";
import { shown, toNumber, type Value } from "./values.js";

interface HiddenValue {
  variable: Variable;
  value: Value | undefined;
  frame: number;
  previous: HiddenValue | undefined;
}

/** The number of running calls, and the newest entry of the log. */
const callStack: { frame: number; hidden: HiddenValue | undefined } = { frame: 0, hidden: undefined };

export class Variable {
  declare readonly name: string;
  declare value: Value | undefined;
  /** The frame that set the value. */
  declare frame: number;

  constructor(name: string) {
    this.name = name;
    this.value = undefined;
    this.frame = 0;
  }

  get(): Value {
    return this.value ?? unknownIdentifier(this.name);
  }

  number(): number {
    return toNumber(this.value ?? unknownIdentifier(this.name));
  }

  set<T extends Value>(value: T): T {
    const { frame } = callStack;
    if (this.frame !== frame) {
      callStack.hidden = { variable: this, value: this.value, frame: this.frame, previous: callStack.hidden };
      this.frame = frame;
    }
    this.value = value;
    return value;
  }
}

function unknownIdentifier(name: string): never {
  const hint = /^\d+$/.test(name) ? ": no running call was given that argument" : "";
  return fail(`unknown identifier ${shown(name)}${hint}`);
}

const variables = new Map<string, Variable>();

export function variable(name: string): Variable {
  let found = variables.get(name);
  if (found === undefined) {
    found = new Variable(name);
    variables.set(name, found);
  }
  return found;
}

/** The variables `0`, `1` and so on. */
const parameters: Variable[] = [];

/** Runs `code` in a new frame that holds the arguments. */
export function inFrame<T>(code: () => T, args: Value[]): T {
  const outer = callStack.hidden;
  callStack.frame++;
  for (let index = 0; index < args.length; index++) {
    if (index === parameters.length) parameters.push(variable(String(index)));
    parameters[index].set(args[index]);
  }
  const result = code();
  for (let entry = callStack.hidden; entry !== outer && entry !== undefined; entry = entry.previous) {
    entry.variable.value = entry.value;
    entry.variable.frame = entry.frame;
  }
  callStack.hidden = outer;
  callStack.frame--;
  return result;
}
