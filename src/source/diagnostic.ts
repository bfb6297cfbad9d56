export type Severity = "error" | "warning";

export interface Position {
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units, as editors count. */
  column: number;
}

export interface Span {
  file: string;
  start: Position;
  /** Just past the last character. */
  end: Position;
  /** The line on which the span starts. */
  lineText: string;
}

export interface RelatedSpan {
  message: string;
  span: Span;
}

/** Something wrong with a program, as plain data. docs/errors.md explains each `code`. */
export interface Diagnostic {
  code: string;
  severity: Severity;
  message: string;
  span: Span;
  related: RelatedSpan[];
  /** How to mend it. */
  hint?: string;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
