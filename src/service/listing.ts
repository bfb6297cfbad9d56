import { mainIn } from "../codegen/js/assemble.js";
import type { Dialect } from "../commands/commands.js";
import { cy, cyClassic } from "../languages/cy.js";
import { compileAs } from "../pipeline.js";
import type { Diagnostic } from "../source/diagnostic.js";

export { mainIn };

export interface Listing {
  /** Undefined if there is an error among the diagnostics. */
  main: string | undefined;
  diagnostics: Diagnostic[];
}

/** The JavaScript of a piece of CY, without the runtime. */
export function listingOf(source: string, filename: string, lang: Dialect, optimize = true): Listing {
  const options = { filename, lang, optimize, sourceMap: "none" } as const;
  const { code, diagnostics } = compileAs(lang === "cy" ? cy : cyClassic, source, options);
  const main = code && mainIn(code);
  // The optimiser leaves nothing of code that has no effect, as much of what is tried out has not.
  const isEmpty = optimize && main !== undefined && /^.*\{\}\n$/.test(main);
  return isEmpty ? listingOf(source, filename, lang, false) : { main, diagnostics };
}
