// Runs text that is made at run time, and keeps what it has worked out for the next time.
import { BUILTINS } from "./builtins.js";
import { type Callable, callableFor, callables, unseenText } from "./calls.js";
import { plannedCode } from "./patterns.js";
import { isOneWord, scan } from "./scan.js";
import type { Spliced } from "./splice.js";
import { textStep } from "./steps.js";

const textCache = { callables: new Map<string, Callable>(), room: 0, misses: 0 };

const CACHE_BYTES = 1 << 22;

/** What an entry is reckoned to cost besides its text. */
const ENTRY_BYTES = 200;

/**
 * Most texts that a program makes run only once, and keeping those costs the garbage collector more than
 * scanning them did. So only one miss in this many is kept: a text that runs often soon gets its turn.
 */
const MISSES_PER_ENTRY = 17;

/** Looking a longer text up would make the engine join its pieces and hash it, for nothing. */
const LONGEST_BUILTIN = "continue".length;

function keep(text: string, callable: Callable): void {
  if (textCache.room <= 0) {
    textCache.callables.clear();
    textCache.room = CACHE_BYTES;
  }
  textCache.room -= text.length + ENTRY_BYTES;
  textCache.callables.set(text, callable);
}

function prepareText(text: string): Callable {
  const cached = textCache.callables.get(text);
  if (cached) return cached;
  const step = isOneWord(text) ? () => text : textStep(text, scan(text));
  const callable = { code: () => step([]), isBuiltin: false };
  if (textCache.misses++ % MISSES_PER_ENTRY === 0) keep(text, callable);
  return callable;
}

function prepareSpliced(value: Spliced): Callable {
  const isBuiltin = value.text.length <= LONGEST_BUILTIN && BUILTINS.has(value.text);
  const code = isBuiltin ? undefined : plannedCode(value);
  return code ? { code, isBuiltin } : callableFor(value.text);
}

export function enableFallback(): void {
  for (const [name, code] of BUILTINS) callables.set(name, { code, isBuiltin: true });
  unseenText.prepare = prepareText;
  unseenText.prepareSpliced = prepareSpliced;
}
