// Decides where each input is compiled to.
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { Failure } from "./failure.js";

export interface TargetFlags {
  output?: string;
  outDir?: string;
}

export interface Target {
  input: string;
  /** `-` is standard output. */
  output: string;
}

function commonFolder(paths: string[]): string {
  let folder = dirname(resolve(paths[0]));
  const isOutside = (path: string): boolean => relative(folder, path).startsWith(`..${sep}`);
  while (paths.some(isOutside)) folder = dirname(folder);
  return folder;
}

/** The inputs keep their layout below the folder that holds them all. */
function targetsIn(outDir: string, inputs: string[]): Target[] {
  if (inputs.includes("-")) throw new Failure("standard input has no name for --out-dir; use -o");
  const root = commonFolder(inputs);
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

export function planTargets(inputs: string[], { output = "-", outDir }: TargetFlags): Target[] {
  if (output === "" || outDir === "") throw new Failure("the name of the output is empty");
  if (outDir !== undefined) return targetsIn(outDir, inputs);
  if (inputs.length > 1) {
    throw new Failure(
      "several inputs need --out-dir; to give a program arguments, use `cy2js run FILE ARGS`",
    );
  }
  return [{ input: inputs[0], output }];
}
