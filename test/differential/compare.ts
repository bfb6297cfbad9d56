// Compiles a case, runs it in this process, which is far quicker than starting node, and compares.
import { runInThisContext } from "node:vm";
import type { AssembleOptions } from "../../src/codegen/js/assemble.js";
import { MemoryHost } from "../../src/embed/memory-host.js";
import { languageFor } from "../../src/languages/registry.js";
import { compileAs } from "../../src/pipeline.js";
import { type Case, FILENAME } from "./reference/index.js";

export type Way = [name: string, options: AssembleOptions];

const bytes = (text: string): Buffer => Buffer.from(text, "latin1");

/** Throws if the program does not compile. */
export function codeOf({ source, program }: Case, [, options]: Way): string {
  const settings = {
    ...options,
    lang: program.dialect,
    filename: FILENAME,
    embedded: true,
    sourceMap: "none",
  } as const;
  const { code, diagnostics } = compileAs(languageFor(settings), bytes(source), settings);
  if (code === undefined) throw new Error(diagnostics.map(({ message }) => message).join("; "));
  return code;
}

const HOST = Symbol.for("cy2js.differential.host");

/** A miscompiled loop may never end, and only a script that vm starts can be stopped. */
function runWithin(milliseconds: number, code: string, { program, stdout }: Case) {
  const written = { stdout: "", stderr: "" };
  const host = new MemoryHost({
    args: program.args.map((text) => bytes(text).toString()),
    input: bytes(program.input),
    files: Object.fromEntries(Object.entries(program.files).map(([name, text]) => [name, bytes(text)])),
    output(stream, more) {
      written[stream] += more;
      if (written[stream].length > stdout.length + 1e6) throw new Error("far too much output");
    },
  });
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(globalThis, { [HOST]: host });
  try {
    const script = `((host) => {${code}\n})(globalThis[Symbol.for("${HOST.description}")])`;
    runInThisContext(script, { filename: "prog.js", timeout: milliseconds });
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
  const files = host.allFiles().map(([name, content]) => [name, Buffer.from(content).toString("latin1")]);
  return { ...written, exitCode: host.status, files: Object.fromEntries(files) };
}

/** A run takes a few milliseconds. Only time on the processor counts against it, as the machine may be busy. */
function outcomeOf(code: string, expected: Case): ReturnType<typeof runWithin> {
  for (let milliseconds = 1000; ; milliseconds *= 2) {
    const before = process.cpuUsage();
    try {
      return runWithin(milliseconds, code, expected);
    } catch (error) {
      const isLate = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      if (!isLate || process.cpuUsage(before).user > 500_000) throw error;
    }
  }
}

export function firstDifference(expected: string, found: string): string {
  const [wanted, got] = [expected.split("\n"), found.split("\n")];
  const at = got.findIndex((line, index) => line !== wanted[index] || index === got.length - 1);
  return `line ${at + 1} is ${JSON.stringify(got[at])}, not ${JSON.stringify(wanted[at])}`;
}

/** What the compiled program does wrong, in words that start with the symptom and a colon. */
export function disagreement(expected: Case, way: Way): string | undefined {
  let stage = "the compiler throws";
  let found: ReturnType<typeof outcomeOf>;
  try {
    const code = codeOf(expected, way);
    stage = "the code does not run";
    found = outcomeOf(code, expected);
  } catch (error) {
    return `${stage}: ${`${(error as Error).stack}`.split("\n").slice(0, 6).join("\n").slice(0, 900)}`;
  }
  const { stdout, stderr, files, errorLines } = expected;
  const report = found.stderr.slice(stderr.length);
  const [headline] = report.split("\n");
  if (report.includes("internal error")) return `an internal error: ${headline}`;
  if (found.exitCode !== 0 && errorLines.length === 0) return `it fails: ${headline}`;
  if (found.stdout !== stdout) return `wrong output: ${firstDifference(stdout, found.stdout)}\n${headline}`;
  if (!found.stderr.startsWith(stderr) || (errorLines.length === 0 && report !== ""))
    return `wrong standard error: ${firstDifference(stderr, found.stderr)}`;
  const names = new Set([...Object.keys(files), ...Object.keys(found.files)]);
  for (const name of names) if (files[name] !== found.files[name]) return `a wrong file: ${name}`;
  if (errorLines.length === 0) return undefined;
  if (found.exitCode !== 1) return `it does not fail: there is an error on line ${errorLines.join(" or ")}`;
  // The wording of an error is free.
  const line = Number(/^prog\.cy:(\d+):\d+: /.exec(report)?.[1]);
  return errorLines.includes(line)
    ? undefined
    : `a wrong place: not line ${errorLines.join(" or ")}, but ${headline}`;
}
