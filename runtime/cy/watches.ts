// Evaluates a debugger's expression in a program that is paused, and puts the interpreter back as it was.
import { Fault } from "../shared/fault.js";
import { captureOutput } from "../shared/output.js";
import { keepCallDepth } from "./call-depth.js";
import { keepInterpreter, readTokens } from "./control-forms.js";
import { loadTokens } from "./interpreter.js";
import { keepRandom } from "./numbers.js";
import { codeTokens, moveTo, position, readerPlaces } from "./reader.js";
import { keepContainers } from "./snapshot.js";
import { _, didReturn, enter, keepNamespace, returning, runOut, setCursor } from "./state.js";
import type { Dictionary, Value } from "./values.js";
import { keepWalks } from "./walks.js";

/** Its tokens are in the form that `loadTokens` takes. */
export interface Watch {
  text: string;
  texts: string[];
  extents: number[];
  /** It changes nothing and runs no block, so it is sure to end and has nothing to undo. */
  isQuiet: boolean;
}

export type Watched = { value: Value; written: string } | { error: string };

const WATCH_SECONDS = 3;

/** By text, the first token of each that has been loaded. A condition is evaluated over and over. */
const loadedWatches = new Map<string, number>();

/** Gives the value of the last statement. */
function readWatch({ text, texts, extents }: Watch): Value {
  const start = loadedWatches.get(text) ?? codeTokens.length;
  if (start === codeTokens.length) loadTokens(texts, extents, {});
  loadedWatches.set(text, start);
  let value: Value;
  for (let at = start; at < start + texts.length - 1; at = position) value = readTokens(at, "short");
  return value;
}

/** A compiled block does not poll for an interruption, but the engine can stop it. */
function withinTime(work: () => Value): Value {
  const vm = process.getBuiltinModule("vm");
  return vm.runInNewContext("work()", { work }, { timeout: 1000 * WATCH_SECONDS });
}

/** Only in a quiet expression is the token that is blamed sure to be its own. */
function watchFailure(error: NodeJS.ErrnoException, { text, isQuiet }: Watch): string {
  if (error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
    return `this did not end within ${WATCH_SECONDS} seconds, and was stopped`;
  if (/call stack/.test(error.message)) return "the calls are nested too deeply; does this recursion end?";
  const place = isQuiet ? readerPlaces().at(-1) : undefined;
  if (!place || !(error instanceof Fault)) return error.message;
  const [token, ...operands] = [place, ...place.operands].map(({ start, end }) => text.slice(start, end));
  return error.wording(token, operands);
}

/** What it has done to lists and maps is undone if it fails, or unless it `lasts`. */
export function evaluateWatch(watch: Watch, namespace: Dictionary, lasts: boolean): Watched {
  const [cursor, place, returned] = [_, position, didReturn];
  const always = [keepNamespace(), keepInterpreter(), keepCallDepth()];
  const undoers = watch.isQuiet ? [] : [keepContainers([namespace, cursor]), keepWalks(), keepRandom()];
  const endCapture = captureOutput();
  let outcome: Watched;
  try {
    enter(namespace);
    const value = watch.isQuiet ? readWatch(watch) : withinTime(() => readWatch(watch));
    outcome = { value, written: endCapture() };
  } catch (error) {
    outcome = { error: watchFailure(error as Error, watch) };
    endCapture();
  }
  for (const restore of lasts && "value" in outcome ? always : [...always, ...undoers]) restore();
  setCursor(cursor);
  moveTo(place);
  (returned ? returning : runOut)();
  return outcome;
}
