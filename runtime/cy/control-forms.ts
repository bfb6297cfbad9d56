// The interpreter's commands that run blocks, and the loop that reads a block's statements.
import { beginCall, endCall, forgetCalls, limitNesting } from "./call-depth.js";
import { asBlock, asBoolean, asCondition, asList, asLoopable, asMap, asOwnBlock } from "./checks.js";
import { cursorValues } from "./mixed.js";
import {
  blame,
  blamed,
  type Code,
  callers,
  codeAt,
  codeTokens,
  isBlockEnd,
  KEPT_CALLERS,
  moveTo,
  nesting,
  Operand,
  position,
  type Run,
  UNSURE,
  type Word,
} from "./reader.js";
import { __, didReturn, enter, returning, runOut, setCursor } from "./state.js";
import { type Block, type Dictionary, type Integer, isNumber, type List, type Value } from "./values.js";

/** How tokens are read: as statements, as one statement whose value is returned, or as pairs. */
export type Reading = "statements" | "short" | "pairs";

/** A block that the interpreter knows: it has the index of its `{`, and is compiled or not. */
export interface KnownBlock extends Block {
  opener?: number;
  reading?: Reading;
}

/** The REPL's way into every loop and recursion: it may fail here, to stop one. */
export const supervisor: { poll?: () => void } = {};

/** Forgets the blocks that an error has left running. */
export function unwind(): void {
  nesting.blocks = 0;
  nesting.branches = 0;
  forgetCalls();
}

/** For a call between JavaScript and a module, which may end in an error. */
export function keepInterpreter(): () => void {
  const [depths, culprit] = [{ ...nesting }, blamed];
  return () => {
    Object.assign(nesting, depths);
    blame(culprit);
  };
}

/** Reads from `start` to the end of the block, or to a statement that starts at one of `stops`. */
export function readTokens(start: number, reading: Reading, stops?: number[]): Value {
  const slot = nesting.blocks++ % KEPT_CALLERS;
  const older = callers[slot];
  callers[slot] = blamed;
  blame(codeTokens[start]);
  supervisor.poll?.();
  let value: Value;
  let returned = false;
  let at = start;
  while (!returned && !isBlockEnd(at) && !stops?.includes(at)) {
    if (reading === "pairs") {
      const pair = pairAt(at);
      returned = asBoolean(pair[0].take());
      const branch = takeBranch(pair[1]);
      if (returned) value = runBranch(pair[1], branch);
      at = position;
      continue;
    }
    const code = codeAt(at);
    const { name } = code;
    if (reading === "short" || name === "return") {
      value = code.run();
      returned = true;
    } else if (name === "returnValue" || name === "returnTrue") {
      value = code.run();
      returned = value !== undefined;
    } else if (name === "returnNone") {
      value = code.operands[0].run();
      returned = value === undefined;
    } else code.run();
    at = code.end === UNSURE ? position : code.end;
  }
  moveTo(at);
  blame(callers[slot]);
  callers[slot] = older;
  nesting.blocks--;
  return returned ? returning(value) : runOut();
}

/** A condition is blamed on the `{` of its select. */
function pairAt(at: number): [Operand, Operand] {
  const token = codeTokens[at];
  token.pair ??= [new Operand(token.opener, at), new Operand(at, UNSURE)];
  return token.pair;
}

function takeBranch(operand: Operand): KnownBlock | undefined {
  const { word, block, close } = codeTokens[position];
  if (block === undefined && word.name !== "nothing") return asBlock(operand.take());
  operand.start = position;
  moveTo(close + 1);
  return block;
}

/** Runs a block in the current namespace, and stays in its place. `operand` stands for it in a chain of calls. */
function runBranch(operand: Operand, block: KnownBlock | undefined): Value {
  const end = position;
  blame(operand);
  if (block === undefined) {
    supervisor.poll?.();
    return runOut();
  }
  // A block can recurse as a branch too. There is room for a few of those with each call.
  const levels = block.opener === operand.start ? 0 : 1;
  nesting.branches += levels;
  limitNesting(nesting.branches >> 1);
  const value = block.reading
    ? readTokens((block.opener as number) + 1, block.reading)
    : asOwnBlock(block)(__, true);
  nesting.branches -= levels;
  moveTo(end);
  return value;
}

