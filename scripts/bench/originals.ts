// The benchmarks of fyt, ispish and Boodew, beside their original interpreters where those are given.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { commandIn, compiled, ROOT, race, requireOutput, type Settings } from "./race.js";
import { megabytes, ratio, seconds, section } from "./table.js";

const EXTENSIONS = { fyt: ".fyt", ispish: ".isp", boodew: ".bdw" };
const UNMEASURED = { seconds: Number.NaN, megabytes: Number.NaN };

function row(name: string, extension: string, original: string[] | undefined, settings: Settings): string[] {
  const stem = join(ROOT, "bench", name);
  const commands = [
    compiled(stem + extension, settings),
    ...(original ? [[...original, stem + extension]] : []),
  ];
  const results = race(commands, settings);
  const expected = readFileSync(`${stem}.out`);
  for (const [index, { output }] of results.entries()) {
    requireOutput(index === 0 ? name : commands[index].join(" "), output, expected, `bench/${name}.out`);
  }
  const [ours, theirs] = [results[0], results.at(1) ?? UNMEASURED];
  const times = [seconds(ours.seconds), seconds(theirs.seconds), ratio(theirs.seconds / ours.seconds)];
  return [name, ...times, megabytes(ours.megabytes), megabytes(theirs.megabytes)];
}

export function originalsSection(settings: Settings): string | undefined {
  const files = readdirSync(join(ROOT, "bench"), { recursive: true, encoding: "utf8" }).sort();
  const rows = Object.entries(EXTENSIONS).flatMap(([language, extension]) =>
    files
      .filter((file) => file.endsWith(extension))
      .map((file) => `${language}/${basename(file, extension)}`)
      .filter((name) => settings.only.test(name))
      .map((name) => row(name, extension, commandIn(language.toUpperCase()), settings)),
  );
  const header = ["benchmark", "cy2js", "original", "speed-up", "memory, cy2js", "memory, original"];
  return rows.length > 0
    ? section("Other languages beside their original interpreters", header, rows)
    : undefined;
}
