// The library's public types.
import type { Diagnostic } from "./source/diagnostic.js";

export type LanguageName = "cy" | "cy-classic" | "fyt" | "ispish" | "boodew";

export interface CheckOptions {
  /** The name in messages, in the source map and in `Args.0`. Default: `input.cy`. */
  filename?: string;
  /** Default: by the extension of `filename`, and for CY by the commands that the program uses. */
  lang?: LanguageName;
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
  /** CY only. `false` keeps every variable and call as written. */
  optimize?: boolean;
  /** CY only. Runs everything in the fallback interpreter. */
  interpret?: boolean;
}

/** A source map, revision 3. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface CompileResult {
  /** Undefined if there is an error among the diagnostics. */
  code: string | undefined;
  /** Undefined if there is no code, or `sourceMap` is `none`. */
  map: SourceMap | undefined;
  diagnostics: Diagnostic[];
}
