// Decides where each input is compiled to.
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { Failure } from "./failure.js";
import type { Sources } from "./sources.js";

export interface TargetFlags {
  output?: string;
  outDir?: string;
}

export interface Target {
  input: string;
  /** `-` is standard output. */
  output: string;
}

function commonFolder(folders: string[]): string {
  let common = resolve(folders[0]);
  const isOutside = (folder: string): boolean => relative(common, folder).split(sep)[0] === "..";
  while (folders.some(isOutside)) common = dirname(common);
  return common;
}

/** The inputs keep their layout below the folder that holds all operands, which new files do not move. */
function targetsIn(outDir: string, { paths: inputs, roots }: Sources): Target[] {
  if (inputs.includes("-")) throw new Failure("standard input has no name for --out-dir; use -o");
  if (inputs.length === 0) return [];
  const root = commonFolder(roots);
  const targets = new Map<string, Target>();
  for (const input of inputs) {
    const name = relative(root, input);
    const output = join(outDir, `${name.slice(0, name.length - extname(name).length)}.js`);
    const rival = targets.get(output)?.input;
    if (rival === undefined) targets.set(output, { input, output });
    else if (resolve(rival) !== resolve(input)) {
      throw new Failure(`${rival} and ${input} would both be compiled to ${output}`);
    }
  }
  return [...targets.values()];
}

export function planTargets(sources: Sources, { output = "-", outDir }: TargetFlags): Target[] {
  if (output === "" || outDir === "") throw new Failure("the name of the output is empty");
  if (outDir !== undefined) return targetsIn(outDir, sources);
  if (sources.roots.length > 1 || sources.paths.length > 1) {
    throw new Failure(
      "several inputs need --out-dir; to give a program arguments, use `cy2js run FILE ARGS`",
    );
  }
  return sources.paths.map((input) => ({ input, output }));
}
