// Compiles a program and runs it in this process, which is far quicker than starting node.
import { runInThisContext } from "node:vm";
import type { Host } from "../../runtime/shared/embedded-host.js";
import type { CompileOptions } from "../../src/api.js";
import { languageFor } from "../../src/languages/registry.js";
import { compileAs } from "../../src/pipeline.js";

export interface Outcome {
  stdout: string;
  stderr: string;
  exitCode: number;
  /** The line of the run-time error, if there was one. */
  line: number | undefined;
}

export function outcomeOf(source: string, options: CompileOptions): Outcome {
  const settings = { ...options, filename: "prog.cy", embedded: true, sourceMap: "none" } as const;
  const { code, diagnostics } = compileAs(languageFor(settings), source, settings);
  if (code === undefined)
    throw new Error(`does not compile: ${diagnostics.map((d) => d.message).join("; ")}`);

  const outcome: Outcome = { stdout: "", stderr: "", exitCode: 0, line: undefined };
  const host: Host = {
    write(fd, bytes) {
      outcome[fd === 1 ? "stdout" : "stderr"] += bytes;
    },
    read: () => "",
    open() {
      throw new Error("generated programs open no files");
    },
    close() {},
    fileSize: () => undefined,
    isTerminal: () => false,
    arguments: () => [],
    variable: () => undefined,
    exitCode(status) {
      outcome.exitCode = status;
    },
  };
  // A miscompiled loop may never end, and only a script that vm starts can be stopped.
  const handOver = Symbol.for("cy2js.differential.host");
  globalThis[handOver] = host;
  const script = `((host) => {${code}\n})(globalThis[Symbol.for("${handOver.description}")])`;
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    runInThisContext(script, { filename: "prog.js", timeout: 10_000 });
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
  const line = /^prog\.cy:(\d+):\d+: /.exec(outcome.stderr)?.[1];
  return { ...outcome, line: line === undefined ? undefined : Number(line) };
}
