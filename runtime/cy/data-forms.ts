// The interpreter's commands that build and store values.

import { fail } from "../shared/fault.js";
import { asBoolean, asList, asMap, asString, cursor } from "./checks.js";
import { fillFormat } from "./formats.js";
import { hasKey, lookup, put, putNew } from "./maps.js";
import { asTarget } from "./mixed.js";
import { follow, keyOfStep, reworded } from "./paths.js";
import { codeTokens, type Reader, takeToken, type Word } from "./reader.js";
import { _, __, enter, setCursor } from "./state.js";
import type { Dictionary, List, Value } from "./values.js";
import { takeOperand, takeWord } from "./vocabulary.js";
import { liveElements } from "./walks.js";
import { needsSymbol, neverClosed, strayCloser } from "./wordings.js";

/** The map and the key that `=` or `=^` stores under. */
function takeTarget(reader: Reader, at: number): [Dictionary, string] {
  const first = reader.at;
  const { symbol = "", steps = [] } = takeToken(reader, at);
  reader.blame(at, first);
  const last = steps.at(-1);
  if (!last) fail(needsSymbol, 0);
  const container = follow(symbol, steps, steps.length - 1, __);
  const key = keyOfStep(last, __);
  let culprit = symbol.slice(0, steps.at(-2)?.end ?? 1);
  try {
    const map = asTarget(container);
    culprit = last.key;
    return [map, asString(key)];
  } catch (error) {
    throw reworded(error, [culprit]);
  }
}

function interpretDeclare(reader: Reader, at: number): undefined {
  const [map, key] = takeTarget(reader, at);
  put(map, key, takeOperand(reader, at));
}

function interpretSwap(reader: Reader, at: number): Value {
  const [map, key] = takeTarget(reader, at);
  if (!hasKey(map, key)) return put(map, key, takeOperand(reader, at));
  setCursor(map[key]);
  const value = takeOperand(reader, at);
  setCursor(undefined);
  const old = lookup(map, key);
  put(map, key, value);
  return old;
}

function takeItem(reader: Reader, opener: number): Word {
  if (reader.peek().name !== "blockEnd") return takeWord(reader, opener);
  reader.blame(opener);
  return fail(neverClosed);
}

function interpretList(reader: Reader, at: number): List {
  for (const list: List = []; ; ) {
    const first = reader.at;
    const word = takeItem(reader, at);
    if (word.name === "listEnd") return list;
    list.push(word.evaluate(reader, first));
  }
}

function interpretMap(reader: Reader, at: number): Dictionary {
  for (const map: Dictionary = {}; ; ) {
    const first = reader.at;
    const { symbol } = reader.peek();
    const word = takeItem(reader, at);
    if (word.name === "mapEnd") return map;
    const given = symbol ?? word.evaluate(reader, first);
    reader.blame(at, first);
    const key = asString(given);
    const second = reader.at;
    const value = takeWord(reader, at).evaluate(reader, second);
    reader.blame(at, first, second);
    putNew(map, key, value);
  }
}

/** Steps over an operand. Only classic CY needs this, and all of its arities are fixed. */
function skipOperand(reader: Reader, owner: number): void {
  const at = reader.at;
  const { name, arity = 0 } = takeToken(reader, owner);
  if (name === "block") reader.at = codeTokens[at].close + 1;
  else if (name === "list" || name === "map") {
    while (reader.peek().name !== `${name}End`) skipOperand(reader, at);
    reader.at++;
  } else if (name === "listEnd" || name === "mapEnd") {
    reader.blame(at);
    fail(strayCloser);
  } else for (let left = arity; left > 0; left--) skipOperand(reader, at);
}

function comprehend(reader: Reader, at: number, filters: boolean): List {
  const list = asList(takeOperand(reader, at));
  const first = reader.at;
  const result: List = [];
  for (const element of liveElements(list)) {
    setCursor(element);
    reader.at = first;
    const value = takeOperand(reader, at);
    if (!filters || asBoolean(value)) result.push(filters ? element : value);
  }
  if (reader.at === first) skipOperand(reader, at);
  setCursor(undefined);
  return result;
}

function interpretCloser(reader: Reader, at: number): never {
  reader.blame(at);
  return fail(strayCloser);
}

export const DATA_FORMS: Record<string, Word["evaluate"]> = {
  declare: interpretDeclare,
  swap: interpretSwap,
  enter: (reader, at) => enter(asMap(takeOperand(reader, at))),
  namespace: () => __,
  cursor: (reader, at) => {
    reader.blame(at);
    return cursor(_);
  },
  nothing: () => undefined,
  list: interpretList,
  map: interpretMap,
  listEnd: interpretCloser,
  mapEnd: interpretCloser,
  blockEnd: interpretCloser,
  collect: (reader, at) => comprehend(reader, at, false),
  filter: (reader, at) => comprehend(reader, at, true),
  format: (reader, at) => fillFormat(asString(takeOperand(reader, at)), __),
};
