// From a file to JavaScript, for one language. The command calls this directly, so that compiling CY
// does not load the other languages.
import type { CheckOptions, CompileResult } from "./api.js";
import { type AssembleOptions, assemble } from "./codegen/js/assemble.js";
import type { Language } from "./languages/language.js";
import { binaryFile, notUtf8, tooDeep, tooLarge, unmarkedUtf16 } from "./source/catalogue/source.js";
import { findStrayByte } from "./source/decode.js";
import { type Diagnostic, hasErrors } from "./source/diagnostic.js";
import { SourceFile } from "./source/file.js";
import { MAX_NESTING, MAX_SOURCE_BYTES } from "./source/limits.js";
import { Rejection } from "./source/problem.js";

/** A file full of zero bytes was never meant as a program, so its first fault says it all. */
function notText(source: SourceFile): Diagnostic {
  const isWideText =
    /^(?:\0{0,3}[\t\n\r -~]\0{0,3}){4}/.test(source.text) && /\0.\0/s.test(source.text.slice(0, 8));
  return (isWideText ? unmarkedUtf16 : binaryFile)(source.range(0, 0));
}

function inOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.sort(
    ({ span: a }, { span: b }) => a.start.line - b.start.line || a.start.column - b.start.column,
  );
}

/** Decodes the input and calls `work` on it. Whatever goes wrong in there becomes a diagnostic. */
export function withSource<T>(
  input: string | Uint8Array,
  { filename = "input.cy" }: CheckOptions,
  work: (source: SourceFile, diagnostics: Diagnostic[]) => T,
): { result: T | undefined; diagnostics: Diagnostic[] } {
  if (input.length > MAX_SOURCE_BYTES) {
    const start = new SourceFile(filename, input.slice(0, 200)).range(0, 0);
    return { result: undefined, diagnostics: [tooLarge(start, `${MAX_SOURCE_BYTES >> 20} MiB`)] };
  }
  const source = new SourceFile(filename, input);
  const diagnostics: Diagnostic[] = [];
  const stray = findStrayByte(source.text);
  if (stray >= 0) diagnostics.push(notUtf8(source.range(stray, stray + 1)));
  try {
    const result = work(source, diagnostics);
    if (!hasErrors(diagnostics)) return { result, diagnostics: inOrder(diagnostics) };
  } catch (error) {
    if (error instanceof Rejection) diagnostics.push(error.diagnostic);
    // A caller may leave the compiler less stack than the limit on nesting assumes.
    else if (/call stack|too much recursion/.test(`${error}`))
      diagnostics.push(tooDeep(source.range(0, 0), MAX_NESTING));
    else throw error;
  }
  return {
    result: undefined,
    diagnostics: source.text.includes("\0") ? [notText(source)] : inOrder(diagnostics),
  };
}

export function checkAs(language: Language, input: string | Uint8Array, options: CheckOptions): Diagnostic[] {
  return withSource(input, options, (source, found) => language.read(source, found, options)).diagnostics;
}

export function compileAs(
  language: Language,
  input: string | Uint8Array,
  options: AssembleOptions,
): CompileResult {
  const { result, diagnostics } = withSource(input, options, (source, found) => {
    const translate = language.read(source, found, options);
    const translation = hasErrors(found) ? undefined : translate?.();
    return translation && { ...assemble(translation, source, options), module: translation.module };
  });
  const types = options.module && { declaration: result?.module?.declaration };
  return { code: result?.code, map: result?.map, ...types, diagnostics };
}
