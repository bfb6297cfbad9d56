import type { CompileOptions, CompileResult } from "./api.js";
import { languageFor } from "./languages/registry.js";
import { compileAs } from "./pipeline.js";

export type { CheckOptions, CompileOptions, CompileResult, LanguageName, SourceMap } from "./api.js";
export type { Diagnostic, RelatedSpan, Severity, Span } from "./source/diagnostic.js";

/** Compiles a program to one self-contained JavaScript file. A fault in the program never throws. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  return compileAs(languageFor(options), source, options);
}
