// `npm run bench`: times compiled programs beside hand-written JavaScript and the original interpreters.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { barChart } from "./bench/chart.js";
import { modulesSection } from "./bench/modules.js";
import { originalsSection } from "./bench/originals.js";
import { BenchError, hasGnuTime, type Settings } from "./bench/race.js";
import { startUpSection } from "./bench/start-up.js";
import { twinsSection } from "./bench/twins.js";

interface Options {
  only: RegExp;
  runs: number;
  cpu?: boolean;
  chart?: string;
}

const ENVIRONMENT = `
Environment, each a command to which the file and its arguments are added:
  CYVM                  the original CY interpreter; it is given -r first
  FYT, ISPISH, BOODEW   the original interpreters of those languages

Examples:
  npm run bench -- --only field/ --chart docs/speed.svg
  CYVM=../cylang/cyvm npm run bench -- --only fib --runs 9
  npm run bench -- --only start-up`;

function parseRuns(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above 0.");
  return Number(text);
}

function parsePattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function report({ only, runs, cpu = false, chart }: Options, scratch: string): void {
  const settings: Settings = { only, runs, cpu, scratch, gnuTime: hasGnuTime() };
  if (cpu && !settings.gnuTime) throw new BenchError("--cpu needs GNU time on the PATH");
  const machine = `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model.trim()}`;
  console.log(
    `${machine}. Whole processes, run in turn; the median ${cpu ? "CPU" : "wall"} time of ${runs}.`,
  );
  if (!settings.gnuTime) console.log("Peak memory is left out, as it needs GNU time on the PATH.");

  let sections = 0;
  const print = (section: string | undefined): void => {
    if (section === undefined) return;
    sections++;
    console.log(`\n${section}`);
  };
  const twins = twinsSection(settings);
  print(twins?.section);
  print(modulesSection(settings));
  print(originalsSection(settings));
  print(startUpSection(settings));
  if (sections === 0) throw new BenchError(`no benchmark matches ${only}`);
  if (chart === undefined) return;
  if (!twins) throw new BenchError("the chart needs a CY benchmark");
  writeFileSync(chart, barChart(twins.bars));
}

const options = new Command("npm run bench --")
  .description("Times compiled programs, checks their output, and prints Markdown tables.")
  .option("--only <regex>", "benchmarks to run, by FOLDER/NAME or start-up", parsePattern, /./)
  .option("--runs <n>", "runs of each program", parseRuns, 3)
  .option("--cpu", "count CPU time, which is steadier on a busy machine")
  .option("--chart <file>", "also write the times against hand-written JavaScript as SVG")
  .addHelpText("after", ENVIRONMENT)
  .parse()
  .opts<Options>();

const scratch = mkdtempSync(join(tmpdir(), "cy2js-bench-"));
try {
  report(options, scratch);
} catch (error) {
  if (!(error instanceof BenchError)) throw error;
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
