// Compiles a case, runs it, and compares what it does with what the reference did.
import type { AssembleOptions } from "../../src/codegen/js/assemble.js";
import { embeddedCode, type Outcome, runEmbedded } from "../support/in-process.js";
import { type Case, FILENAME } from "./reference/index.js";

export type Way = [name: string, options: AssembleOptions];

const bytes = (text: string): Buffer => Buffer.from(text, "latin1");

/** Throws if the program does not compile. */
export function codeOf({ source, program }: Case, [, options]: Way): string {
  return embeddedCode(bytes(source), { ...options, lang: program.dialect, filename: FILENAME });
}

function outcomeOf(code: string, { program: { args, input, files } }: Case): Outcome {
  const surroundings = {
    args: args.map((text) => bytes(text).toString()),
    input: bytes(input),
    files: Object.fromEntries(Object.entries(files).map(([name, text]) => [name, bytes(text)])),
  };
  // A run takes a few milliseconds.
  return runEmbedded(code, surroundings, 500);
}

export function firstDifference(expected: string, found: string): string {
  const [wanted, got] = [expected.split("\n"), found.split("\n")];
  const at = got.findIndex((line, index) => line !== wanted[index] || index === got.length - 1);
  return `line ${at + 1} is ${JSON.stringify(got[at])}, not ${JSON.stringify(wanted[at])}`;
}

/** What the compiled program does wrong, in words that start with the symptom and a colon. */
export function disagreement(expected: Case, way: Way): string | undefined {
  let stage = "the compiler throws";
  let found: Outcome;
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
