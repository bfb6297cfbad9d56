import { checkAs } from "../pipeline.js";
import { fixAll } from "../service/fixes.js";
import { type Diagnostic, hasErrors } from "../source/diagnostic.js";
import { tuneEngineFor } from "./engine.js";
import { type ExitCode, FAULTY_PROGRAM, Failure, SUCCESS } from "./failure.js";
import { type Input, type InputFlags, readInput } from "./input.js";
import { isStream, type OutputFile, print, printBytes } from "./output.js";
import { encodeLike, replaceFiles } from "./rewrite.js";
import { findSources, forEachFound, hasSourceExtension } from "./sources.js";
import { notify, printDiagnostics } from "./terminal.js";

export interface CheckFlags extends InputFlags {
  format: "text" | "json";
  strict?: boolean;
  fix?: boolean;
}

interface FixedFile extends OutputFile {
  count: number;
}

/** Gives the diagnostics that are left, and adds the file to `fixed` if it changes. */
function fix(path: string, input: Input, flags: CheckFlags, fixed: FixedFile[]): Diagnostic[] {
  const { language, source, options } = input;
  const check = (text: string | Uint8Array): Diagnostic[] => checkAs(language, text, options);
  if (path === "-" && flags.format === "json") {
    throw new Failure(
      "--fix prints the program that it reads from standard input, so it cannot print JSON too",
    );
  }
  if (path !== "-" && isStream(path)) {
    throw new Failure(`cannot rewrite ${path}: it is not a regular file; - reads standard input`);
  }
  // A file of JavaScript or Python is full of what would be mended.
  if (path !== "-" && !flags.lang && !hasSourceExtension(path)) {
    notify(`left ${path} alone: its name does not say that it is CY; --lang cy fixes it anyway`);
    return check(source);
  }
  const { text, applied, left } = fixAll(source, check);
  const original = Buffer.from(source).toString("latin1");
  const bytes = applied.length > 0 ? encodeLike(original, text) : original;
  if (path === "-") printBytes(bytes);
  else if (applied.length > 0) fixed.push({ path, bytes, count: applied.length });
  return left;
}

export async function check(operands: string[], flags: CheckFlags): Promise<ExitCode> {
  const found: Diagnostic[][] = [];
  const fixed: FixedFile[] = [];
  const { paths, failures } = await findSources(operands, flags.lang);
  const status = await forEachFound(failures, paths, async (path) => {
    const input = await readInput(path, flags);
    tuneEngineFor(input.source);
    const diagnostics = flags.fix
      ? fix(path, input, flags, fixed)
      : checkAs(input.language, input.source, input.options);
    if (flags.format === "json") found.push(diagnostics);
    else printDiagnostics(diagnostics);
    const fails = flags.strict ? diagnostics.length > 0 : hasErrors(diagnostics);
    return fails ? FAULTY_PROGRAM : SUCCESS;
  });
  replaceFiles(fixed);
  for (const { path, count } of fixed)
    notify(`fixed ${count} ${count === 1 ? "mistake" : "mistakes"} in ${path}`);
  if (flags.format === "json") print(`${JSON.stringify(found.flat(), undefined, 2)}\n`);
  return status;
}
