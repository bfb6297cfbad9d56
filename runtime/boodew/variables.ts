// Dynamic scope by shallow binding: a variable holds its newest value, so reading it searches nothing,
// and the values that a call hides wait in a log until the call ends.
import { fail } from "../shared/fault.js";
import { MAX_INDEX, readIndex, writeInteger } from "./numerals.js";
import { shown, toNumber, toText, type Value } from "./values.js";

interface HiddenValue {
  variable: Variable;
  value: Value | undefined;
  integer: number | undefined;
  frame: number;
  previous: HiddenValue | undefined;
}

/** The number of running calls, and the newest entry of the log. */
const callStack: { frame: number; hidden: HiddenValue | undefined } = { frame: 0, hidden: undefined };

export class Variable {
  /** The whole name, or for a member of a family the part before `index`. */
  declare readonly name: string;
  declare readonly index: number | undefined;
  declare value: Value | undefined;
  /** Counts only while `value` is undefined: the value is the string of this, not yet spelled out. */
  declare integer: number | undefined;
  /** The newest frame that has hidden a value of it in the log. */
  declare frame: number;

  constructor(name: string, index?: number) {
    this.name = name;
    this.index = index;
    this.value = undefined;
    this.integer = undefined;
    this.frame = 0;
  }

  get(): Value {
    this.value ??= writeInteger(this.number());
    return this.value;
  }

  number(): number {
    return this.value === undefined ? (this.integer ?? unknownIdentifier(this)) : toNumber(this.value);
  }

  set<T extends Value>(value: T): T {
    if (this.frame !== callStack.frame) this.hide();
    this.value = value;
    return value;
  }

  /** Sets it to the string of an integer, which most often is only read as a number again. */
  setInteger(integer: number): void {
    if (this.frame !== callStack.frame) this.hide();
    this.value = undefined;
    this.integer = integer;
  }

  private hide(): void {
    const { value, integer, frame } = this;
    callStack.hidden = { variable: this, value, integer, frame, previous: callStack.hidden };
    this.frame = callStack.frame;
  }
}

function unknownIdentifier(unset: Variable): never {
  const name = unset.name + (unset.index ?? "");
  const hint = /^\d+$/.test(name) ? ": no running call was given that argument" : "";
  return fail(`unknown identifier ${shown(name)}${hint}`);
}

const variables = new Map<string, Variable>();

const families = new Map<string, Family>();

function isDigitAt(text: string, at: number): boolean {
  return at >= 0 && text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;
}

export function variable(name: string): Variable {
  let stem = name.length;
  while (isDigitAt(name, stem - 1)) stem--;
  const index = readIndex(name, stem);
  if (index >= 0) return family(name.slice(0, stem)).atInteger(index);
  let found = variables.get(name);
  if (found === undefined) {
    found = new Variable(name);
    variables.set(name, found);
  }
  return found;
}

/** `prefix` must not end in a digit, so that each name belongs to one family only. */
export function family(prefix: string): Family {
  let found = families.get(prefix);
  if (found === undefined) {
    found = new Family(prefix);
    families.set(prefix, found);
  }
  return found;
}

/** Boodew's arrays: the variables whose names are one prefix and an index. */
class Family {
  declare private readonly prefix: string;
  declare private readonly members: Variable[];

  constructor(prefix: string) {
    this.prefix = prefix;
    this.members = [];
  }

  /** The variable whose name ends in the string form of `suffix`. */
  at(suffix: Value): Variable {
    const index = typeof suffix === "string" ? readIndex(suffix, 0) : -1;
    return index < 0 ? variable(this.prefix + toText(suffix)) : this.atInteger(index);
  }

  /** The same for the value of a variable. */
  atValueOf(suffix: Variable): Variable {
    return suffix.value === undefined ? this.atInteger(suffix.number()) : this.at(suffix.value);
  }

  atInteger(index: number): Variable {
    if (index < 0 || index > MAX_INDEX) return variable(this.prefix + index);
    this.members[index] ??= new Variable(this.prefix, index);
    return this.members[index];
  }
}

/** The variables `0`, `1` and so on. */
const parameters: Variable[] = [];

/** Exchanges the values of the first parameters with `values`, which so holds what they hid. */
function swapParameters(values: (Value | undefined)[]): void {
  for (let index = 0; index < values.length; index++) {
    if (index === parameters.length) parameters.push(variable(String(index)));
    const parameter = parameters[index];
    const { value } = parameter;
    parameter.value = values[index];
    values[index] = value;
  }
}

/** Runs `code` in a new frame that holds the arguments. Takes `args` over. */
export function inFrame<T>(code: () => T, args: Value[]): T {
  const outer = callStack.hidden;
  callStack.frame++;
  swapParameters(args);
  const result = code();
  if (callStack.hidden !== outer) restoreHidden(outer);
  swapParameters(args);
  callStack.frame--;
  return result;
}

function restoreHidden(outer: HiddenValue | undefined): void {
  for (let entry = callStack.hidden; entry !== outer && entry !== undefined; entry = entry.previous) {
    entry.variable.value = entry.value;
    entry.variable.integer = entry.integer;
    entry.variable.frame = entry.frame;
  }
  callStack.hidden = outer;
}