/** For a block that has been within the interpreter's reach. */
export function interpretSelect(block: KnownBlock): Value {
  return readTokens((asOwnBlock(block).opener as number) + 1, "pairs");
}

function runSelect(block: KnownBlock): Value {
  const end = position;
  const value = readTokens((asOwnBlock(block).opener as number) + 1, "pairs");
  moveTo(end);
  return value;
}

function prepareCall(code: Code): Run {
  const [callee, map] = [code.operand(), code.operand()];
  return () => {
    const block: KnownBlock = asBlock(callee.take());
    const inner = asMap(map.take());
    const outer = __;
    const end = position;
    blame(code);
    beginCall();
    enter(inner);
    const value = block.reading
      ? readTokens((block.opener as number) + 1, block.reading)
      : block(inner, true);
    if (inner !== outer) enter(outer);
    endCall();
    moveTo(end);
    return value;
  };
}

/** Classic CY's `?` is never a select. */
function prepareChoice(code: Code, selects: boolean): Run {
  const [subject, then, otherwise] = [code.operand(), code.laterOperand(), code.laterOperand()];
  return () => {
    const value = subject.take();
    if (selects && typeof value === "function") return runSelect(value as Block);
    const holds = selects ? asCondition(value) : asBoolean(value);
    const first = takeBranch(then);
    const second = takeBranch(otherwise);
    return runBranch(holds ? then : otherwise, holds ? first : second);
  };
}

function prepareSelect(code: Code): Run {
  const subject = code.operand();
  return () => runSelect(asBlock(subject.take()));
}

function loopOver(subject: Integer | List | Dictionary, operand: Operand): Value {
  const body = takeBranch(operand);
  let value: Value;
  for (const element of cursorValues(subject)) {
    setCursor(element);
    value = runBranch(operand, body);
    if (didReturn) break;
  }
  if (!isNumber(subject)) setCursor(undefined);
  return value;
}

function prepareLoop(code: Code): Run {
  const [subject, body] = [code.operand(), code.laterOperand()];
  return () => {
    const over = subject.take();
    if (typeof over !== "function") return loopOver(asLoopable(over), body);
    for (;;) {
      const value = runBranch(subject, over as Block);
      if (didReturn) return value;
    }
  };
}

function prepareEach(code: Code): Run {
  const [subject, body] = [code.operand(), code.laterOperand()];
  return () => loopOver(asList(subject.take()), body);
}

function prepareWhile(code: Code): Run {
  const [condition, body] = [code.operand(), code.laterOperand()];
  return () => {
    for (;;) {
      const holds = asBoolean(condition.take());
      const block = takeBranch(body);
      if (!holds) return undefined;
      const value = runBranch(body, block);
      if (didReturn) return value;
    }
  };
}

function prepareBlock(code: Code): Run {
  const token = codeTokens[code.at];
  // An eval that makes `{` has no block, and gives NOVALUE.
  if (token.block) code.end = token.close + 1;
  return () => token.block;
}

/** The returns are here as operands. As statements, `readTokens` knows them. */
export const CONTROL_FORMS: Record<string, Word["prepare"]> = {
  block: prepareBlock,
  shortBlock: prepareBlock,
  call: prepareCall,
  choose: (code) => prepareChoice(code, true),
  if: (code) => prepareChoice(code, false),
  select: prepareSelect,
  loop: prepareLoop,
  each: prepareEach,
  while: prepareWhile,
  return: (code) => code.operand().run,
  returnValue: (code) => code.operand().run,
  returnNone: (code) => {
    const { run } = code.operand();
    return () => void run();
  },
  returnTrue: (code) => {
    const { run } = code.operand();
    return () => {
      const value = run();
      return value === false ? undefined : value;
    };
  },
};
