import { explain } from "../service/explain.js";
import { type ExitCode, FAULTY_PROGRAM, SUCCESS } from "./failure.js";
import { type InputFlags, readCyInput } from "./input.js";
import { print } from "./output.js";
import { printDiagnostics } from "./terminal.js";

export async function explainFile(path: string, flags: InputFlags): Promise<ExitCode> {
  const { source, options, dialect } = await readCyInput("explain", path, flags);
  const { text, diagnostics } = explain(source, { filename: options.filename, lang: dialect });
  printDiagnostics(diagnostics);
  if (text === undefined) return FAULTY_PROGRAM;
  print(text);
  return SUCCESS;
}
