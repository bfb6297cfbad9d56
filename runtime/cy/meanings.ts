// What a compiled eval does with a word that only computes a value. Its guard asks for the word's meaning, and
// leaves the statement to the interpreter if there is none.
import { cursor } from "./checks.js";
import { add, mul, sub } from "./numbers.js";
import { follow } from "./paths.js";
import { codeTokens } from "./reader.js";
import { Recent } from "./remembering.js";
import { _ } from "./state.js";
import type { Dictionary, Value } from "./values.js";
import { type PlainCommand, plainName, wordFor } from "./vocabulary.js";

/** The usual words are data, as a call through a variable costs more than all the rest. */
interface Meaning {
  /** For a name, and for a literal. */
  name: string | undefined;
  value: Value;
  /** The place of a name among `firstNames`, or -1. */
  lane: number;
  /** The place of a command among `OPERATORS`, or -1. */
  operator: number;
  /** For all other words. Without operands, it takes the namespace. */
  run: PlainCommand | undefined;
}

const OPERATORS = ["==", "!=", "<", "<=", ">", ">=", "+", "-", "*"];

const LANES = 6;

/** As the engine's own copies, which it compares by address. */
const firstNames: string[] = [];

function laneOf(name: string): number {
  if (firstNames.length < LANES && !firstNames.includes(name)) firstNames.push(Object.keys({ [name]: 0 })[0]);
  return firstNames.indexOf(name);
}

function meaningOf(text: string, arity: number): Meaning | undefined {
  const word = wordFor(text);
  const { symbol, steps = [], value, command } = word ?? {};
  const name = symbol && plainName(symbol, steps);
  let run = command;
  if (symbol && !name) run = (namespace) => follow(symbol, steps, steps.length, namespace as Dictionary);
  else if (word?.name === "cursor") run = () => cursor(_);
  const fits = (run || name || word?.name === "value") && (word?.arity ?? 0) === arity;
  if (!fits) return undefined;
  const lane = name ? laneOf(name) : -1;
  return { name: firstNames[lane] ?? name, value, lane, operator: OPERATORS.indexOf(text), run };
}

/** Three for each token, as an eval may have one arity in a statement and another in a pair. */
const siteMeanings: Recent<Meaning | undefined>[] = [];

function startSite(slot: number): Recent<Meaning | undefined> {
  // A store far past its end would make the array a slow one.
  siteMeanings.length = 3 * codeTokens.length;
  siteMeanings[slot] = new Recent((text) => meaningOf(text, slot % 3));
  return siteMeanings[slot];
}

function meaningAt(slot: number, text: Value): Meaning | undefined {
  return typeof text === "string" ? (siteMeanings[slot] ?? startSite(slot)).get(text) : undefined;
}

/** `site` is the index of the eval's token. */
export function valueWord(text: Value, site: number): Meaning | undefined {
  return meaningAt(3 * site, text);
}

export function unaryWord(text: Value, site: number): Meaning | undefined {
  return meaningAt(3 * site + 1, text);
}

export function binaryWord(text: Value, site: number): Meaning | undefined {
  return meaningAt(3 * site + 2, text);
}

/** A computed key is read as fast as a literal one where it has always been the same, so these lines do differ. */
function readInLane(namespace: Dictionary, name: string, lane: number): Value {
  if (lane === 0) return namespace[name];
  if (lane === 1) return namespace[name];
  if (lane === 2) return namespace[name];
  if (lane === 3) return namespace[name];
  if (lane === 4) return namespace[name];
  if (lane === 5) return namespace[name];
  return namespace[name];
}

export function readWord({ name, value, lane, run }: Meaning, namespace: Dictionary): Value {
  if (name !== undefined) return readInLane(namespace, name, lane) ?? undefined;
  return run === undefined ? value : run(namespace);
}

export function applyWord({ operator, run }: Meaning, a: Value, b?: Value): Value {
  if (typeof a === "number" && typeof b === "number") {
    switch (operator) {
      case 0:
        return a === b;
      case 1:
        return a !== b;
      case 2:
        return a < b;
      case 3:
        return a <= b;
      case 4:
        return a > b;
      case 5:
        return a >= b;
      case 6:
        return add(a, b);
      case 7:
        return sub(a, b);
      case 8:
        return mul(a, b);
    }
  }
  return (run as PlainCommand)(a, b);
}
