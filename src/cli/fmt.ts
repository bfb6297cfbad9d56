import { formatCy } from "../service/format.js";
import { sourceBytes } from "../source/decode.js";
import { type ExitCode, FAULTY_PROGRAM, Failure, SUCCESS } from "./failure.js";
import { type InputFlags, readCyInput } from "./input.js";
import { isStream, printBytes } from "./output.js";
import { readsAsCy } from "./reads-as-cy.js";
import { encodeLike, replaceFiles } from "./rewrite.js";
import { findSources, forEachFound, hasSourceExtension } from "./sources.js";
import { notify, printDiagnostics } from "./terminal.js";

export interface FormatFlags extends InputFlags {
  check?: boolean;
}

async function formatOne(path: string, flags: FormatFlags): Promise<ExitCode> {
  if (path !== "-" && !flags.check && isStream(path)) {
    throw new Failure(`cannot rewrite ${path}: it is not a regular file; - reads standard input`);
  }
  const input = await readCyInput("fmt", path, flags);
  const { source, options, dialect } = input;
  const isDeclared = path === "-" || isStream(path) || dialect !== undefined || hasSourceExtension(path);
  if (!isDeclared && !readsAsCy(input)) {
    notify(`left ${path} alone: it does not read as a sound CY program; --lang cy formats it anyway`);
    return SUCCESS;
  }
  const { code, diagnostics } = formatCy(source, { filename: options.filename, lang: dialect });
  printDiagnostics(diagnostics);
  if (code === undefined) return FAULTY_PROGRAM;
  const original = Buffer.from(source).toString("latin1");
  const bytes = encodeLike(original, code);
  if (flags.check) {
    if (bytes === original) return SUCCESS;
    printBytes(`${sourceBytes(options.filename)}\n`);
    return FAULTY_PROGRAM;
  }
  if (path === "-") printBytes(bytes);
  else if (bytes !== original) replaceFiles([{ path, bytes }]);
  return SUCCESS;
}

export async function fmt(operands: string[], flags: FormatFlags): Promise<ExitCode> {
  const { paths, failures } = await findSources(operands, "cy");
  return forEachFound(failures, paths, (path) => formatOne(path, flags));
}
