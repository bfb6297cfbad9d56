// `cy2js -t`: the tokens of a file, as cyvm lists them.
import type { Lexeme } from "../parse/scan.js";
import { tokenize } from "../parse/tokenize.js";
import { withSource } from "../pipeline.js";
import { sourceBytes } from "../source/decode.js";
import type { SourceFile } from "../source/file.js";
import { type ExitCode, FAULTY_PROGRAM, SUCCESS } from "./failure.js";
import { type InputFlags, readCyInput } from "./input.js";
import { printBytes } from "./output.js";
import { printDiagnostics } from "./terminal.js";

function listing(source: SourceFile, lexemes: Lexeme[]): string {
  let [count, previousEnd] = [0, 0];
  const lines = lexemes.map(({ kind, start, end, closed }) => {
    if (kind === "shebang") return "";
    count = source.text.slice(previousEnd, start).includes("\n") ? 1 : count + 1;
    previousEnd = end;
    // cyvm leaves out the character that closes a string or a comment.
    const text = source.text.slice(start, kind !== "word" && closed ? end - 1 : end);
    return `Found token ${text} @${source.position(start).line}.${count}\n`;
  });
  return sourceBytes(lines.join(""));
}

export async function listTokens(path: string, flags: InputFlags): Promise<ExitCode> {
  const { source, options, dialect } = await readCyInput("-t", path, flags);
  const { result, diagnostics } = withSource(source, options, (file, found) =>
    listing(file, tokenize(file, found, dialect).lexemes),
  );
  printDiagnostics(diagnostics);
  if (result === undefined) return FAULTY_PROGRAM;
  printBytes(result);
  return SUCCESS;
}
