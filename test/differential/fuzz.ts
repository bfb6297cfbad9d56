// A long differential run: npm run fuzz -- --help. Each program has its own seed, so any one can be made again.
import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { isComparable } from "./cyvm.js";
import { FEATURES } from "./generate/features.js";
import { findingOf, reportOf, trialOf } from "./trial.js";

interface Settings {
  seed: number;
  runs: number;
  jobs: number;
  share: number;
  faults: number;
  features?: string[];
  print?: boolean;
  shard?: number;
}

interface Tally {
  programs: number;
  faults: number;
  compared: number;
  seconds: number;
}

const settings = new Command("npm run fuzz --")
  .description(
    "Compares generated programs with the reference, and with cyvm if CYVM or CYVM_CLASSIC names it.",
  )
  .option("--seed <n>", "the seed of the first program", Number, Date.now() % 1e9)
  .option("--runs <n>", "how many programs", Number, 1000)
  .option("--jobs <n>", "how many processes share them", Number, 1)
  .option("--share <fraction>", "the chance of each way besides the optimised one", Number, 0.05)
  .option("--faults <n>", "a process stops after this many", Number, 5)
  .addOption(
    new Option("--features <names...>", "grow every program from just these").choices(Object.keys(FEATURES)),
  )
  .option("--print", "print each program before it runs")
  .addOption(new Option("--shard <n>").argParser(Number).hideHelp())
  .parse()
  .opts<Settings>();

function runShard(shard: number): Tally {
  const { seed, runs, jobs, share, faults, features, print } = settings;
  const tally = { programs: 0, faults: 0, compared: 0, seconds: 0 };
  for (let at = shard; at < runs && tally.faults < faults; at += jobs) {
    const trial = trialOf(seed + at, share, features);
    if (print) console.log(`=== seed ${seed + at}\n${trial.expected.source}`);
    const finding = findingOf(trial);
    tally.programs++;
    if (isComparable(trial.expected)) tally.compared++;
    if (tally.programs % 1000 === 0) console.log(`shard ${shard}: ${tally.programs} programs so far`);
    if (!finding) continue;
    tally.faults++;
    console.log(`=== seed ${seed + at}, ${reportOf(finding)}\n`);
  }
  const { user, system } = process.cpuUsage();
  return { ...tally, seconds: (user + system) / 1e6 };
}

function startShard(shard: number): Promise<Tally> {
  const args = [...process.argv.slice(2), `--seed=${settings.seed}`, `--shard=${shard}`];
  // Most of the compiler's objects die young, and a shard has one core for itself and its collector.
  const execArgv = ["--min-semi-space-size=64", "--max-semi-space-size=64", "--single-threaded-gc"];
  return new Promise((resolve, reject) => {
    fork(fileURLToPath(import.meta.url), args, { execArgv })
      .on("message", resolve)
      .on("close", () => reject(new Error(`shard ${shard} has crashed; --print shows on which program`)));
  });
}

if (settings.shard !== undefined) process.send?.(runShard(settings.shard), () => process.disconnect());
else {
  const tallies = await Promise.all(Array.from({ length: settings.jobs }, (_, shard) => startShard(shard)));
  const total = (field: keyof Tally): number =>
    Math.round(tallies.reduce((sum, tally) => sum + tally[field], 0));
  console.log(
    `${total("programs")} programs from seed ${settings.seed}, ${total("compared")} of them also in cyvm: ` +
      `${total("faults")} disagree. ${total("seconds")} s of CPU.`,
  );
  process.exitCode = total("faults") > 0 ? 1 : 0;
}
