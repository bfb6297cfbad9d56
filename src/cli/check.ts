import { checkAs } from "../pipeline.js";
import { type Diagnostic, hasErrors } from "../source/diagnostic.js";
import { type ExitCode, FAULTY_PROGRAM, SUCCESS } from "./failure.js";
import { type InputFlags, readInput } from "./input.js";
import { print } from "./output.js";
import { findSources, forEachFound } from "./sources.js";
import { printDiagnostics } from "./terminal.js";

export interface CheckFlags extends InputFlags {
  format: "text" | "json";
  strict?: boolean;
}

export async function check(operands: string[], flags: CheckFlags): Promise<ExitCode> {
  const found: Diagnostic[][] = [];
  const { paths, failures } = await findSources(operands, flags.lang);
  const status = await forEachFound(failures, paths, async (path) => {
    const { language, source, options } = await readInput(path, flags);
    const diagnostics = checkAs(language, source, options);
    if (flags.format === "json") found.push(diagnostics);
    else printDiagnostics(diagnostics);
    const fails = flags.strict ? diagnostics.length > 0 : hasErrors(diagnostics);
    return fails ? FAULTY_PROGRAM : SUCCESS;
  });
  if (flags.format === "json") print(`${JSON.stringify(found.flat(), undefined, 2)}\n`);
  return status;
}
