// Gives words their meaning, for the program's tokens and for eval.

import { fail } from "../shared/fault.js";
import { asString, describeString } from "./checks.js";
import { follow } from "./paths.js";
import { type Reader, takeToken, type Word } from "./reader.js";
import { remembering } from "./remembering.js";
import { __ } from "./state.js";
import type { Value } from "./values.js";
import { integerToken, isSymbol, pathSteps } from "./words.js";

export type PlainCommand = (...operands: Value[]) => Value;

/** The commands of the program's dialect, by spelling. */
export const commandWords = new Map<string, Word>();

/** Those that only compute with one operand, or with two: what a guarded eval may call. */
export const unaryCommands = new Map<Value, PlainCommand>();
export const binaryCommands = new Map<Value, PlainCommand>();

export function constantWord(value: Value): Word {
  return { name: "value", evaluate: () => value };
}

function symbolOrValue(text: string): Word | undefined {
  if (text[0] === '"' || text[0] === "'") return constantWord(text.slice(1));
  if (!isSymbol(text)) {
    const value = text === "" ? 0 : integerToken(text);
    return value === undefined && text[0] !== "#" ? undefined : constantWord(value);
  }
  const steps = pathSteps(text);
  const evaluate = (reader: Reader, at: number): Value => {
    reader.blame(at);
    return follow(text, steps, steps.length, __);
  };
  return { name: "symbol", evaluate, symbol: text, steps };
}

const recentWord = remembering(symbolOrValue);

export function wordFor(text: string): Word | undefined {
  return commandWords.get(text) ?? recentWord(text);
}

/** The next word, with each eval replaced by the word that it makes. */
export function takeWord(reader: Reader, owner: number): Word {
  const at = reader.at;
  let word = takeToken(reader, owner);
  while (word.name === "eval") {
    const first = reader.at;
    const given = takeWord(reader, at).evaluate(reader, first);
    reader.blame(at, first);
    const text = asString(given);
    word = wordFor(text) ?? fail(`eval needs one token, and ${describeString(text)} is not one`, 0);
  }
  return word;
}

/** Calls `evaluate` without a helper between, as each JavaScript frame limits the depth of recursion. */
export function plainWord(command: PlainCommand): Word {
  const arity = command.length;
  const evaluate = (reader: Reader, at: number): Value => {
    const first = arity > 0 ? reader.at : -1;
    const a = arity > 0 ? takeWord(reader, at).evaluate(reader, first) : undefined;
    const second = arity > 1 ? reader.at : -1;
    const b = arity > 1 ? takeWord(reader, at).evaluate(reader, second) : undefined;
    const third = arity > 2 ? reader.at : -1;
    const c = arity > 2 ? takeWord(reader, at).evaluate(reader, third) : undefined;
    reader.blame(at, first, second, third);
    return command(a, b, c);
  };
  return { name: "plain", arity, evaluate };
}

/** Evaluates an operand of the command at `owner`, and blames that operand for what fails next. */
export function takeOperand(reader: Reader, owner: number): Value {
  const first = reader.at;
  const value = takeWord(reader, owner).evaluate(reader, first);
  reader.blame(owner, first);
  return value;
}
