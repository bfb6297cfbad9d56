import type { CompileOptions, LanguageName } from "../api.js";
import type { Translation } from "../codegen/js/assemble.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { SourceFile } from "../source/file.js";
import type { Probe } from "./cy.js";

export interface ReadOptions extends CompileOptions {
  probe?: Probe;
  isDebugged?: boolean;
}

/** All that the pipeline knows of a language. */
export interface Language {
  name: LanguageName;
  /** For people: "Classic CY". */
  title: string;
  /** With its dot. */
  extension: string;
  /**
   * Reads a program and adds its faults to `diagnostics`, or throws a Rejection at the first. Gives the
   * second half of the work, which is called only if there was no error and code is wanted.
   */
  read(source: SourceFile, diagnostics: Diagnostic[], options: ReadOptions): (() => Translation) | undefined;
}

/** The language that the options name, or else the first with the file's extension. */
export function findLanguage(languages: readonly Language[], options: CompileOptions): Language | undefined {
  const { lang, filename = "" } = options;
  return languages.find(({ name, extension }) =>
    lang ? name === lang : filename.toLowerCase().endsWith(extension),
  );
}
