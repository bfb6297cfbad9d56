// The functions of a module: its blocks as JavaScript calls them, and JavaScript's functions as blocks.
import { cross, isPlain, type Path, pair, refuse, twins } from "./crossing.js";
import { handingOver, toException } from "./handover.js";
import { type Block, type Dictionary, isMap, type Value } from "./values.js";

export type Callback = (names?: unknown) => unknown;

/** Calls a block with parameters if the caller's entries fit them, and else through `callGenerally`. */
type Entry = (given: Dictionary) => Value;

/** Whether an entry would read nothing but safe integers of an object, which then needs no copy. */
type Readiness = (names: Dictionary) => boolean;

let topLevel: Dictionary;

/** Takes the namespace that the top level has ended in. */
export function publish(namespace: Dictionary, exports: Value[]): Value {
  topLevel = namespace;
  return exports;
}

/** A block may have been compiled twice. Both forms go out as one function, which comes back as the general one. */
export function offer(block: Block, ...general: Parameters<typeof functionFor>): void {
  twins.set(block, functionFor(...general));
}

export function callGenerally(block: Block, given: Dictionary): Value {
  const namespace = { ...topLevel, ...given };
  for (const name in namespace) {
    const value = namespace[name];
    if (value === null) delete namespace[name];
    else namespace[name] = (twins.get(twins.get(value as Block) as Callback) as Block) ?? value;
  }
  return block(namespace);
}

/** Gives the function through which JavaScript runs `block`. */
export function functionFor(
  block: Block,
  entry: Entry = (given) => callGenerally(block, given),
  isReady?: Readiness,
): object {
  const call = (argument?: Dictionary): unknown => {
    let given = argument as Dictionary;
    if (!isPlain(argument) || !isReady?.(given)) {
      given = cross(argument ?? {}, true) as Dictionary;
      if (!isMap(given)) refuse(argument, [], "be an object of names");
    }
    try {
      const value = entry(given);
      return typeof value === "number" ? value + 0 : cross(value);
    } catch (error) {
      throw toException(error as Error);
    }
  };
  return pair(block, handingOver(call, toException));
}

/** `path` is where the function stood as it came in. */
export function blockFor(callback: Callback, path: Path): object {
  const block: Block = handingOver((namespace: Dictionary) => {
    const names = cross(namespace);
    try {
      return cross(callback(names), true, path) as Value;
    } catch (error) {
      // It must pass through CY unchanged, so toException unpacks it.
      throw [error];
    }
  });
  block.isForeign = true;
  return pair(callback, block);
}
