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

/** Puts `text` in place of what is between the positions, in the file of its diagnostic. */
export interface Edit {
  start: Position;
  end: Position;
  text: string;
}

/** A mend that is sure. Its edits are in order, do not overlap, and all count in the text as it was. */
export interface Fix {
  title: string;
  edits: Edit[];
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
  fix?: Fix;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
