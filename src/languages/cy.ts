// Every stage of CY, in order.
import { generate } from "../codegen/cy/generate.js";
import type { Dialect } from "../commands/commands.js";
import { LIMITS, type Limits } from "../lower/limits.js";
import { type AfterPass, PASSES, type Pass, REQUIRED_PASSES, runPasses } from "../lower/passes/index.js";
import { interpreted, settle, withIdleBlocks } from "../lower/settle.js";
import { tokenize } from "../parse/tokenize.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { diagnose } from "../warnings/index.js";
import type { Language } from "./language.js";

/** Ways into the stages for tests and for `explain --ir`. They are no part of the library. */
export interface Probe {
  limits?: Partial<Limits>;
  passes?: readonly Pass[];
  afterPass?: AfterPass;
}

const read: Language["read"] = (source, diagnostics, options) => {
  const { limits, passes = PASSES, afterPass } = options.probe ?? {};
  const errors: Diagnostic[] = [];
  const tree = tokenize(source, errors, options.lang as Dialect | undefined);
  // Parsing, building the IR and analysing it go hand in hand, as an arity can depend on a value.
  const analysed = settle(tree, { ...LIMITS, ...limits });
  diagnostics.push(...diagnose(analysed, errors, options));
  if (errors.length > 0) return undefined;
  return () => {
    const isAsWritten = options.optimize === false || analysed.flow.options.leaksAll;
    const program = options.interpret
      ? { ...runPasses(interpreted(tree), REQUIRED_PASSES, afterPass), namedBlocks: analysed.program.blocks }
      : isAsWritten
        ? runPasses(withIdleBlocks(analysed), REQUIRED_PASSES, afterPass)
        : runPasses(analysed, passes, afterPass);
    return generate({ ...program, stopsEverywhere: options.optimize === false && !options.interpret }, tree);
  };
};

export const cy: Language = { name: "cy", title: "CY", extension: ".cy", read };

export const cyClassic: Language = { name: "cy-classic", title: "Classic CY", extension: ".cy", read };
