// CY benchmarks: beside their hand-written twins at the large size, and beside cyvm at the small one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Bar } from "./chart.js";
import { commandIn, compiled, type Measure, ROOT, race, requireOutput, type Settings } from "./race.js";
import { geometricMean, ratio, seconds, section } from "./table.js";

/** An entry of sizes.json: the arguments for each size, and the number of words on standard input. */
interface Sizes {
  small: string[];
  large: string[];
  words?: number;
}

/** The folders of bench/ that hold CY with twins. */
export const FOLDERS = ["cy", "more", "field", "fresh"];

interface Result {
  name: string;
  ours: Measure;
  twin: Measure;
  /** NaN without cyvm. */
  speedUp: number;
}

/** Ten words a line, with a long tail of rare ones. */
function prose(words: number): string {
  let state = 1;
  return Array.from({ length: words }, (_, index) => {
    state = (state * 48271) % 2147483647;
    return `w${Math.floor(50000 ** (state / 2147483647)).toString(36)}${index % 10 === 9 ? "\n" : " "}`;
  }).join("");
}

function measure(name: string, { small, large, words = 0 }: Sizes, settings: Settings): Result {
  const stem = join(ROOT, "bench", name);
  const [program, input] = [compiled(`${stem}.cy`, settings), prose(words)];
  const beside = (rival: string[], args: string[], runs: number): Measure[] => {
    const [ours, theirs] = race(
      [program, rival].map((command) => [...command, ...args]),
      { ...settings, runs },
      input,
    );
    requireOutput(name, ours.output, theirs.output, `that of ${rival.join(" ")}`);
    return [ours, theirs];
  };
  const [ours, twin] = beside([process.execPath, `${stem}.mjs`], large, settings.runs);
  // cyvm takes most of the time, so it is run once.
  const cyvm = commandIn("CYVM");
  const [quick, original] = cyvm ? beside([...cyvm, "-r", `${stem}.cy`], small, 1) : [];
  return { name, ours, twin, speedUp: cyvm ? original.seconds / quick.seconds : Number.NaN };
}

function ratiosOf({ ours, twin, speedUp }: Result): number[] {
  return [ours.seconds / twin.seconds, ours.megabytes / twin.megabytes, speedUp];
}

function meanRow(title: string, results: Result[]): string[] {
  const means = [0, 1, 2].map((column) => geometricMean(results.map((result) => ratiosOf(result)[column])));
  return [`**${title}**`, "", "", ...means.map(ratio)];
}

export function twinsSection(settings: Settings): { section: string; bars: Bar[] } | undefined {
  const folders = FOLDERS.map((folder): [string, Result[]] => {
    const all: Record<string, Sizes> = JSON.parse(
      readFileSync(join(ROOT, "bench", folder, "sizes.json"), "utf8"),
    );
    const chosen = Object.keys(all).filter((name) => settings.only.test(`${folder}/${name}`));
    return [folder, chosen.map((name) => measure(`${folder}/${name}`, all[name], settings))];
  }).filter(([, results]) => results.length > 0);
  const results = folders.flatMap(([, results]) => results);
  if (results.length === 0) return undefined;
  const row = (result: Result): string[] => [
    result.name,
    seconds(result.ours.seconds),
    seconds(result.twin.seconds),
    ...ratiosOf(result).map(ratio),
  ];
  const header = ["benchmark", "cy2js", "by hand", "time", "memory", "faster than cyvm"];
  const means = [
    ...folders.map(([folder, results]) => meanRow(`mean of ${folder}`, results)),
    meanRow("mean of all", results),
  ];
  return {
    section: section("CY beside hand-written JavaScript", header, [...results.map(row), ...means]),
    bars: results.map((result) => ({ name: result.name, ratio: ratiosOf(result)[0] })),
  };
}
