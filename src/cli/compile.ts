import { basename, dirname, relative } from "node:path";
import { encodeUtf8 } from "../../runtime/shared/bytes.js";
import type { CompileOptions } from "../api.js";
import { compileAs } from "../pipeline.js";
import { type ExitCode, FAULTY_PROGRAM, Failure, forEach, SUCCESS } from "./failure.js";
import { type InputFlags, type Observer, readInput } from "./input.js";
import { isSameFile, isStream, landingPlace, replaceFiles, writeStream } from "./output.js";
import { planTargets, type Target, type TargetFlags } from "./targets.js";
import { notify, printDiagnostics } from "./terminal.js";

export type CodeFlags = InputFlags & Pick<CompileOptions, "optimize" | "interpret">;

export interface CompileFlags extends CodeFlags, TargetFlags, Pick<CompileOptions, "sourceMap"> {
  watch?: boolean;
}

function protectSources(output: string, sources: string[]): void {
  const place = output === "-" ? "/dev/stdout" : isStream(output) ? output : landingPlace(output);
  const source = sources.find((path) => isSameFile(place, path === "-" ? "/dev/stdin" : path));
  if (source !== undefined) throw new Failure(`will not write ${output}: it is the source file ${source}`);
}

/** The paths in a map lead from where the output really lies, which is where Node loads it from. */
function mapOptions(file: string, input: string): CompileOptions {
  return {
    mapPath: `${basename(file)}.map`,
    sourcePath: (name) => (input === "-" && name === "<stdin>" ? name : relative(dirname(file), name)),
  };
}

async function compileOne(
  { input, output }: Target,
  flags: CompileFlags,
  allInputs: string[],
  observe?: Observer,
): Promise<ExitCode> {
  const { sourceMap, optimize, interpret } = flags;
  const sources = [...allInputs];
  const { language, source, options } = await readInput(input, flags, (path) => {
    sources.push(path);
    observe?.(path);
  });
  const file = isStream(output) ? undefined : landingPlace(output);
  const settings = { ...options, sourceMap, optimize, interpret, ...(file && mapOptions(file, input)) };
  const { code, map, diagnostics } = compileAs(language, source, settings);
  printDiagnostics(diagnostics);
  if (code === undefined) return FAULTY_PROGRAM;

  const files = [{ path: output, bytes: encodeUtf8(code) }];
  if (sourceMap === "external")
    files.unshift({ path: `${file}.map`, bytes: encodeUtf8(JSON.stringify(map)) });
  for (const { path } of files) protectSources(path, sources);
  if (file) replaceFiles(files);
  else writeStream(files[0]);
  return SUCCESS;
}

export async function compile(inputs: string[], flags: CompileFlags): Promise<ExitCode> {
  const targets = planTargets(inputs, flags);
  if (flags.sourceMap === "external" && targets.some(({ output }) => isStream(output))) {
    throw new Failure("an external source map lies beside the output, so it needs -o FILE or --out-dir");
  }
  if (!flags.watch) return forEach(targets, (target) => compileOne(target, flags, inputs));

  const { watch } = await import("./watch.js");
  return watch(targets, async (target, observe) => {
    const status = await compileOne(target, flags, inputs, observe);
    if (status === SUCCESS)
      notify(`compiled ${target.input}${target.output === "-" ? "" : ` to ${target.output}`}`);
    return status;
  });
}
