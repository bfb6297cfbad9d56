// The interpreter's commands that run blocks, and the loop that reads a block's statements.
import { beginCall, endCall, forgetCalls } from "./call-depth.js";
import { asBlock, asBoolean, asCondition, asList, asLoopable, asMap } from "./checks.js";
import { cursorValues } from "./mixed.js";
import { codeTokens, Reader, readers, type Word } from "./reader.js";
import { __, didReturn, enter, returning, runOut, setCursor } from "./state.js";
import { type Block, type Dictionary, type Integer, isNumber, type List, type Value } from "./values.js";
import { takeOperand, takeWord } from "./vocabulary.js";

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
  readers.length = 0;
  forgetCalls();
}

/** Where the last reading stopped, unless it returned. */
export let stoppedAt = 0;

/** Reads from `start` to the end of the block, or to a statement that starts at one of `stops`. */
export function readTokens(start: number, reading: Reading, stops?: number[]): Value {
  const reader = new Reader(start);
  let value: Value;
  let returned = false;
  readers.push(reader);
  supervisor.poll?.();
  while (!returned && reader.peek().name !== "blockEnd" && !stops?.includes(reader.at)) {
    const at = reader.at;
    const { name } = reader.peek();
    value = takeWord(reader, at).evaluate(reader, at);
    if (reading === "pairs") {
      reader.blame(codeTokens[at].opener, at);
      returned = asBoolean(value);
      const branch = takeBranch(reader, at);
      if (returned) value = runBranch(branch);
    } else returned = reading === "short" || returnsWith(name, value, reader);
  }
  readers.pop();
  stoppedAt = reader.at;
  return returned ? returning(value) : runOut();
}

/** Whether a statement that starts with the command `name` and has this value is a return. */
function returnsWith(name: string, value: Value, reader: Reader): boolean {
  if (name === "returnNone") return reader.sawNone;
  return name === "return" || ((name === "returnValue" || name === "returnTrue") && value !== undefined);
}

function takeBranch(reader: Reader, owner: number): KnownBlock | undefined {
  if (reader.peek().name !== "nothing") return asBlock(takeOperand(reader, owner));
  reader.at++;
  return undefined;
}

function runBranch(branch: KnownBlock | undefined): Value {
  if (branch) return branch(__, true);
  supervisor.poll?.();
  return runOut();
}

/** For a block that has been within the interpreter's reach. */
export function interpretSelect(block: KnownBlock): Value {
  return readTokens((block.opener as number) + 1, "pairs");
}

function interpretCall(reader: Reader, at: number): Value {
  const block: KnownBlock = asBlock(takeOperand(reader, at));
  const inner = asMap(takeOperand(reader, at));
  const outer = __;
  beginCall();
  enter(inner);
  const value = block.reading ? readTokens((block.opener as number) + 1, block.reading) : block(inner, true);
  if (inner !== outer) enter(outer);
  endCall();
  return value;
}

function chooseBranch(reader: Reader, at: number, condition: boolean): KnownBlock | undefined {
  const then = takeBranch(reader, at);
  const otherwise = takeBranch(reader, at);
  return condition ? then : otherwise;
}

function interpretChoose(reader: Reader, at: number): Value {
  const subject = takeOperand(reader, at);
  if (typeof subject === "function") return interpretSelect(subject as Block);
  const branch = chooseBranch(reader, at, asCondition(subject));
  return branch?.reading ? readTokens((branch.opener as number) + 1, branch.reading) : runBranch(branch);
}

function loopOver(reader: Reader, at: number, subject: Integer | List | Dictionary): Value {
  const body = takeBranch(reader, at);
  let value: Value;
  for (const element of cursorValues(subject)) {
    setCursor(element);
    value = runBranch(body);
    if (didReturn) break;
  }
  if (!isNumber(subject)) setCursor(undefined);
  return value;
}

function interpretLoop(reader: Reader, at: number): Value {
  const subject = takeOperand(reader, at);
  if (typeof subject !== "function") return loopOver(reader, at, asLoopable(subject));
  for (;;) {
    const value = runBranch(subject as Block);
    if (didReturn) return value;
  }
}

function interpretWhile(reader: Reader, at: number): Value {
  for (const first = reader.at; ; reader.at = first) {
    const condition = asBoolean(takeOperand(reader, at));
    const body = takeBranch(reader, at);
    if (!condition) return undefined;
    const value = runBranch(body);
    if (didReturn) return value;
  }
}

function interpretBlock(reader: Reader, at: number): Value {
  const { block, close } = codeTokens[at];
  // An eval that makes `{` has no block, and gives NOVALUE.
  if (block) reader.at = close + 1;
  return block;
}

export const CONTROL_FORMS: Record<string, Word["evaluate"]> = {
  block: interpretBlock,
  shortBlock: interpretBlock,
  call: interpretCall,
  choose: interpretChoose,
  if: (reader, at) => runBranch(chooseBranch(reader, at, asBoolean(takeOperand(reader, at)))),
  select: (reader, at) => interpretSelect(asBlock(takeOperand(reader, at))),
  loop: interpretLoop,
  each: (reader, at) => loopOver(reader, at, asList(takeOperand(reader, at))),
  while: interpretWhile,
  return: takeOperand,
  returnValue: takeOperand,
  returnNone: (reader, at) => {
    reader.sawNone = takeOperand(reader, at) === undefined;
    return undefined;
  },
  returnTrue: (reader, at) => {
    const value = takeOperand(reader, at);
    return value === false ? undefined : value;
  },
};
