import { basename, dirname, relative } from "node:path";
import { encodeUtf8 } from "../../runtime/shared/bytes.js";
import type { CompileOptions } from "../api.js";
import { compileAs } from "../pipeline.js";
import { tuneEngineFor } from "./engine.js";
import { type ExitCode, FAULTY_PROGRAM, Failure, SUCCESS } from "./failure.js";
import { type InputFlags, readInput } from "./input.js";
import { isStream, landingPlace, statOf, writeStream } from "./output.js";
import { protectSources, refuseRedirection } from "./protect.js";
import type { Observer } from "./read.js";
import { redirectionTarget } from "./redirection.js";
import { replaceFiles } from "./rewrite.js";
import { findSources, forEachFound } from "./sources.js";
import { planTargets, type Target, type TargetFlags } from "./targets.js";
import { notify, printDiagnostics } from "./terminal.js";
import type { Plan } from "./watch.js";

export type CodeFlags = InputFlags & Pick<CompileOptions, "optimize" | "interpret">;

export interface CompileFlags extends CodeFlags, TargetFlags, Pick<CompileOptions, "sourceMap"> {
  watch?: boolean;
  declaration?: boolean;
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
  operands: string[],
  observe?: Observer,
): Promise<ExitCode> {
  const { sourceMap, optimize, interpret } = flags;
  const sources = [...operands];
  const { language, source, options } = await readInput(input, flags, (path) => {
    sources.push(path);
    observe?.(path);
  });
  tuneEngineFor(source);
  const file = isStream(output) ? undefined : landingPlace(output);
  const mapped = output === "-" && sourceMap !== "none" ? redirectionTarget() : file;
  const settings = { ...options, sourceMap, optimize, interpret, ...(mapped && mapOptions(mapped, input)) };
  const { code, map, declaration = "", diagnostics } = compileAs(language, source, settings);
  printDiagnostics(diagnostics);
  if (code === undefined) return FAULTY_PROGRAM;

  const files = [{ path: output, bytes: encodeUtf8(code) }];
  if (sourceMap === "external")
    files.unshift({ path: `${file}.map`, bytes: encodeUtf8(JSON.stringify(map)) });
  if (flags.declaration)
    files.unshift({ path: output.replace(/(?:\.(m?)js)?$/, ".d.$1ts"), bytes: encodeUtf8(declaration) });
  for (const { path } of files) protectSources(path, sources);
  if (file) replaceFiles(files);
  else writeStream(files[0]);
  return SUCCESS;
}

async function plan(operands: string[], flags: CompileFlags, observe?: Observer): Promise<Plan<Target>> {
  if (flags.outDir === undefined) {
    const folder = operands.find((path) => path !== "-" && statOf(path)?.isDirectory());
    if (folder) throw new Failure(`${folder} is a folder; add --out-dir FOLDER to compile the sources in it`);
  }
  const sources = await findSources(operands, flags.lang, observe);
  // Before all else, as `-o *.cy` has made the first source the output.
  if (flags.output) protectSources(flags.output, sources.paths);
  const jobs = planTargets(sources, flags);
  if (flags.sourceMap === "external" && jobs.some(({ output }) => isStream(output))) {
    throw new Failure("an external source map lies beside the output, so it needs -o FILE or --out-dir");
  }
  if (flags.declaration && jobs.some(({ output }) => isStream(output)))
    throw new Failure("--declaration writes a file beside the output, so it needs -o FILE or --out-dir");
  return { jobs, failures: sources.failures };
}

export async function compile(operands: string[], flags: CompileFlags): Promise<ExitCode> {
  if (flags.declaration && !flags.module)
    throw new Failure("--declaration needs --module: a program has no types");
  if (flags.module && flags.output?.endsWith(".cjs"))
    throw new Failure(
      `${flags.output} would be CommonJS, and the output is an ES module; name it .mjs or .js`,
    );
  if (!flags.watch) {
    const { jobs, failures } = await plan(operands, flags);
    return forEachFound(failures, jobs, (target) => compileOne(target, flags, operands));
  }
  if (flags.outDir === undefined) refuseRedirection(flags.output ?? "-");
  const { watch } = await import("./watch.js");
  return watch(
    operands,
    (observe) => plan(operands, flags, observe),
    async (target, observe) => {
      const status = await compileOne(target, flags, operands, observe);
      if (status === SUCCESS)
        notify(`compiled ${target.input}${target.output === "-" ? "" : ` to ${target.output}`}`);
      return status;
    },
  );
}
