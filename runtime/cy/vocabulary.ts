// Gives words their meaning, for the program's tokens and for eval.

import { fail } from "../shared/fault.js";
import { asString, describeString } from "./checks.js";
import { isOwnName, lookupName } from "./maps.js";
import { follow } from "./paths.js";
import { blame, Code, position, type Run, resolved, runCode, UNSURE, type Word } from "./reader.js";
import { Recent } from "./remembering.js";
import { __ } from "./state.js";
import type { Value } from "./values.js";
import { integerToken, isSymbol, type PathStep, pathSteps } from "./words.js";

export type PlainCommand = (...operands: Value[]) => Value;

/** The commands of the program's dialect, by spelling. */
export const commandWords = new Map<string, Word>();

function constantWord(value: Value): Word {
  const run = (): Value => value;
  return { name: "value", prepare: () => run, value };
}

/** The name, if a symbol is nothing else, and `lookupName` can read it. */
export function plainName(symbol: string, steps: PathStep[]): string | undefined {
  return steps.length === 1 && symbol[0] !== "_" && isOwnName(steps[0].key) ? steps[0].key : undefined;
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
    if (name !== undefined) return () => lookupName(__, name);
    return () => {
      blame(code);
      return follow(text, steps, steps.length, __);
    };
  };
  return { name: "symbol", prepare, symbol: text, steps };
}

export function wordFor(text: string): Word | undefined {
  return commandWords.get(text) ?? symbolOrValue(text);
}

/** Each site remembers the code that it has made of a string. */
export function prepareEval(code: Code): Run {
  const operand = code.operand();
  const make = (text: string): Code => {
    const word = wordFor(text) ?? fail(`eval needs one token, and ${describeString(text)} is not one`, 0);
    return new Code(word, code.at, position);
  };
  const recent = new Recent(make);
  code.end = UNSURE;
  code.resolve = () => {
    const text = asString(operand.take());
    // The code holds the operands that follow, so it serves again only if they start in the same place.
    return operand.end === UNSURE ? make(text) : recent.get(text);
  };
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
  return { name: "plain", arity, prepare, command };
}
