// Runs text that is made at run time: it is scanned once, and each token becomes a closure.
import { BUILTINS, OPERATORS } from "./builtins.js";
import { type Callable, type Code, callableFor, callables, callWith, unseenText } from "./calls.js";
import type { Outcome } from "./jumps.js";
import { readNumeral } from "./numerals.js";
import { type Block, isOneWord, literalOf, scan, type Token } from "./scan.js";
import { isTrue, missingBracket, toText, type Value } from "./values.js";
import { variable } from "./variables.js";

type Step = () => Outcome;

function constantStep(value: Value): Step {
  return () => value;
}

function evaluateAll(steps: Step[]): Value[] | undefined {
  const values = new Array<Value>(steps.length);
  for (let index = 0; index < steps.length; index++) {
    const value = steps[index]();
    if (value === undefined) return undefined;
    values[index] = value;
  }
  return values;
}

function templateStep({ pieces, holes }: Block): Step {
  const steps = holes.map(tokenStep);
  return () => {
    let text = pieces[0];
    for (let index = 0; index < steps.length; index++) {
      const value = steps[index]();
      if (value === undefined) return undefined;
      text += toText(value) + pieces[index + 1];
    }
    return text;
  };
}

function unclosedStep(holes: Step[], missing: string): Step {
  return () => evaluateAll(holes) && missingBracket(missing);
}

function tokenStep(token: Token): Step {
  if (token.kind === "word") return constantStep(token.text);
  if (token.kind === "group") return textStep(token.text, token.statements);
  if (token.kind === "unclosed") return unclosedStep(token.holes.map(tokenStep), token.missing);
  return token.holes.length === 0 ? constantStep(token.pieces[0]) : templateStep(token);
}

/** A numeral is read now rather than each time it is used. */
function numberStep(token: Token): Step {
  const number = token.kind === "word" && readNumeral(token.text);
  return typeof number === "number" ? constantStep(number) : tokenStep(token);
}

function readStep(name: string): Step {
  const source = variable(name);
  return () => source.get();
}

function writeStep(name: string, step: Step): Step {
  const target = variable(name);
  return () => {
    const value = step();
    return value === undefined ? undefined : target.set(value);
  };
}

/** Each branch is looked up when it is first taken. */
function branchStep(test: Step, yes: string, no: string): Step {
  let yesCode: Code | undefined;
  let noCode: Code | undefined;
  return () => {
    const condition = test();
    if (condition === undefined) return undefined;
    if (isTrue(condition)) {
      yesCode ??= callableFor(yes).code;
      return yesCode();
    }
    noCode ??= callableFor(no).code;
    return noCode();
  };
}

function unaryStep(builtin: Code, step: Step): Step {
  return () => {
    const value = step();
    return value === undefined ? undefined : builtin(value);
  };
}

function binaryStep(builtin: Code, first: Step, second: Step): Step {
  return () => {
    const left = first();
    if (left === undefined) return undefined;
    const right = second();
    return right === undefined ? undefined : builtin(left, right);
  };
}

function callStep(head: Step, steps: Step[]): Step {
  return () => {
    const callee = head();
    if (callee === undefined) return undefined;
    const args = evaluateAll(steps);
    return args && callWith(callee, args);
  };
}

/** A quicker step for the common shapes of a builtin's statement. */
function builtinStep(name: string, tokens: Token[]): Step | undefined {
  const count = tokens.length - 1;
  const first = count > 0 ? literalOf(tokens[1]) : undefined;
  if (name === "$" && count === 1 && first !== undefined) return readStep(first);
  if (name === "var" && count === 2 && first !== undefined) return writeStep(first, tokenStep(tokens[2]));
  if (name === "?" && (count === 2 || count === 3)) {
    // Without ELSE the value is false, as it is for an empty text.
    const yes = literalOf(tokens[2]);
    const no = count === 3 ? literalOf(tokens[3]) : "";
    if (yes !== undefined && no !== undefined) return branchStep(tokenStep(tokens[1]), yes, no);
  }
  const operator = OPERATORS.get(name);
  if (operator && count === 2) return binaryStep(operator, numberStep(tokens[1]), numberStep(tokens[2]));
  const builtin = BUILTINS.get(name);
  if (builtin && count === 1) return unaryStep(builtin, tokenStep(tokens[1]));
  if (builtin && count === 2) return binaryStep(builtin, tokenStep(tokens[1]), tokenStep(tokens[2]));
  return undefined;
}

function statementStep(tokens: Token[]): Step {
  const head = tokens[0];
  if (tokens.length === 1) return tokenStep(head);
  const special = head.kind === "word" ? builtinStep(head.text, tokens) : undefined;
  if (special) return special;
  const steps: Step[] = [];
  for (let index = 1; index < tokens.length; index++) steps.push(tokenStep(tokens[index]));
  return callStep(tokenStep(head), steps);
}

/** A statement of one token ends its text if the token's value is that very text, and else is a call. */
function sequenceStep(text: string, steps: Step[], isAlone: boolean[]): Step {
  return () => {
    let value: Outcome = false;
    for (let index = 0; index < steps.length && value !== undefined; index++) {
      value = steps[index]();
      if (value === undefined || !isAlone[index]) continue;
      if (toText(value) === text && !BUILTINS.has(text)) return text;
      value = callWith(value, []);
    }
    return value;
  };
}

function textStep(text: string, statements: Token[][]): Step {
  if (statements.length === 1 && statements[0].length > 1) return statementStep(statements[0]);
  const isAlone = statements.map((tokens) => tokens.length === 1);
  return sequenceStep(text, statements.map(statementStep), isAlone);
}

/** A program can make any number of texts that run only once, so the cache is emptied when it is full. */
const textCache = { callables: new Map<string, Callable>(), room: 0 };

const CACHE_BYTES = 1 << 21;

/** What an entry is reckoned to cost besides its text. */
const ENTRY_BYTES = 200;

function prepareText(text: string): Callable {
  const cached = textCache.callables.get(text);
  if (cached) return cached;
  const code = isOneWord(text) ? constantStep(text) : textStep(text, scan(text));
  const callable = { code, isBuiltin: false };
  if (textCache.room <= 0) {
    textCache.callables.clear();
    textCache.room = CACHE_BYTES;
  }
  textCache.room -= text.length + ENTRY_BYTES;
  textCache.callables.set(text, callable);
  return callable;
}

export function enableFallback(): void {
  for (const [name, code] of BUILTINS) callables.set(name, { code, isBuiltin: true });
  unseenText.prepare = prepareText;
}
