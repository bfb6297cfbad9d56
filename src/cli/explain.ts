import { explain } from "../service/explain.js";
import { explainIr, IR_STAGES } from "../service/explain-ir.js";
import { type ExitCode, FAULTY_PROGRAM, Failure, SUCCESS } from "./failure.js";
import { type InputFlags, readCyInput } from "./input.js";
import { print } from "./output.js";
import { printDiagnostics } from "./terminal.js";

interface ExplainFlags extends InputFlags {
  ir?: string | true;
}

export async function explainFile(file: string | undefined, flags: ExplainFlags): Promise<ExitCode> {
  const word = typeof flags.ir === "string" ? flags.ir : undefined;
  // In `explain --ir FILE`, the file has been taken for the pass.
  const [path, stage] = file === undefined && word && !IR_STAGES.includes(word) ? [word] : [file, word];
  if (path === undefined) throw new Failure("explain needs a file; - is standard input");
  if (stage !== undefined && !IR_STAGES.includes(stage))
    throw new Failure(`there is no pass "${stage}": choose one of ${IR_STAGES.join(", ")}`);
  const { source, options, dialect } = await readCyInput("explain", path, flags);
  const settings = { filename: options.filename, lang: dialect };
  const { text, diagnostics } = flags.ir ? explainIr(source, settings, stage) : explain(source, settings);
  printDiagnostics(diagnostics);
  if (text === undefined) return FAULTY_PROGRAM;
  print(text);
  return SUCCESS;
}
