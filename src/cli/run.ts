// Runs a program in this very process, so its input, signals and exit code need no passing on.
import { resolve } from "node:path";
import { hasDebugger } from "../../runtime/shared/node-options.js";
import { compileAs } from "../pipeline.js";
import type { CodeFlags } from "./compile.js";
import { type ExitCode, FAULTY_PROGRAM, Failure, SUCCESS } from "./failure.js";
import { native } from "./file-names.js";
import { type Input, inlineInput, readInput } from "./input.js";
import { hasSourceExtension } from "./sources.js";
import { notify, printDiagnostics } from "./terminal.js";

/** From load.ts, as a script that comes from bytecode cannot import. */
declare function importModule(url: string): Promise<unknown>;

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
    sourceMap: hasDebugger() ? "inline" : "none",
    sourcePath: (name) => resolve(name),
  });
  printDiagnostics(diagnostics);
  if (code === undefined) return FAULTY_PROGRAM;
  // A data URL needs no file. As the entry of the process, the program may take it over.
  const url = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
  process.argv = [process.execPath, url, ...args];
  await importModule(url);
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
