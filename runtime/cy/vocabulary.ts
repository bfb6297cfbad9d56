// Gives words their meaning, for the program's tokens and for eval.

import { fail } from "../shared/fault.js";
import { asString, cursor, describeString } from "./checks.js";
import { lookup } from "./maps.js";
import { follow } from "./paths.js";
import {
  blame,
  Code,
  codeTokens,
  position,
  type Run,
  resolved,
  runCode,
  UNSURE,
  type Word,
} from "./reader.js";
import { remembering } from "./remembering.js";
import { _, __ } from "./state.js";
import type { Dictionary, Value } from "./values.js";
import { integerToken, isSymbol, type PathStep, pathSteps } from "./words.js";

export type PlainCommand = (...operands: Value[]) => Value;

type Meaning = PlainCommand | undefined;

/** The commands of the program's dialect, by spelling. */
export const commandWords = new Map<string, Word>();

function constantWord(value: Value): Word {
  const run = (): Value => value;
  return { name: "value", prepare: () => run, read: run };
}

/** The name, if a symbol is nothing else. */
export function plainName(symbol: string, steps: PathStep[]): string | undefined {
  return steps.length === 1 && symbol[0] !== "_" ? steps[0].key : undefined;
}

function symbolOrValue(text: string): Word | undefined {
  if (text[0] === '"' || text[0] === "'") return constantWord(text.slice(1));
  if (!isSymbol(text)) {
    const value = text === "" ? 0 : integerToken(text);
    return value === undefined && text[0] !== "#" ? undefined : constantWord(value);
  }
  const steps = pathSteps(text);
  const name = plainName(text, steps);
  const prepare = (code: Code): Run => {
    if (name !== undefined) return () => lookup(__, name);
    return () => {
      blame(code);
      return follow(text, steps, steps.length, __);
    };
  };
  const read =
    name === undefined
      ? (namespace: Dictionary): Value => follow(text, steps, steps.length, namespace)
      : (namespace: Dictionary): Value => lookup(namespace, name);
  return { name: "symbol", prepare, read, symbol: text, steps };
}

export function wordFor(text: string): Word | undefined {
  return commandWords.get(text) ?? symbolOrValue(text);
}

function meaningOf(text: string, arity: number): Meaning {
  if (arity === 0) return (text === "_" ? () => cursor(_) : wordFor(text)?.read) as Meaning;
  const word = commandWords.get(text);
  return word?.arity === arity ? word.command : undefined;
}

/** What each compiled eval remembers. The same token may have several arities, as a statement and in a pair. */
const siteMeanings: ((text: string) => Meaning)[] = [];

function meaningAt(slot: number, text: Value): Meaning {
  return typeof text === "string" ? (siteMeanings[slot] ?? startSite(slot))(text) : undefined;
}

function startSite(slot: number): (text: string) => Meaning {
  // A store far past its end would make the array a slow one.
  siteMeanings.length = 3 * codeTokens.length;
  siteMeanings[slot] = remembering((text) => meaningOf(text, slot % 3));
  return siteMeanings[slot];
}

/** The guards of compiled evals. Each gives the function of a word that only computes with this many operands. */
export function binaryWord(text: Value, site: number): Meaning {
  return meaningAt(3 * site + 2, text);
}

export function unaryWord(text: Value, site: number): Meaning {
  return meaningAt(3 * site + 1, text);
}

/** That of a name or a value takes the namespace. */
export function valueWord(text: Value, site: number): Meaning {
  return meaningAt(3 * site, text);
}

/** Each site remembers the code that it has made of a string. */
export function prepareEval(code: Code): Run {
  const operand = code.operand();
  const make = (text: string): Code => {
    const word = wordFor(text) ?? fail(`eval needs one token, and ${describeString(text)} is not one`, 0);
    return new Code(word, code.at, position);
  };
  const recent = operand.end === UNSURE ? make : remembering(make);
  code.end = UNSURE;
  code.resolve = () => recent(asString(operand.take()));
  return () => runCode(resolved(code));
}

export function plainWord(command: PlainCommand): Word {
  const arity = command.length;
  const prepare = (code: Code): Run => {
    const [first, second, third] = Array.from({ length: arity }, () => code.operand().run);
    if (arity === 2) {
      return () => {
        const a = first();
        const b = second();
        blame(code);
        return command(a, b);
      };
    }
    return () => {
      const a = first?.();
      const b = second?.();
      const c = third?.();
      blame(code);
      return command(a, b, c);
    };
  };
  return { name: "plain", arity, prepare, command, read: arity === 0 ? () => command() : undefined };
}
