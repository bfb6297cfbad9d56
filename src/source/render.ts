import { printable, underline } from "../../runtime/shared/frame.js";
import { binaryFile } from "./catalogue/source.js";
import type { Diagnostic, Span } from "./diagnostic.js";

const COLOURS = { error: "1;31", warning: "1;33", note: "1;36", place: "1", gutter: "2" };

type Paint = (role: keyof typeof COLOURS, text: string) => string;

function label({ file, start }: Span): string {
  return `${printable(file)}:${start.line}:${start.column}:`;
}

function frame({ start, end, lineText }: Span, role: keyof typeof COLOURS, paint: Paint): string {
  if (lineText.includes("\0")) return "";
  const stop = end.line === start.line ? end.column - 1 : lineText.length;
  const [line, marks] = underline(lineText, start.column - 1, stop);
  const gutter = (text: string): string => paint("gutter", ` ${text.padStart(`${start.line}`.length)} |`);
  return `${gutter(`${start.line}`)} ${line}\n${gutter("")} ${paint(role, marks)}\n`;
}

/** A diagnostic as text: `FILE:LINE:COLUMN: message`, the source line, related places and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, options: { colour?: boolean } = {}): string {
  const paint: Paint = (role, text) => (options.colour ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text);
  const { code, severity, message, span, related, hint } = diagnostic;
  const head = `${paint("place", label(span))} ${paint(severity, `${severity}:`)} ${printable(message)}`;
  return [
    `${head} ${paint("gutter", `[${code}]`)}\n`,
    code === binaryFile.code ? "" : frame(span, severity, paint),
    ...related.map(
      (note) =>
        `${label(note.span)} ${paint("note", "note:")} ${printable(note.message)}\n${frame(note.span, "note", paint)}`,
    ),
    hint ? `  ${paint("note", "hint:")} ${printable(hint)}\n` : "",
  ].join("");
}
