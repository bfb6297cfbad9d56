// Runs a program in this very process, so its input, signals and exit code need no passing on.
import { resolve } from "node:path";
import { isWatched } from "../../runtime/shared/deep-stack.js";
import { compileAs } from "../pipeline.js";
import type { CodeFlags } from "./compile.js";
import { type ExitCode, FAULTY_PROGRAM, Failure, SUCCESS } from "./failure.js";
import { native } from "./file-names.js";
import { type Input, inlineInput, readInput } from "./input.js";
import { hasSourceExtension } from "./sources.js";
import { notify, printDiagnostics } from "./terminal.js";

export interface RunFlags extends CodeFlags {
  eval?: string;
  watch?: boolean;
}

async function execute(
  { language, source, options }: Input,
  args: string[],
  flags: RunFlags,
): Promise<ExitCode> {
  const { code, diagnostics } = compileAs(language, source, {
    ...options,
    optimize: flags.optimize,
    interpret: flags.interpret,
    // Errors are placed without a map; only a debugger has a use for one.
    sourceMap: isWatched() ? "inline" : "none",
    sourcePath: (name) => resolve(name),
  });
  printDiagnostics(diagnostics);
  if (code === undefined) return FAULTY_PROGRAM;
  // A data URL needs no file, and a program that recurses can load it again in a worker, on a deeper
  // stack. The arguments travel with it, on its first line, so that the source map still fits.
  const script = `process.argv = ${JSON.stringify([process.execPath, options.filename, ...args])}; ${code}`;
  await import(`data:text/javascript;base64,${Buffer.from(script).toString("base64")}`);
  return SUCCESS;
}

/** Only a program in CY can read its arguments. */
function start(input: Input, args: string[], flags: RunFlags): Promise<ExitCode> {
  const { name, title } = input.language;
  if (args.length > 0 && name !== "cy" && name !== "cy-classic") {
    const source = args.find((arg) => hasSourceExtension(arg));
    const reason = `a program in ${title} has no arguments`;
    if (source) throw new Failure(`${source} would not be run: run takes one program, and ${reason}`);
    notify(`ignoring ${args.join(" ")}: ${reason}`);
  }
  // The program finds the exact bytes by itself, from what Node has made of them.
  const asNodeGaveThem = args.map((arg) => native(arg).toString());
  return execute(input, asNodeGaveThem, flags);
}

export async function run(operands: string[], flags: RunFlags): Promise<ExitCode> {
  if (flags.eval !== undefined) return start(await inlineInput(flags.eval, flags), operands, flags);
  if (operands.length === 0) throw new Failure("run needs a file, or -e with code");
  const [path, ...args] = operands;
  if (flags.watch) return (await import("./rerun.js")).rerun(path, args, flags);
  return start(await readInput(path, flags), args, flags);
}
