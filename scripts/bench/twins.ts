// CY benchmarks: beside their hand-written twins at the large size, and beside cyvm at the small one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Bar } from "./chart.js";
import { commandIn, compiled, type Measure, ROOT, race, requireOutput, type Settings } from "./race.js";
import { geometricMean, megabytes, ratio, seconds, section } from "./table.js";

/** An entry of sizes.json: the arguments for each size, and the number of words on standard input. */
interface Sizes {
  small: string[];
  large: string[];
  words?: number;
}

interface Result {
  name: string;
  ours: Measure;
  theirs: Measure;
}

/** Ten words a line, with a long tail of rare ones. */
function prose(words: number): string {
  let state = 1;
  return Array.from({ length: words }, (_, index) => {
    state = (state * 48271) % 2147483647;
    return `w${Math.floor(50000 ** (state / 2147483647)).toString(36)}${index % 10 === 9 ? "\n" : " "}`;
  }).join("");
}

/** `rival` gives the other side's command, from the benchmark's path without its extension. */
function raceAll(
  folder: string,
  size: "small" | "large",
  rival: (stem: string) => string[],
  settings: Settings,
): Result[] {
  const all: Record<string, Sizes> = JSON.parse(
    readFileSync(join(ROOT, "bench", folder, "sizes.json"), "utf8"),
  );
  const chosen = Object.entries(all).filter(([name]) => settings.only.test(`${folder}/${name}`));
  return chosen.map(([name, sizes]) => {
    const stem = join(ROOT, "bench", folder, name);
    const commands = [compiled(`${stem}.cy`, settings), rival(stem)].map((one) => [...one, ...sizes[size]]);
    const [ours, theirs] = race(commands, settings, prose(sizes.words ?? 0));
    requireOutput(`${folder}/${name}`, ours.output, theirs.output, `that of ${commands[1].join(" ")}`);
    return { name, ours, theirs };
  });
}

function table(title: string, rival: string, label: string, results: Result[], ratios: number[]): string {
  const rows = results.map(({ name, ours, theirs }, index) => [
    name,
    seconds(ours.seconds),
    seconds(theirs.seconds),
    ratio(ratios[index]),
    megabytes(ours.megabytes),
    megabytes(theirs.megabytes),
  ]);
  const header = ["benchmark", "cy2js", rival, label, "memory, cy2js", `memory, ${rival}`];
  return section(title, header, [...rows, ["geometric mean", "", "", ratio(geometricMean(ratios)), "", ""]]);
}

export function twinsSection(
  folder: string,
  settings: Settings,
): { section: string; bars: Bar[] } | undefined {
  const results = raceAll(folder, "large", (stem) => [process.execPath, `${stem}.mjs`], settings);
  if (results.length === 0) return undefined;
  const ratios = results.map(({ ours, theirs }) => ours.seconds / theirs.seconds);
  return {
    section: table(`bench/${folder} beside hand-written JavaScript`, "by hand", "time", results, ratios),
    bars: results.map(({ name }, index) => ({ name, ratio: ratios[index] })),
  };
}

export function cyvmSection(folder: string, settings: Settings): string | undefined {
  const cyvm = commandIn("CYVM");
  const results = cyvm ? raceAll(folder, "small", (stem) => [...cyvm, "-r", `${stem}.cy`], settings) : [];
  if (results.length === 0) return undefined;
  const ratios = results.map(({ ours, theirs }) => theirs.seconds / ours.seconds);
  return table(`bench/${folder} beside cyvm, at the small size`, "cyvm", "speed-up", results, ratios);
}
