// The builtins as functions, for a head that is computed and for text that is made at run time.
import { type Code, callableFor, runText } from "./calls.js";
import { echo } from "./echo.js";
import {
  enterDo,
  enterPass,
  jump,
  leaveDo,
  leavePass,
  type Outcome,
  startBreak,
  startContinue,
  startReturn,
} from "./jumps.js";
import { type Pattern, splice } from "./splice.js";
import { type Argument, isTrue, missingArgument, toInteger, toNumber, toText, type Value } from "./values.js";
import { variable } from "./variables.js";

function choose(condition: Argument, yes: Argument, no: Argument): Outcome {
  if (isTrue(condition)) return runText(yes);
  return no === undefined ? false : runText(no);
}

function countedLoop(name: Argument, count: Argument, body: Argument): Outcome {
  const passes = toInteger(toNumber(count));
  if (passes <= 0) return false;
  const counter = variable(toText(name));
  const { code } = callableFor(body);
  let last: Value = false;
  for (let pass = 0; pass < passes; pass++) {
    counter.setInteger(pass);
    enterPass();
    last = code() ?? last;
    if (!leavePass()) break;
  }
  return jump ? undefined : last;
}

function whileLoop(condition: Argument, body: Argument): Outcome {
  const test = callableFor(condition).code;
  let code: Code | undefined;
  let last: Value = false;
  while (isTrue(test() ?? false)) {
    code ??= callableFor(body).code;
    enterPass();
    last = code() ?? last;
    if (!leavePass()) break;
  }
  return jump ? undefined : last;
}

function runDo(code: Argument): Outcome {
  enterDo();
  return leaveDo(runText(code));
}

const JOINED: Pattern = { pieces: ["", "", ""], plan: undefined };

/** The builtins that take two numbers. */
export const OPERATORS = new Map<string, Code>([
  ["+", (a, b) => toNumber(a) + toNumber(b)],
  ["-", (a, b) => toNumber(a) - toNumber(b)],
  ["*", (a, b) => toNumber(a) * toNumber(b)],
  ["/", (a, b) => toNumber(a) / toNumber(b)],
  ["==", (a, b) => toNumber(a) === toNumber(b)],
  ["!=", (a, b) => toNumber(a) !== toNumber(b)],
  ["<", (a, b) => toNumber(a) < toNumber(b)],
  [">", (a, b) => toNumber(a) > toNumber(b)],
  ["<=", (a, b) => toNumber(a) <= toNumber(b)],
  [">=", (a, b) => toNumber(a) >= toNumber(b)],
]);

export const BUILTINS = new Map<string, Code>([
  ...OPERATORS,
  ["int", (a) => String(toInteger(toNumber(a)))],
  ["..", (a, b) => splice(JOINED, [a ?? missingArgument(), b ?? missingArgument()])],
  ["^", (a) => a ?? missingArgument()],
  ["echo", (a) => echo(a ?? missingArgument())],
  ["#", () => false],
  ["var", (name, value = false) => variable(toText(name)).set(value)],
  ["$", (name) => variable(toText(name)).get()],
  ["?", choose],
  ["loop", countedLoop],
  ["while", whileLoop],
  ["break", startBreak],
  ["continue", startContinue],
  ["do", runDo],
  ["return", (a) => startReturn(a ?? missingArgument())],
]);
