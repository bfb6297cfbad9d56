// The main thread's stack ends near 10,000 calls and cannot be enlarged safely from inside, so a program
// that may recurse moves to a worker, whose stack can have any size.
import { encodeUtf8 } from "./bytes.js";
import { start } from "./debugged.js";
import { isEntry, readEntry } from "./entry.js";
import { hostExitCode, hostWrite } from "./host.js";
import { hasDebugger, nodeOptions } from "./node-options.js";
import { isUnchanged } from "./seal.js";
import type { ProgramInfo } from "./trace.js";
import { spareMegabytes, withLargestStack } from "./worker.js";

/** Loading this takes milliseconds, and most programs never leave the main thread. */
function threads(): typeof import("node:worker_threads") {
  return process.getBuiltinModule("worker_threads");
}

/** Only in the worker that `startDeep` starts: the number of bytes of output that an earlier try has written. */
export const writtenEarlier: number | undefined = Reflect.get(globalThis, "cy2jsWritten");

/** Read at the start, as the file may be compiled anew while the program runs. */
const entryFile = writtenEarlier === undefined ? readEntry() : undefined;

/** Runs that text as Node would run the file. */
const WORKER_SCRIPT = `const { workerData: { file, text, written } } = process.getBuiltinModule("worker_threads");
const { compileFunction: load } = process.getBuiltinModule("vm");
globalThis.cy2jsWritten = written;
load(text, [], { filename: process.argv[1] = file })();`;

/** Why the program must stay on this thread, as a hint for when its stack overflows. Undefined if it need not. */
export function shortStackHint(program: ProgramInfo): string | undefined {
  if (!threads().isMainThread) return "";
  const short = "the stack holds only about 10,000 calls";
  // These watch the main thread alone.
  if (hasDebugger() || /--cpu.prof( |$)/.test(nodeOptions()))
    return `under a debugger or a profiler ${short}; node's --stack-size raises that`;
  if (!entryFile && isEntry()) return `piped into node, ${short}; run it from a file`;
  if (!entryFile || !isUnchanged(entryFile[1], program))
    return `${short} unless node runs the compiled file itself, unchanged`;
  if (spareMegabytes() < 16) return `under this ulimit -v ${short}`;
}

/** `written` is the number of bytes of output that an earlier try has written. */
export function startDeep(program: ProgramInfo, stackSizeMb: number, written = 0): void {
  const hint = shortStackHint(program);
  if (hint !== undefined) {
    start(program, () => hint);
    return;
  }
  const [file, text] = entryFile as [string, string];
  const workerData = { file, text, written };
  // Without stdout and stderr, Node would pipe the worker to process.stdout and make it non-blocking.
  const options = { eval: true, workerData, argv: process.argv.slice(2), stdout: true, stderr: true };
  const report = (error: NodeJS.ErrnoException): void => {
    const reason = /^ERR_WORKER_(OUT_OF_MEMORY|INIT_FAILED)$/.test(error.code ?? "")
      ? "out of memory"
      : error.message;
    hostExitCode(1);
    hostWrite(2, encodeUtf8(`${program.files[0][0]}: ${reason}\n`));
  };
  try {
    withLargestStack(stackSizeMb, (resourceLimits) =>
      new (threads().Worker)(WORKER_SCRIPT, { ...options, resourceLimits })
        .on("error", report)
        .on("exit", hostExitCode),
    );
  } catch (error) {
    report(error as Error);
  }
}
