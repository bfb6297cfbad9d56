// Runs compiled programs in this process, which is far quicker than starting node.
import { runInThisContext } from "node:vm";
import type { Surroundings } from "../../src/api.js";
import type { AssembleOptions } from "../../src/codegen/js/assemble.js";
import { MemoryHost } from "../../src/embed/memory-host.js";
import { languageFor } from "../../src/languages/registry.js";
import { compileAs } from "../../src/pipeline.js";

/** Its texts have one byte in each code unit. */
export interface Outcome {
  stdout: string;
  stderr: string;
  exitCode: number;
  files: Record<string, string>;
}

/** The code for a program that must compile. */
export function embeddedCode(source: string | Uint8Array, options: AssembleOptions): string {
  const settings = { ...options, embedded: true, sourceMap: "none" } as const;
  const { code, diagnostics } = compileAs(languageFor(settings), source, settings);
  if (code === undefined)
    throw new Error(`does not compile: ${diagnostics.map(({ message }) => message).join("; ")}`);
  return code;
}

const HOST = Symbol.for("cy2js.test.host");
const LONGEST_OUTPUT = 10_000_000;

/** A miscompiled loop may never end, and only a script that vm starts can be stopped. */
function runWithin(timeout: number, code: string, surroundings: Surroundings): Outcome {
  const written = { stdout: "", stderr: "" };
  const host = new MemoryHost({
    ...surroundings,
    output(stream, more) {
      written[stream] += more;
      if (written[stream].length > LONGEST_OUTPUT) throw new Error("far too much output");
    },
  });
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(globalThis, { [HOST]: host });
  try {
    const script = `((host) => {${code}\n})(globalThis[Symbol.for("${HOST.description}")])`;
    runInThisContext(script, { filename: "prog.js", timeout });
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
  const files = host.allFiles().map(([name, content]) => [name, Buffer.from(content).toString("latin1")]);
  return { ...written, exitCode: host.status, files: Object.fromEntries(files) };
}

/** Throws after `milliseconds`. Only time on the processor counts, as the machine may be busy. */
export function runEmbedded(code: string, surroundings: Surroundings, milliseconds: number): Outcome {
  for (let timeout = 2 * milliseconds; ; timeout *= 2) {
    const before = process.cpuUsage();
    try {
      return runWithin(timeout, code, surroundings);
    } catch (error) {
      const isLate = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      if (!isLate || process.cpuUsage(before).user > 1000 * milliseconds) throw error;
    }
  }
}
