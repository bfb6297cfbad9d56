// Calls: of maps, of values whose kind is not known, and the tail calls of export blocks.
import { fail, inTicks } from "../shared/fault.js";
import { context, restoreContext } from "./frames.js";
import { valueAt } from "./maps.js";
import { mention } from "./show.js";
import { type Callable, type FytMap, isMap, kindOf, Sym, type Value } from "./values.js";

export function unbound(meant?: string): never {
  const hint = meant ? `; did you mean \`${meant}\`?` : "";
  fail((name) => `${inTicks(name, "a name")} has no value here, in a caller or in the global frame${hint}`);
}

function notCallable(callee: Value): never {
  fail(
    (_call, [text]) =>
      `${inTicks(text, "the callee")} is ${kindOf(callee)}; only a block, a builtin or a map can be called`,
  );
}

export function asMap(callee: Value): FytMap {
  return isMap(callee) ? callee : notCallable(callee);
}

function missingKey(key: Value): never {
  fail((_call, [text]) => `${inTicks(text, "the map")} has no key ${mention(key)}`);
}

export function lookUp(map: Value, key: Value): Value {
  return valueAt(asMap(map), key) ?? missingKey(key);
}

/** Checks a callee before its `count` arguments are evaluated. */
export function callable(callee: Value, count: number): Callable {
  return typeof callee === "function" ? callee : mapAsCallable(asMap(callee), count);
}

function mapAsCallable(map: FytMap, count: number): Callable {
  if (count !== 1)
    fail((_call, [text]) => `${inTicks(text, "the callee")} is a map, which takes one key, not ${count}`);
  return (key) => lookUp(map, key);
}

/** What a name with no value means as the only argument of `callee`. */
export function bareName(callee: Value, name: string): Sym {
  return isMap(callee) ? new Sym(name) : unbound();
}

export function argument(args: Value[], index: number): Value {
  return (
    args[index] ?? fail(`this needs argument ${index + 1}, but the block was called with ${args.length}`)
  );
}

/** The value for one item of a pattern. */
export function unpack(map: FytMap, key: Value): Value {
  return valueAt(map, key) ?? fail(`the pattern needs the key ${mention(key)}, which the map lacks`);
}

export function unpackable(value: Value): FytMap {
  return isMap(value) ? value : fail(`a pattern takes a map apart, but this is ${kindOf(value)}`);
}

export function exported(block: Callable): Callable {
  block.isExport = true;
  return block;
}

let nextBlock: Callable;

let nextContext: Value | undefined;

let nextArguments: Value[];

/** The last statement of an export block. Leaves a call of another one to `resume`, lower on the stack. */
export function tailCall(callee: Callable, given: Value | undefined, args: Value[]): Value | undefined {
  if (!callee.isExport) return callee.apply(given, args);
  nextBlock = callee;
  nextContext = given;
  nextArguments = args;
  return undefined;
}

export function resume(): Value {
  for (;;) {
    const result = nextBlock.apply(nextContext, nextArguments);
    if (result !== undefined) return result;
  }
}

/** Calls what may be an export block that changes `$`. */
export function keepingContext(callee: Callable, given: Value | undefined, args: Value[]): Value {
  const { value, owner } = context;
  const result = callee.apply(given, args) ?? resume();
  restoreContext(value, owner);
  return result;
}
