// The library's public types.
import type { Diagnostic } from "./source/diagnostic.js";

export type LanguageName = "cy" | "cy-classic" | "fyt" | "ispish" | "boodew";

export interface CheckOptions {
  /** The name in messages, in the source map and in `Args.0`. Default: `input.cy`. */
  filename?: string;
  /** Default: by the extension of `filename`, and for CY by the commands that the program uses. */
  lang?: LanguageName;
  /** CY alone. Takes the source as an ES module, whose blocks JavaScript calls: see docs/modules.md. */
  module?: boolean;
  /** Finds a file that the program includes, by the path written there. Default: there are none. */
  include?: (path: string) => { filename: string; source: string | Uint8Array } | undefined;
}

export interface CompileOptions extends CheckOptions {
  /** Default: `inline`, as a comment at the end of the code. */
  sourceMap?: "inline" | "external" | "none";
  /** For an `external` map: its path from the output, which the code then links to. */
  mapPath?: string;
  /** Gives the path from the map to a source file. Default: the file's name. */
  sourcePath?: (filename: string) => string;
  /** CY and fyt. `false` keeps every variable and call as written. */
  optimize?: boolean;
  /** CY and Boodew. Runs everything in the fallback interpreter. */
  interpret?: boolean;
}

/** A source map, revision 3. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  /** The index of the last source, which stands for the runtime. Debuggers step over it. */
  ignoreList: number[];
  names: string[];
  mappings: string;
}

export interface CompileResult {
  /** Undefined if there is an error among the diagnostics. */
  code: string | undefined;
  /** Undefined if there is no code, or `sourceMap` is `none`. */
  map: SourceMap | undefined;
  /** For a module that has code: its types, as the text of a `.d.ts` file. */
  declaration?: string;
  diagnostics: Diagnostic[];
}

/** All that an embedded program can see. Text stands for its UTF-8 bytes. */
export interface Surroundings {
  /** The command-line arguments, from `Args.1` on. */
  args?: readonly string[];
  /** Standard input. */
  input?: string | Uint8Array;
  /** The files that the program can open or include, by path. One that ends in `/` is a folder. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Environment variables, such as `CY_SEED`. */
  env?: Readonly<Record<string, string | undefined>>;
}

export interface RunOptions
  extends Omit<CheckOptions, "module">,
    Surroundings,
    Pick<CompileOptions, "optimize" | "interpret"> {}

/** What a program has left behind. */
export interface Outputs<Content> {
  stdout: Content;
  /** With the report of an error, at compile time or at run time. */
  stderr: Content;
  /** Every file as it is at the end, the given ones included. */
  files: Record<string, Content>;
}

export interface RunResult extends Outputs<string> {
  /** 0, or 1 after an error. */
  exitCode: number;
  /** The same outputs byte for byte, for those that are not UTF-8. */
  bytes: Outputs<Uint8Array>;
  diagnostics: Diagnostic[];
}

export interface FormatOptions extends Pick<CheckOptions, "filename"> {
  /** Default: by the commands that the program uses. */
  lang?: "cy" | "cy-classic";
}

export interface FormatResult {
  /** The program in the one style. Undefined if there is an error among the diagnostics. */
  code: string | undefined;
  diagnostics: Diagnostic[];
}
