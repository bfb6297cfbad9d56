// The functions of a module: its blocks as JavaScript calls them, and JavaScript's functions as blocks.
import {
  type Callback,
  classOf,
  isPlain,
  outsides,
  type Path,
  pair,
  refuse,
  toCy,
  toJavaScript,
} from "./crossing.js";
import { handOver, letPass, toException } from "./handover.js";
import { emptyMap, lookup, put, sortedKeys } from "./maps.js";
import type { Block, Dictionary, Value } from "./values.js";

/** The entries of a call's object, as values of CY. */
type Given = Record<string, Value>;

/** Calls a block with parameters if `given` fits them, and else through `callGenerally`. */
type Entry = (given: Given) => Value;

/** Whether an entry would read nothing but safe integers of an object, which then needs no copy. */
type Readiness = (names: Record<string, unknown>) => boolean;

/** A block may have been compiled twice. Its general form takes any map, and stands for it outside. */
const generalForms = new Map<Value, Block>();
const directEntries = new Map<Block, [Entry?, Readiness?]>();

let topLevel: Dictionary;

export function offer(block: Block, general: Block, ...entry: [Entry?, Readiness?]): undefined {
  generalForms.set(block, general);
  directEntries.set(general, entry);
}

/** Takes the namespace that the top level has ended in. */
export function publish(namespace: Dictionary, exports: Value[]): Value {
  topLevel = namespace;
  return exports;
}

function generalForm<T extends Value>(value: T): T | Block {
  return generalForms.get(value) ?? value;
}

export function callGenerally(block: Block, given: Given): Value {
  const namespace = emptyMap();
  for (const name of sortedKeys(topLevel)) put(namespace, name, generalForm(lookup(topLevel, name)));
  for (const name in given) put(namespace, name, given[name]);
  return block(namespace);
}

function copyOf(argument: unknown): Given {
  if (!/^(Object|Map)$/.test(classOf(argument))) refuse(argument, {}, "be an object of names");
  const map = toCy(argument) as Dictionary;
  return Object.fromEntries(sortedKeys(map).map((name) => [name, lookup(map, name)]));
}

/** Runs CY for JavaScript. */
export function callInside<Argument>(code: (argument: Argument) => Value, argument: Argument): unknown {
  const handBack = handOver?.();
  try {
    return toJavaScript(code(argument));
  } catch (error) {
    throw toException(error);
  } finally {
    handBack?.();
  }
}

export function functionFor(value: Block): object {
  const block = generalForm(value);
  const [entry = (given: Given): Value => callGenerally(block, given), isReady] =
    directEntries.get(block) ?? [];
  const call = (names: unknown): unknown =>
    callInside(entry, isPlain(names) && isReady?.(names) ? (names as Given) : copyOf(names ?? {}));
  return outsides.get(block) ?? pair(block, call);
}

/** `path` is where the function stood as it came in. */
export function blockFor(callback: Callback, path: Path): Block {
  const block: Block = (namespace) => {
    const names = toJavaScript(namespace);
    const handBack = handOver?.();
    try {
      return toCy(callback(names), path);
    } catch (error) {
      throw letPass(error);
    } finally {
      handBack?.();
    }
  };
  block.isForeign = true;
  pair(block, callback);
  return block;
}
