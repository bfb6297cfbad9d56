// The interpreter's view of the program: its tokens, and where each running block stands in them.

import { fail } from "../shared/fault.js";
import type { Extent, Place } from "../shared/trace.js";
import type { Block, Value } from "./values.js";
import { missingOperand } from "./wordings.js";
import type { PathStep } from "./words.js";

/** What a token means. */
export interface Word {
  /** A command's name in the command table, or "symbol" or "value". */
  name: string;
  /** Takes its operands from the reader. `at` is the token's index, or that of the eval that made it. */
  evaluate(reader: Reader, at: number): Value;
  arity?: number;
  symbol?: string;
  steps?: PathStep[];
}

export interface CodeToken extends Extent {
  word: Word;
  /** The name of the innermost named block around it. */
  within: string;
  /** The index of the `{` of the block that it is in. */
  opener: number;
  /** For `{`: the index of its `}`, and its value. */
  close: number;
  block: Block | undefined;
}

/** Every block, the program too, ends with a `}`. */
export const codeTokens: CodeToken[] = [];

export class Reader {
  /** The index of the next token. */
  declare at: number;
  /** The token that an error now belongs to, and where each of its operands starts, or -1. */
  declare blamed: number;
  declare first: number;
  declare second: number;
  declare third: number;
  /** Whether the operand of the last `:-` was NOVALUE, which its own value does not tell. */
  declare sawNone: boolean;

  constructor(at: number) {
    this.at = at;
    this.sawNone = false;
    this.blame(at);
  }

  blame(token: number, first = -1, second = -1, third = -1): void {
    this.blamed = token;
    this.first = first;
    this.second = second;
    this.third = third;
  }

  peek(): Word {
    return codeTokens[this.at].word;
  }
}

/** One for each running block, outermost first. An error leaves them in place, for its report. */
export const readers: Reader[] = [];

/** Steps over the next token, which the command at `owner` needs. */
export function takeToken(reader: Reader, owner: number): Word {
  const { word } = codeTokens[reader.at];
  if (word.name === "blockEnd") {
    reader.blame(owner);
    fail(missingOperand);
  }
  reader.at++;
  return word;
}

function placeOfReader(reader: Reader): Place {
  const { start, end, within } = codeTokens[reader.blamed];
  const starts = [reader.first, reader.second, reader.third].filter((at) => at >= 0);
  const operands = starts.map((at, i) => ({
    start: codeTokens[at].start,
    end: codeTokens[Math.max(at, (starts[i + 1] ?? reader.at) - 1)].end,
  }));
  return { file: 0, start, end, operands, within };
}

/** Whether `inner` reads a block that is written as an operand of the command that `outer` is at. */
function isInPlace(outer: Reader, inner: Reader): boolean {
  const { opener } = codeTokens[inner.at];
  return codeTokens[outer.blamed].word.name !== "call" && opener > outer.blamed && opener < outer.at;
}

/** Literal branches and loop bodies are not calls, so the chain leaves out the readers that wait for them. */
export function readerPlaces(): (Place | undefined)[] {
  return readers.slice(-50000).map((reader, index, all) => {
    const isShown = index === all.length - 1 || !isInPlace(reader, all[index + 1]);
    return isShown ? placeOfReader(reader) : undefined;
  });
}
