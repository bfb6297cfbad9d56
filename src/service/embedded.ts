import type { CompileOptions, CompileResult } from "../api.js";
import { languageFor } from "../languages/registry.js";
import { compileAs } from "../pipeline.js";

/** Compiles for `execute`, which may then run the code on another thread. */
export function compileEmbedded(source: string, options: CompileOptions): CompileResult {
  return compileAs(languageFor(options), source, { ...options, sourceMap: "none", embedded: true });
}
