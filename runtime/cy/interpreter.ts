// The fallback interpreter, as compiled code sees it. It runs the statements whose grouping depends on
// a value, and hands back as soon as it stands at a compiled statement again.

import { fallback } from "../shared/trace.js";
import { CONTROL_FORMS, type KnownBlock, readTokens } from "./control-forms.js";
import { DATA_FORMS } from "./data-forms.js";
import { codeTokens, type Operand, position, readerPlaces, type Word } from "./reader.js";
import { didReturn, within } from "./state.js";
import type { Block, Value } from "./values.js";
import { commandWords, type PlainCommand, plainWord, wordFor } from "./vocabulary.js";

/** Takes a dialect's commands by spelling: a plain one as its function, any other as its name and arity. */
export function loadCommands(commands: Record<string, PlainCommand | [string, number]>): void {
  for (const [spelling, command] of Object.entries(commands)) {
    if (Array.isArray(command)) {
      const [name, arity] = command;
      commandWords.set(spelling, { name, arity, prepare: DATA_FORMS[name] ?? CONTROL_FORMS[name] });
    } else {
      commandWords.set(spelling, plainWord(command));
    }
  }
  // A minifier changes the name, and a source map changes it back.
  fallback.entry = [readTokens.name, "readTokens"];
  fallback.places = readerPlaces;
}

function interpretedBlock(opener: number, word: Word): Block {
  const reading = word.name === "shortBlock" ? "short" : "statements";
  const block: KnownBlock = (namespace, lasts) =>
    lasts ? readTokens(opener + 1, reading) : within(namespace, block);
  block.opener = opener;
  block.reading = reading;
  return block;
}

/**
 * Appends tokens, which end with a `}`. `texts` are as eval would take them, `extents` has the start and the
 * size of each in the source, and `names` has the names of blocks by their place in `texts`.
 */
export function loadTokens(texts: string[], extents: number[], names: Record<number, string>): void {
  const open = [{ at: codeTokens.length, within: "" }];
  const words = new Map<string, Word>();
  const operands: Operand[] = [];
  texts.forEach((text, i) => {
    const word = words.get(text) ?? (wordFor(text) as Word);
    words.set(text, word);
    const { at: opener, within } = open[open.length - 1];
    const [at, start, end] = [codeTokens.length, extents[2 * i], extents[2 * i] + extents[2 * i + 1]];
    const opens = word.name === "block" || word.name === "shortBlock";
    codeTokens.push({
      at,
      operands,
      word,
      start,
      end,
      within,
      opener,
      close: at,
      block: opens ? interpretedBlock(at, word) : undefined,
      code: undefined,
      pair: undefined,
    });
    if (opens) open.push({ at, within: names[i] ?? within });
    else if (word.name === "blockEnd" && open.length > 1) codeTokens[open.pop()?.at ?? at].close = at;
  });
}

/** Takes compiled blocks by the index of their `{`. */
export function loadBlocks(blocks: Record<number, KnownBlock>): void {
  for (const [opener, block] of Object.entries(blocks)) {
    block.opener = Number(opener);
    codeTokens[block.opener].block = block;
  }
}

/** The value of the return that the last `interpret` ended with. */
export let interpreted: Value;

/** Runs statements from the token `start` on. Gives the token that it stopped at, or -1 after a return. */
export function interpret(start: number, ...stops: number[]): number {
  interpreted = readTokens(start, "statements", stops);
  return didReturn ? -1 : position;
}

export function interpretValue(start: number): Value {
  return readTokens(start, "short");
}

export function interpretPairs(start: number): Value {
  return readTokens(start, "pairs");
}
