// Between the prompt, on the main thread, and the worker that evaluates on a deep stack.
import type { MessagePort } from "node:worker_threads";
import type { Dialect } from "../../service/commands.js";
import type { EntryReading, Submission } from "../../service/entry.js";

export type { Submission };

export type ReplLanguage = Dialect | "fyt";

/** What the worker needs of a language. */
export interface Engine {
  /** Fails if Ctrl-C has been pressed. */
  poll(): void;
  keysOf(symbol: string): string[];
  /** Without `run`, the entry is unfinished or has an error. `run` may give a value that is still to be shown. */
  read(submission: Submission): Omit<EntryReading, "run"> & { run?: () => string | undefined };
}

export interface Setup {
  language: ReplLanguage;
  /** Shared, as a worker that is busy takes no messages: see INTERRUPTED and HAS_INPUT. */
  flags: Int32Array;
  /** Carries the lines that a program reads. */
  input: MessagePort;
}

export const INTERRUPTED = 0;
export const HAS_INPUT = 1;

export type Request = { evaluate: Submission } | { keysOf: string };

/** `closed` means that the reader of standard output has gone. */
export type Outcome = "done" | "failed" | "unfinished" | "closed";

/** Before its answer, the worker may ask for input. `prompt` is what the program has left on the line. */
export type Reply = { answer: Outcome | string[] } | { prompt: string };
