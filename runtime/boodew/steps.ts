// Turns scanned text into closures, one for each token.
import { BUILTINS, OPERATORS } from "./builtins.js";
import { type Code, callableFor, callWith } from "./calls.js";
import type { Outcome } from "./jumps.js";
import { readNumeral } from "./numerals.js";
import { type Group, literalOf, type Token } from "./scan.js";
import { FIRST_MARKER, MARKERS, type Part, splice } from "./splice.js";
import { isTrue, missingBracket, toText, type Value } from "./values.js";
import { variable } from "./variables.js";

/** `parts` stand in for the markers, if the text has any. */
export type Step = (parts: Part[]) => Outcome;

function constantStep(value: Value): Step {
  return () => value;
}

function evaluateAll(steps: Step[], parts: Part[]): Value[] | undefined {
  const values = new Array<Value>(steps.length);
  for (let index = 0; index < steps.length; index++) {
    const value = steps[index](parts);
    if (value === undefined) return undefined;
    values[index] = value;
  }
  return values;
}

function hasMarker(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >= FIRST_MARKER) return true;
  return false;
}

/** The value of a token that is the same each time. */
function fixedValue(token: Token): string | undefined {
  const text = literalOf(token);
  return text === undefined || hasMarker(text) ? undefined : text;
}

function partStep(marker: string): Step {
  const index = marker.charCodeAt(0) - FIRST_MARKER;
  return (parts) => parts[index];
}

function spliceStep(pieces: string[], steps: Step[]): Step {
  const pattern = { pieces, plan: undefined };
  return (parts) => {
    const values = evaluateAll(steps, parts);
    return values && splice(pattern, values);
  };
}

/** Joins texts with what the holes between them give. A marker in a text is one more hole. */
function stringStep(texts: string[], holes: Group[]): Step {
  if (holes.length === 0 && !hasMarker(texts[0])) return constantStep(texts[0]);
  if (holes.length === 0 && texts[0].length === 1) return partStep(texts[0]);
  const steps = texts.flatMap((text, index) => {
    const marked = (text.match(MARKERS) ?? []).map(partStep);
    return index < holes.length ? [...marked, tokenStep(holes[index])] : marked;
  });
  return spliceStep(
    texts.flatMap((text) => text.split(MARKERS)),
    steps,
  );
}

function unclosedStep(holes: Step[], missing: string): Step {
  return (parts) => evaluateAll(holes, parts) && missingBracket(missing);
}

function tokenStep(token: Token): Step {
  if (token.kind === "word") return stringStep([token.text], []);
  if (token.kind === "group") return textStep(token.text, token.statements);
  if (token.kind === "unclosed") return unclosedStep(token.holes.map(tokenStep), token.missing);
  return stringStep(token.pieces, token.holes);
}

/** A numeral is read now rather than each time it is used. */
function numberStep(token: Token): Step {
  const number = token.kind === "word" && !hasMarker(token.text) && readNumeral(token.text);
  return typeof number === "number" ? constantStep(number) : tokenStep(token);
}

function readStep(name: string): Step {
  const source = variable(name);
  return () => source.get();
}

function writeStep(name: string, step: Step): Step {
  const target = variable(name);
  return (parts) => {
    const value = step(parts);
    return value === undefined ? undefined : target.set(value);
  };
}

/** Each branch is looked up when it is first taken. */
function branchStep(test: Step, yes: string, no: string): Step {
  let yesCode: Code | undefined;
  let noCode: Code | undefined;
  return (parts) => {
    const condition = test(parts);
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
  return (parts) => {
    const value = step(parts);
    return value === undefined ? undefined : builtin(value);
  };
}

function binaryStep(builtin: Code, first: Step, second: Step): Step {
  return (parts) => {
    const left = first(parts);
    if (left === undefined) return undefined;
    const right = second(parts);
    return right === undefined ? undefined : builtin(left, right);
  };
}

function callStep(head: Step, steps: Step[]): Step {
  return (parts) => {
    const callee = head(parts);
    if (callee === undefined) return undefined;
    const args = evaluateAll(steps, parts);
    return args && callWith(callee, args);
  };
}

/** A quicker step for the common shapes of a builtin's statement. */
function builtinStep(name: string, tokens: Token[]): Step | undefined {
  const count = tokens.length - 1;
  const first = count > 0 ? fixedValue(tokens[1]) : undefined;
  if (name === "$" && count === 1 && first !== undefined) return readStep(first);
  if (name === "var" && count === 2 && first !== undefined) return writeStep(first, tokenStep(tokens[2]));
  if (name === "?" && (count === 2 || count === 3)) {
    // Without ELSE the value is false, as it is for an empty text.
    const yes = fixedValue(tokens[2]);
    const no = count === 3 ? fixedValue(tokens[3]) : "";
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
function sequenceStep(whole: Step, steps: Step[], isAlone: boolean[]): Step {
  return (parts) => {
    let value: Outcome = false;
    for (let index = 0; index < steps.length && value !== undefined; index++) {
      value = steps[index](parts);
      if (value === undefined || !isAlone[index]) continue;
      const text = toText(whole(parts));
      if (toText(value) === text && !BUILTINS.has(text)) return text;
      value = callWith(value, []);
    }
    return value;
  };
}

export function textStep(text: string, statements: Token[][]): Step {
  if (statements.length === 1 && statements[0].length > 1) return statementStep(statements[0]);
  const isAlone = statements.map((tokens) => tokens.length === 1);
  return sequenceStep(stringStep([text], []), statements.map(statementStep), isAlone);
}
