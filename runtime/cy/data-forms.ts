// The interpreter's commands that build and store values.

import { fail } from "../shared/fault.js";
import { asBoolean, asList, asMap, asString, cursor } from "./checks.js";
import { fillFormat } from "./formats.js";
import { emptyMap, hasKey, lookup, put, putNew } from "./maps.js";
import { asTarget } from "./mixed.js";
import { follow, keyOfStep, reworded } from "./paths.js";
import {
  blame,
  type Code,
  codeAt,
  codeTokens,
  isBlockEnd,
  lackOperand,
  moveTo,
  Operand,
  position,
  type Run,
  resolved,
  runCode,
  UNSURE,
  type Word,
} from "./reader.js";
import { _, __, enter, setCursor } from "./state.js";
import type { Dictionary, List, Value } from "./values.js";
import { plainName, prepareEval } from "./vocabulary.js";
import { liveElements } from "./walks.js";
import { needsSymbol, neverClosed, strayCloser } from "./wordings.js";

/** Prepares `=` or `=^`. `store` is given the map and the key, and evaluates the value itself. */
function prepareStore(code: Code, store: (map: Dictionary, key: string, value: Run) => Value): Run {
  if (isBlockEnd(code.end)) return () => lackOperand(code.at);
  const { symbol = "", steps = [] } = codeTokens[code.end].word;
  const last = steps.at(-1);
  // The target is one token, which is not evaluated.
  const target = new Operand(code.at, UNSURE);
  [target.start, target.end] = [code.end, ++code.end];
  if (!last) {
    code.end = UNSURE;
    return () => {
      blame(target);
      return fail(needsSymbol, 0);
    };
  }
  const { run } = code.operand();
  const name = plainName(symbol, steps);
  if (name !== undefined) return () => store(__, name, run);
  return () => {
    blame(target);
    const container = follow(symbol, steps, steps.length - 1, __);
    const step = keyOfStep(last, __);
    let map: Dictionary | undefined;
    let key: string;
    try {
      map = asTarget(container);
      key = asString(step);
    } catch (error) {
      throw reworded(error, [map ? last.key : symbol.slice(0, steps.at(-2)?.end ?? 1)]);
    }
    return store(map, key, run);
  };
}

function declareIn(map: Dictionary, key: string, value: Run): undefined {
  put(map, key, value());
}

function swapIn(map: Dictionary, key: string, value: Run): Value {
  if (!hasKey(map, key)) return declareIn(map, key, value);
  setCursor(lookup(map, key));
  const fresh = value();
  setCursor(undefined);
  const old = lookup(map, key);
  put(map, key, fresh);
  return old;
}

/** The next element or key, or the bracket that ends them, which an eval may make too. */
function nextItem(opener: Code): Code {
  if (!isBlockEnd(position)) return resolved(codeAt(position));
  blame(codeTokens[opener.at]);
  return fail(neverClosed);
}

function prepareList(code: Code): Run {
  const start = code.end;
  code.end = UNSURE;
  return () => {
    const list: List = [];
    moveTo(start);
    for (let item = nextItem(code); ; item = nextItem(code)) {
      if (item.name === "listEnd") {
        moveTo(item.end);
        return list;
      }
      list.push(runCode(item));
    }
  };
}

/** Adds the entries from `position` on, whose keys may be computed or repeated. `entry` has their two operands. */
function completeMap(map: Dictionary, entry: Code, key: Operand, value: Operand): Dictionary {
  for (;;) {
    const start = position;
    const { symbol } = codeTokens[start].word;
    const item = nextItem(entry);
    if (symbol !== undefined || item.name === "mapEnd") moveTo(item.end);
    if (item.name === "mapEnd") return map;
    const given = symbol ?? runCode(item);
    key.start = start;
    blame(key);
    const name = asString(given);
    const stored = value.run();
    key.start = start;
    blame(entry);
    putNew(map, name, stored);
  }
}

/** Mostly all keys are names, which are known to differ. */
function prepareMap(code: Code): Run {
  const known = new Map<string, Run>();
  while (code.end !== UNSURE) {
    const { symbol } = codeTokens[code.end].word;
    if (symbol === undefined || known.has(symbol)) break;
    const value = new Operand(code.at, code.end + 1, code.depth + 1);
    known.set(symbol, value.run);
    code.end = value.end;
  }
  const [keys, values, rest] = [[...known.keys()], [...known.values()], code.end];
  const start = (): Dictionary => {
    const map = emptyMap();
    for (let at = 0; at < keys.length; at++) put(map, keys[at], values[at]());
    return map;
  };
  if (rest !== UNSURE && codeTokens[rest].word.name === "mapEnd") {
    code.end++;
    return start;
  }
  const [key, value] = [code.laterOperand(), code.laterOperand()];
  return () => {
    const map = start();
    if (rest !== UNSURE) moveTo(rest);
    return completeMap(map, code, key, value);
  };
}

/** Steps over an operand. Only classic CY needs this, and all of its arities are fixed. */
function skipOperand(owner: number): void {
  const at = position;
  if (isBlockEnd(at)) lackOperand(owner);
  const { word, close } = codeTokens[at];
  const { name, arity = 0 } = word;
  moveTo(close + 1);
  if (name === "list" || name === "map") {
    while (codeTokens[position].word.name !== `${name}End`) skipOperand(at);
    moveTo(position + 1);
  } else if (name === "listEnd" || name === "mapEnd") codeAt(at).run();
  else for (let left = arity; left > 0; left--) skipOperand(at);
}

function prepareComprehension(code: Code, filters: boolean): Run {
  const [subject, each] = [code.operand(), code.laterOperand()];
  return () => {
    const list = asList(subject.take());
    const first = position;
    const result: List = [];
    for (const element of liveElements(list)) {
      setCursor(element);
      moveTo(first);
      const value = each.take();
      if (!filters || asBoolean(value)) result.push(filters ? element : value);
    }
    if (position === first) skipOperand(code.at);
    setCursor(undefined);
    return result;
  };
}

function prepareCloser(code: Code): Run {
  return () => {
    blame(code);
    return fail(strayCloser);
  };
}

export const DATA_FORMS: Record<string, Word["prepare"]> = {
  declare: (code) => prepareStore(code, declareIn),
  swap: (code) => prepareStore(code, swapIn),
  enter: (code) => {
    const map = code.operand();
    return () => enter(asMap(map.take()));
  },
  namespace: () => () => __,
  cursor: (code) => () => {
    if (_ === undefined) blame(code);
    return cursor(_);
  },
  nothing: () => () => undefined,
  list: prepareList,
  map: prepareMap,
  listEnd: prepareCloser,
  mapEnd: prepareCloser,
  blockEnd: prepareCloser,
  collect: (code) => prepareComprehension(code, false),
  filter: (code) => prepareComprehension(code, true),
  format: (code) => {
    const format = code.operand();
    return () => fillFormat(asString(format.take()), __);
  },
  eval: prepareEval,
};
