// Runs whole processes in turn, and measures them.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CY2JS = [process.execPath, join(ROOT, "dist/cli.js")];

/** NODE_* settings can double Node's start-up time. */
const ENV = { PATH: process.env.PATH };

export class BenchError extends Error {}

export interface Settings {
  only: RegExp;
  runs: number;
  /** Count CPU time, not wall time. */
  cpu: boolean;
  gnuTime: boolean;
  /** A folder for compiled programs and their output. */
  scratch: string;
}

export interface Measure {
  seconds: number;
  /** Peak resident memory; NaN without GNU time. */
  megabytes: number;
  output: Buffer;
}

export function hasGnuTime(): boolean {
  return spawnSync("time", ["-f", "%M", "true"], { env: ENV }).status === 0;
}

/** The command in an environment variable, split at spaces. */
export function commandIn(variable: string): string[] | undefined {
  return process.env[variable]?.match(/\S+/g) ?? undefined;
}

function measure(command: string[], { scratch, gnuTime, cpu }: Settings): Measure {
  const [input, output, usage] = ["input", "output", "usage"].map((name) => join(scratch, name));
  const [file, ...args] = gnuTime ? ["time", "-f", "%M %U %S", "-o", usage, ...command] : command;
  const stdio = [openSync(input, "r"), openSync(output, "w")];
  const start = performance.now();
  const { status, stderr, error } = spawnSync(file, args, { env: ENV, stdio: [...stdio, "pipe"] });
  const wall = (performance.now() - start) / 1000;
  for (const descriptor of stdio) closeSync(descriptor);
  if (status !== 0) throw new BenchError(`${command.join(" ")} failed\n${error?.message ?? stderr}`);
  const [kilobytes, user, system] = gnuTime
    ? readFileSync(usage, "utf8").split(" ").map(Number)
    : [Number.NaN];
  return { seconds: cpu ? user + system : wall, megabytes: kilobytes / 1024, output: readFileSync(output) };
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The medians of each command. They take turns, so that a slow spell of the machine falls on all. */
export function race(commands: string[][], settings: Settings, input = ""): Measure[] {
  writeFileSync(join(settings.scratch, "input"), input);
  const rounds = Array.from({ length: settings.runs }, () => commands.map((one) => measure(one, settings)));
  return commands.map((_, index) => ({
    seconds: median(rounds.map((round) => round[index].seconds)),
    megabytes: median(rounds.map((round) => round[index].megabytes)),
    output: rounds[0][index].output,
  }));
}

/** Compiles a file, and gives the command that runs it. */
export function compiled(source: string, settings: Settings): string[] {
  const target = join(settings.scratch, "compiled.js");
  race([[...CY2JS, source, "-o", target]], { ...settings, runs: 1 });
  return [process.execPath, target];
}

export function requireOutput(name: string, actual: Buffer, expected: Buffer, from: string): void {
  if (!actual.equals(expected)) throw new BenchError(`the output of ${name} differs from ${from}`);
}
