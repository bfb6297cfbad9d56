import type { Diagnostic, Severity, Span } from "./diagnostic.js";
import type { Range } from "./file.js";

interface Words {
  message: string;
  hint?: string;
  related?: [Range, string][];
}

/** An entry of the catalogue: call it with a place and its details to make a diagnostic. */
export interface Problem<Details extends unknown[]> {
  (at: Range, ...details: Details): Diagnostic;
  code: string;
  severity: Severity;
}

export function toSpan({ source, start, end }: Range): Span {
  const from = source.position(start);
  return { file: source.name, start: from, end: source.position(end), lineText: source.line(from.line) };
}

function define<Details extends unknown[]>(
  severity: Severity,
  code: string,
  words: (...details: Details) => Words,
): Problem<Details> {
  const make = (at: Range, ...details: Details): Diagnostic => {
    const { message, hint, related = [] } = words(...details);
    const spans = related.map(([range, note]) => ({ message: note, span: toSpan(range) }));
    return { code, severity, message, span: toSpan(at), related: spans, ...(hint && { hint }) };
  };
  return Object.assign(make, { code, severity });
}

export function error<Details extends unknown[]>(
  code: string,
  words: (...details: Details) => Words,
): Problem<Details> {
  return define("error", code, words);
}

export function warning<Details extends unknown[]>(
  code: string,
  words: (...details: Details) => Words,
): Problem<Details> {
  return define("warning", code, words);
}

/** A user's text for a message: in backticks unless it holds one, on one line, and cut if it is long. */
export function quoted(text: string): string {
  const line = text.slice(0, 200).replace(/[ \t\n]+/g, " ");
  const cut = line.length > 40 ? `${line.slice(0, 37)}...` : line;
  return cut.includes("`") ? `'${cut}'` : `\`${cut}\``;
}

/** Thrown by a stage that cannot go on after an error. The pipeline reports its diagnostic. */
export class Rejection extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}
