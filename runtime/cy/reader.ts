// The interpreter's view of the program. The first time that it meets a token, it turns the expression that
// starts there into a closure. Mostly that knows its operands. After one whose arity depends on a value, it
// finds the next at `position`.

import { fail } from "../shared/fault.js";
import type { Extent, Place } from "../shared/trace.js";
import type { Block, Value } from "./values.js";
import { missingOperand } from "./wordings.js";
import type { PathStep } from "./words.js";

export type Run = () => Value;

/** What a token means. */
export interface Word {
  /** A command's name in the command table, or "plain", "symbol" or "value". */
  name: string;
  /** Takes its operands from `code`. */
  prepare(code: Code): Run;
  /** That of a literal. */
  value?: Value;
  /** The function of a plain command. */
  command?: (...operands: Value[]) => Value;
  arity?: number;
  symbol?: string;
  steps?: PathStep[];
}

/** What an error belongs to: the index of a token, and those of its operands that the error may name. */
export interface Blame {
  at: number;
  operands: readonly Operand[];
}

export interface CodeToken extends Extent, Blame {
  word: Word;
  /** The name of the innermost named block around it. */
  within: string;
  /** The index of the `{` of the block that it is in. */
  opener: number;
  /** For `{`: the index of its `}`, and its value. */
  close: number;
  block: Block | undefined;
  /** What starts here, as an expression and as a pair of a select. */
  code: Code | undefined;
  pair: [condition: Operand, branch: Operand] | undefined;
}

/** Every block, the program too, ends with a `}`. */
export const codeTokens: CodeToken[] = [];

/** In place of a token's index that depends on a value. */
export const UNSURE = -1;

/** Code whose end is unsure leaves it here. */
export let position = 0;

export function moveTo(index: number): void {
  position = index;
}

export let blamed: Blame;

export function blame(culprit: Blame): void {
  blamed = culprit;
}

export function isBlockEnd(index: number): boolean {
  return codeTokens[index].word.name === "blockEnd";
}

export function lackOperand(owner: number): never {
  blamed = codeTokens[owner];
  return fail(missingOperand);
}

/** Deeper operands are prepared when they are reached, as preparing takes more stack than running. */
const PREPARED_DEPTH = 50;

/** An operand of the command at `at`. As a blame, it names itself alone. */
export class Operand implements Blame {
  declare at: number;
  declare operands: Operand[];
  declare start: number;
  declare end: number;
  declare run: Run;

  constructor(owner: number, start: number, depth = 0) {
    this.at = owner;
    this.operands = [this];
    this.start = start;
    this.end = UNSURE;
    if (start === UNSURE) this.run = floating(this);
    else if (isBlockEnd(start)) this.run = () => lackOperand(owner);
    else if (depth > PREPARED_DEPTH) this.run = () => runCode(codeAt(start));
    else ({ end: this.end, run: this.run } = codeAt(start, depth));
  }

  /** Evaluates it, moves on, and blames it for what fails next. */
  take(): Value {
    const value = this.run();
    if (this.end !== UNSURE) position = this.end;
    blamed = this;
    return value;
  }
}

function floating(operand: Operand): Run {
  return () => {
    operand.start = position;
    return isBlockEnd(position) ? lackOperand(operand.at) : runCode(codeAt(position));
  };
}

/** An expression, ready to run. `at` is the index of its token, or of the eval that made its word. */
export class Code implements Blame {
  declare at: number;
  declare operands: Operand[];
  declare name: string;
  declare depth: number;
  /** The index of the token after it. While it is being prepared, that of its next operand. */
  declare end: number;
  /** For an eval: evaluates its string, and gives the code that takes its place. */
  declare resolve: (() => Code) | undefined;
  declare run: Run;

  constructor(word: Word, at: number, next: number, depth = 0) {
    this.at = at;
    this.operands = [];
    this.name = word.name;
    this.depth = depth;
    this.end = next;
    this.resolve = undefined;
    this.run = word.prepare(this);
  }

  operand(): Operand {
    const operand = new Operand(this.at, this.end, this.depth + 1);
    this.operands.push(operand);
    this.end = operand.end;
    return operand;
  }

  /** An operand that is found at `position`, and that may not be taken at all. */
  laterOperand(): Operand {
    this.end = UNSURE;
    return this.operand();
  }
}

export function codeAt(index: number, depth = 0): Code {
  const token = codeTokens[index];
  token.code ??= new Code(token.word, index, index + 1, depth);
  return token.code;
}

/** Runs it and moves on. */
export function runCode(code: Code): Value {
  const value = code.run();
  if (code.end !== UNSURE) position = code.end;
  return value;
}

/** Does the evals that `code` starts with, and gives the code that they make. */
export function resolved(code: Code): Code {
  let made = code;
  while (made.resolve) made = made.resolve();
  return made;
}

/** How many blocks are running, and how many of them as a branch that was not written in place. */
export const nesting = { blocks: 0, branches: 0 };

/**
 * What was blamed when each of the innermost blocks began, in a ring. An array that grew with the stack would
 * set off collections, each of which walks the whole stack. An error leaves it as it is, for its report.
 */
export const callers: Blame[] = [];
export const KEPT_CALLERS = 32768;

function placeOf({ at, operands }: Blame): Place {
  const { start, end, within } = codeTokens[at];
  const taken = operands.filter((operand) => operand.start !== UNSURE);
  const extents = taken.map((operand, i) => {
    const after = operand.end === UNSURE ? (taken[i + 1]?.start ?? position) : operand.end;
    return {
      start: codeTokens[operand.start].start,
      end: codeTokens[Math.max(operand.start, after - 1)].end,
    };
  });
  return { file: 0, start, end, operands: extents, within };
}

/** Whether `inner` is in a block that is written as the very operand that `outer` runs. */
function isInPlace(outer: Blame, inner: Blame): boolean {
  const inside = inner instanceof Operand ? inner.start : inner.at;
  return outer instanceof Operand && outer.start === codeTokens[inside]?.opener;
}

/** One for each running block. Literal branches and loop bodies are not calls, so the chain leaves them out. */
export function readerPlaces(): (Place | undefined)[] {
  const blames: Blame[] = [];
  for (let depth = Math.max(1, nesting.blocks - KEPT_CALLERS); depth <= nesting.blocks; depth++)
    blames.push(depth < nesting.blocks ? callers[depth % KEPT_CALLERS] : blamed);
  return blames.map((each, index) =>
    index < blames.length - 1 && isInPlace(each, blames[index + 1]) ? undefined : placeOf(each),
  );
}
