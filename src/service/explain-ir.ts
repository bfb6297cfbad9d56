// Shows a program's IR: as it was built, or after one of the passes.
import type { FormatOptions } from "../api.js";
import { printProgram } from "../lower/ir/print.js";
import { PASSES, REQUIRED_PASSES, runPasses } from "../lower/passes/index.js";
import { settle } from "../lower/settle.js";
import { tokenize } from "../parse/tokenize.js";
import { withSource } from "../pipeline.js";
import { hasErrors } from "../source/diagnostic.js";
import { diagnose } from "../warnings/index.js";
import type { Explanation } from "./explain.js";

/** `build` is the IR before any pass. */
export const IR_STAGES: readonly string[] = ["build", ...PASSES.map(({ name }) => name)];

/** Without a `stage`, after the last pass. */
export function explainIr(input: string | Uint8Array, options: FormatOptions, stage?: string): Explanation {
  const { result, diagnostics } = withSource(input, options, (source, found) => {
    const tree = tokenize(source, found, options.lang);
    if (hasErrors(found)) return undefined;
    const analysed = settle(tree);
    found.push(...diagnose(analysed, [], options));
    const passes = PASSES.slice(0, stage ? IR_STAGES.indexOf(stage) : undefined).filter(
      (pass) => !analysed.flow.options.leaksAll || REQUIRED_PASSES.includes(pass),
    );
    return printProgram(runPasses(analysed, passes));
  });
  return { text: result, diagnostics };
}
