// Standard output, counted to the byte so that start.ts can run a program again without repeating any.
import { flushOutput, output, toTerminal } from "../shared/output.js";
import { toText, type Value } from "./values.js";

/** Bytes that were echoed, that have left the buffer, and that an earlier run has already written. */
export const echoed = { total: 0, flushed: 0, earlier: 0 };

/** Less than makes the shared buffer flush by itself. */
const FLUSH_BYTES = 60000;

/** Overflows the stack now if it would otherwise do so in the middle of a write. */
function reserveStack(): void {
  Reflect.apply(() => {}, undefined, new Array(8192));
}

export function echo<T extends Value>(value: T): T {
  const text = toText(value);
  const total = echoed.total + text.length;
  const flushes = total - echoed.flushed > FLUSH_BYTES || (toTerminal && text.includes("\n"));
  if (flushes) reserveStack();
  output(echoed.total < echoed.earlier ? text.slice(echoed.earlier - echoed.total) : text);
  echoed.total = total;
  if (flushes) {
    flushOutput();
    echoed.flushed = total;
  }
  return value;
}
