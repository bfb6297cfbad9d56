// The functions of a module: its blocks as JavaScript calls them, and JavaScript's functions as blocks.
import { type Callback, classOf, outsides, pair, refuse, toCy, toJavaScript } from "./crossing.js";
import { handOver, letPass, toException } from "./handover.js";
import { emptyMap, lookup, put, sortedKeys } from "./maps.js";
import { type Block, type Dictionary, isMap, type Value } from "./values.js";

/** The entries of a call's object, as values of CY. */
type Given = Record<string, Value>;

/** Calls a block with parameters if `given` fits them, and else through `callGenerally`. */
type Entry = (given: Given) => Value;

/** A block may have been compiled twice. Its general form takes any map, and stands for it outside. */
const generalForms = new Map<Value, Block>();
const directEntries = new Map<Block, Entry | undefined>();

let topLevel: Dictionary;

export function offer(block: Block, general: Block, entry?: Entry): undefined {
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

/** An object of safe integers, as most are, needs no copy. */
function admit(argument: unknown): Given {
  if (!argument || Object.getPrototypeOf(argument) !== Object.prototype) return copyOf(argument ?? {});
  for (const name in argument) if (!Number.isSafeInteger((argument as Given)[name])) return copyOf(argument);
  return argument as Given;
}

function copyOf(argument: unknown): Given {
  const map = /^(Object|Map)$/.test(classOf(argument)) ? toCy(argument, "") : undefined;
  if (!isMap(map)) refuse(argument, "the argument", "an object of names");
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
  const entry = directEntries.get(block) ?? ((given: Given): Value => callGenerally(block, given));
  return outsides.get(block) ?? pair(block, (argument: unknown) => callInside(entry, admit(argument)));
}

/** `path` is where the function stood as it came in. */
export function blockFor(callback: Callback, path: string): Block {
  const block: Block = (namespace) => {
    const names = toJavaScript(namespace);
    const handBack = handOver?.();
    try {
      return toCy(callback(names), `${path}()`);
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
