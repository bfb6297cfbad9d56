// What a small program costs, and how the compile time grows.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CY2JS, compiled, race, requireOutput, type Settings } from "./race.js";
import { figure, ratio, section } from "./table.js";

/** These runs are short, so they need more repeats than the others. */
const MORE_RUNS = 5;

/** A block with a loop, a branch and a list, and a call of it. Each token stands between spaces. */
function unit(index: number): string {
  return `= f${index} {
	= out ()
	~ n { ? == 0 % _ ${2 + (index % 7)} { +) out * _ k } { = k + k 1 } }
	:= + k $ out
}
= total + total : f${index} [ n 10 k ${index} ]
`;
}

function programOf(tokens: number): string {
  const units = Math.round(tokens / unit(0).trim().split(/\s+/).length);
  return `= total 0\n${Array.from({ length: units }, (_, index) => unit(index)).join("")};; total\n`;
}

export function startUpSection(settings: Settings): string | undefined {
  if (!settings.only.test("start-up")) return undefined;
  const save = (name: string, text: string): string => {
    writeFileSync(join(settings.scratch, name), text);
    return join(settings.scratch, name);
  };
  // GNU time counts in hundredths of a second, which is too coarse here.
  const wall = { ...settings, cpu: false, gnuTime: false };
  const hello = save("hello.cy", '; "Hello, world!"\n');
  const [empty, run, compile] = race(
    [[process.execPath, save("empty.js", "")], compiled(hello, wall), [...CY2JS, hello]],
    { ...wall, runs: settings.runs * MORE_RUNS },
  );
  requireOutput("hello world", run.output, Buffer.from("Hello, world!\n"), "its greeting");
  const [bare] = race([[...CY2JS, hello, "--source-map", "none"]], { ...wall, runs: 1 });
  const sources = [10_000, 100_000].map((tokens) => save(`${tokens}.cy`, programOf(tokens)));
  const [small, large] = race(
    sources.map((source) => [...CY2JS, source]),
    wall,
  );
  const time = ({ seconds }: { seconds: number }): string => figure(seconds * 1000, 0, " ms");
  const rows = [
    ["hello world without its map", `${bare.output.length} bytes`, ""],
    ["running an empty script", time(empty), ""],
    ["running hello world", time(run), `${ratio(run.seconds / empty.seconds)} the empty script`],
    ["compiling hello world", time(compile), `${ratio(compile.seconds / empty.seconds)} the empty script`],
    ["compiling 10,000 tokens", time(small), ""],
    ["compiling 100,000 tokens", time(large), `${ratio(large.seconds / small.seconds)} 10,000 tokens`],
  ];
  return section("Start-up and compile time", ["what", "size or wall time", "compared"], rows);
}
