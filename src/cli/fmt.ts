import { bytesToString } from "../../runtime/shared/bytes.js";
import { formatCy } from "../service/format.js";
import { sourceBytes } from "../source/decode.js";
import { type ExitCode, FAULTY_PROGRAM, Failure, forEach, SUCCESS } from "./failure.js";
import { type InputFlags, readCyInput } from "./input.js";
import { isStream, print, printBytes, replaceFiles } from "./output.js";
import { printDiagnostics } from "./terminal.js";

export interface FormatFlags extends InputFlags {
  check?: boolean;
}

/** The bytes of `code`, in the encoding and with the byte-order mark that `original` has. */
function encodeLike(original: string, code: string): string {
  const mark = /^(?:\xff\xfe|\xfe\xff|\xef\xbb\xbf)?/.exec(original)?.[0] ?? "";
  if (mark.length !== 2) return mark + sourceBytes(code);
  const units = Buffer.from(code, "utf16le");
  return mark + bytesToString(mark === "\xff\xfe" ? units : units.swap16());
}

async function formatOne(path: string, flags: FormatFlags): Promise<ExitCode> {
  if (path !== "-" && !flags.check && isStream(path)) {
    throw new Failure(`cannot rewrite ${path}: it is not a regular file; - reads standard input`);
  }
  const { source, options, dialect } = await readCyInput("fmt", path, flags);
  const { code, diagnostics } = formatCy(source, { filename: options.filename, lang: dialect });
  printDiagnostics(diagnostics);
  if (code === undefined) return FAULTY_PROGRAM;
  const original = Buffer.from(source).toString("latin1");
  const bytes = encodeLike(original, code);
  if (flags.check) {
    if (bytes === original) return SUCCESS;
    print(`${options.filename}\n`);
    return FAULTY_PROGRAM;
  }
  if (path === "-") printBytes(bytes);
  else if (bytes !== original) replaceFiles([{ path, bytes }]);
  return SUCCESS;
}

export function fmt(paths: string[], flags: FormatFlags): Promise<ExitCode> {
  return forEach(paths, (path) => formatOne(path, flags));
}
