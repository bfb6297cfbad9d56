// The main thread's stack ends near 10,000 calls and cannot be enlarged safely from inside, so a program
// that may recurse loads itself again in a worker, whose stack can have any size.
import { encodeUtf8 } from "./bytes.js";
import { hostExitCode, hostWrite } from "./host.js";
import { start, withFrames } from "./report.js";
import { framesOf, type ProgramInfo } from "./trace.js";

/** A debugger or a profiler watches the main thread, so the program stays there for it. */
export function isWatched(): boolean {
  if (process.execArgv.some((flag) => /^--(inspect|cpu-prof)/.test(flag))) return true;
  return /--(inspect|cpu-prof|require)/.test(process.env.NODE_OPTIONS ?? "") && hasInspector();
}

function hasInspector(): boolean {
  return Boolean(process.features.inspector && process.getBuiltinModule("inspector").url());
}

/** Undefined if the program was piped into node. */
function ownFile(program: ProgramInfo): string | URL | undefined {
  const name = withFrames(() => framesOf(program.anchor()))[0]?.file ?? "";
  if (name.startsWith("data:")) return new URL(name);
  const file = name.startsWith("file:") ? new URL(name) : name;
  return process.getBuiltinModule("fs").existsSync(file) ? file : undefined;
}

/** The file that a worker would load, or undefined if the program must stay on this thread. */
export function deepenableFile(program: ProgramInfo): string | URL | undefined {
  return process.getBuiltinModule("worker_threads").isMainThread && !isWatched()
    ? ownFile(program)
    : undefined;
}

/** Says why the stack is short, for a program that overflows it and cannot move to a worker. */
export function shortStackHint(): string {
  if (!process.getBuiltinModule("worker_threads").isMainThread) return "";
  return isWatched()
    ? "  hint: under a debugger or a profiler the stack holds only about 10,000 calls; node's --stack-size raises that\n"
    : "  hint: piped into node, a program has a stack of only about 10,000 calls; run it from a file\n";
}

/** Calls `startWorker` with the largest stack that it is granted: a small machine refuses gigabytes. */
export function withLargestStack<T>(stackSizeMb: number, startWorker: (stackSizeMb: number) => T): T {
  try {
    return startWorker(stackSizeMb);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_INIT_FAILED" || stackSizeMb < 16) throw error;
    // Large steps mostly leave room for the heap too.
    return withLargestStack(stackSizeMb >> 2, startWorker);
  }
}

export function startDeep(main: () => void, program: ProgramInfo, stackSizeMb: number): void {
  const { Worker } = process.getBuiltinModule("worker_threads");
  const file = deepenableFile(program);
  if (!file) {
    start(main, program, shortStackHint());
    return;
  }
  // Without stdout and stderr, Node would pipe the worker to process.stdout and make it non-blocking.
  const options = { argv: process.argv.slice(2), stdout: true, stderr: true };
  const report = (error: NodeJS.ErrnoException): void => {
    const reason = /^ERR_WORKER_(OUT_OF_MEMORY|INIT_FAILED)$/.test(error.code ?? "")
      ? "out of memory"
      : error.message;
    hostWrite(2, encodeUtf8(`${program.files[0][0]}: ${reason}\n`));
    hostExitCode(1);
  };
  try {
    withLargestStack(stackSizeMb, (granted) => {
      // Each garbage collection walks the whole stack, so a large stack needs them to be rare.
      const resourceLimits = { stackSizeMb: granted, maxYoungGenerationSizeMb: 768 };
      new Worker(file, { ...options, resourceLimits }).on("error", report).on("exit", hostExitCode);
    });
  } catch (error) {
    report(error as Error);
  }
}
