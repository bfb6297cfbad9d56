// The compiler's diagnostics and their fixes, in the protocol's terms.
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as lsp from "vscode-languageserver-types";
import { DiagnosticSeverity } from "vscode-languageserver-types";
import { findInclude } from "../cli/read.js";
import { type CheckOptions, check, type Diagnostic, type Position, type Span } from "../index.js";
import type { Document } from "./document.js";

export interface Finding {
  diagnostic: lsp.Diagnostic;
  /** Every error of CY is one, and so is found before the analysis. */
  isSyntaxError?: boolean;
  fix?: { title: string; edits: lsp.TextEdit[] };
}

/** The working directory of a later run is not known, so the file's own folder is tried too. */
export function optionsFor({ filename, lang }: Document): CheckOptions {
  const find = (path: string): ReturnType<typeof findInclude> => findInclude(path, () => {});
  return { filename, lang, include: (path) => find(path) ?? find(join(dirname(filename), path)) };
}

function locate(document: Document, span: Span): lsp.Location {
  if (span.file === document.filename) return { uri: document.uri, range: document.rangeBetween(span) };
  const fromZero = ({ line, column }: Position): lsp.Position => ({ line: line - 1, character: column - 1 });
  return {
    uri: pathToFileURL(span.file).href,
    range: { start: fromZero(span.start), end: fromZero(span.end) },
  };
}

/** A fault in an included file is shown at the start of the document, with a link to its place. */
export function toFinding(document: Document, found: Diagnostic): Finding {
  const { code, severity, message, hint, span, fix } = found;
  const isHere = span.file === document.filename;
  const related = isHere ? found.related : [{ span, message: "in this included file" }, ...found.related];
  const diagnostic: lsp.Diagnostic = {
    range: isHere ? document.rangeBetween(span) : document.rangeOf({ start: 0, end: 0 }),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: "cy2js",
    message: hint ? `${message}\nhint: ${hint}` : message,
    relatedInformation: related.map((note) => ({
      location: locate(document, note.span),
      message: note.message,
    })),
  };
  const isSyntaxError = document.isCy && severity === "error";
  if (!fix || !isHere) return { diagnostic, isSyntaxError };
  const edits = fix.edits.map((edit) => ({ range: document.rangeBetween(edit), newText: edit.text }));
  return { diagnostic, isSyntaxError, fix: { title: fix.title, edits } };
}

export function checkDocument(document: Document): Finding[] {
  const diagnostics = document.cy("flow")?.diagnostics() ?? check(document.text, optionsFor(document));
  return diagnostics.map((found) => toFinding(document, found));
}
