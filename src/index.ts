// The library. It is synchronous and uses nothing from Node, and a fault in a program never throws.
import type {
  CheckOptions,
  CompileOptions,
  CompileResult,
  FormatOptions,
  FormatResult,
  RunOptions,
  RunResult,
} from "./api.js";
import { runAs } from "./embed/run.js";
import { languageFor } from "./languages/registry.js";
import { checkAs, compileAs } from "./pipeline.js";
import { formatCy } from "./service/format.js";
import type { Diagnostic } from "./source/diagnostic.js";

export type {
  CheckOptions,
  CompileOptions,
  CompileResult,
  FormatOptions,
  FormatResult,
  LanguageName,
  RunOptions,
  RunResult,
  SourceMap,
} from "./api.js";
export type { Diagnostic, Edit, Fix, Position, RelatedSpan, Severity, Span } from "./source/diagnostic.js";
export { formatDiagnostic } from "./source/render.js";

/** Compiles a program to one self-contained JavaScript file. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  return compileAs(languageFor(options), source, options);
}

/** The errors and warnings that `compile` would give, without the cost of making code. */
export function check(source: string | Uint8Array, options: CheckOptions = {}): Diagnostic[] {
  return checkAs(languageFor(options), source, options);
}

/** Compiles a program and runs it to its end, with its arguments, input and files in memory. */
export function run(source: string | Uint8Array, options: RunOptions = {}): RunResult {
  return runAs(languageFor(options), source, options);
}

/** Spaces and indents a CY program, and keeps every token and comment on its line. */
export function format(source: string | Uint8Array, options: FormatOptions = {}): FormatResult {
  const { name, title } = languageFor(options);
  if (name !== "cy" && name !== "cy-classic") throw new RangeError(`format serves CY alone, not ${title}`);
  return formatCy(source, options);
}
