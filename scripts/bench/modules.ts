// CY called from JavaScript: beside the same code as a program, beside a plain function, and as data grows.
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { CY2JS, compiled, ROOT, race, requireOutput, type Settings } from "./race.js";
import { figure, ratio, seconds, section } from "./table.js";

const FOLDER = join(ROOT, "bench/modules");

/** Compiles a module, and gives the path of its code. */
function moduleOf(source: string, settings: Settings): string {
  const target = join(settings.scratch, "module.mjs");
  race([[...CY2JS, source, "--module", "-o", target]], { ...settings, runs: 1 });
  return target;
}

/** The command that runs a script of bench/modules, which imports the file that it is given. */
function caller(script: string, ...args: string[]): string[] {
  return [process.execPath, join(FOLDER, script), ...args];
}

/** The module is the program without its statements: only the blocks that it defines are left. */
function besideProgram(name: string, settings: Settings): string[] {
  const program = join(ROOT, "bench/cy", `${name}.cy`);
  const { large } = JSON.parse(readFileSync(join(ROOT, "bench/cy/sizes.json"), "utf8"))[name];
  const [blocks, source] = [readFileSync(program, "utf8"), join(settings.scratch, "blocks.cy")];
  writeFileSync(source, blocks.slice(0, blocks.lastIndexOf("\n}\n") + 3));
  const commands = [caller(`${name}.mjs`, moduleOf(source, settings)), compiled(program, settings)];
  const [ours, theirs] = race(
    commands.map((command) => [...command, ...large]),
    settings,
  );
  requireOutput(`modules/${name}`, ours.output, theirs.output, "that of the program");
  return [
    `${name}, through an export`,
    seconds(ours.seconds),
    "as a program",
    seconds(theirs.seconds),
    ratio(ours.seconds / theirs.seconds),
  ];
}

/** These scripts print a result, and then the CPU seconds of their calls alone. */
function timedInside(name: string, commands: string[][], settings: Settings): number[] {
  const rounds = Array.from({ length: settings.runs }, () =>
    race(commands, { ...settings, runs: 1 }).map(({ output }) => `${output}`.split(" ")),
  );
  const [[ours], [theirs]] = rounds[0];
  requireOutput(`modules/${name}`, Buffer.from(ours), Buffer.from(theirs), "that of its rival");
  return commands.map(
    (_, index) => rounds.map((round) => Number(round[index][1])).sort((a, b) => a - b)[settings.runs >> 1],
  );
}

const milliseconds = (value: number): string => figure(1000 * value, 0, " ms");

function calls(settings: Settings): string[] {
  const files = [moduleOf(join(FOLDER, "small.cy"), settings), join(FOLDER, "small.mjs")];
  const [ours, theirs] = timedInside(
    "calls",
    files.map((file) => caller("calls.mjs", file)),
    settings,
  );
  return [
    "ten million calls of add",
    milliseconds(ours),
    "of a plain function",
    milliseconds(theirs),
    ratio(ours / theirs),
  ];
}

function records(settings: Settings): string[] {
  const file = moduleOf(join(FOLDER, "small.cy"), settings);
  const [large, small] = timedInside(
    "records",
    ["1000000", "250000"].map((count) => caller("records.mjs", file, count)),
    settings,
  );
  return [
    "a million records, in and out",
    milliseconds(large),
    "a quarter of them, times 4",
    milliseconds(4 * small),
    ratio(large / (4 * small)),
  ];
}

function size(settings: Settings): string {
  // A module holds its source's path, so the size would depend on where the clone is.
  const entryPoints = [moduleOf(relative(".", join(FOLDER, "gcd.cy")), settings)];
  const [{ text: code }] = buildSync({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return `The module gcd.cy, bundled and minified by esbuild: ${code.length} bytes, or ${gzipSync(code).length} with gzip.`;
}

export function modulesSection(settings: Settings): string | undefined {
  const isChosen = (name: string): boolean => settings.only.test(`modules/${name}`);
  const rows = ["fib", "queens", "mergesort"].filter(isChosen).map((name) => besideProgram(name, settings));
  if (isChosen("calls")) rows.push(calls(settings));
  if (isChosen("records")) rows.push(records(settings));
  const parts =
    rows.length > 0 ? [section("Modules", ["benchmark", "time", "beside", "time", "ratio"], rows)] : [];
  if (isChosen("size")) parts.push(size(settings));
  return parts.join("\n\n") || undefined;
}
