// Every stage of CY, in order.
import { declare } from "../codegen/cy/declaration.js";
import { exportList } from "../codegen/cy/export-names.js";
import { generate } from "../codegen/cy/generate.js";
import type { Dialect } from "../commands/commands.js";
import { LIMITS, type Limits } from "../lower/limits.js";
import { settleModule } from "../lower/module/index.js";
import { withoutEntries } from "../lower/module/root.js";
import { type AfterPass, PASSES, type Pass, REQUIRED_PASSES, runPasses } from "../lower/passes/index.js";
import { interpreted, settle, unassuming, withIdleBlocks } from "../lower/settle.js";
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
  const { passes = PASSES, afterPass } = options.probe ?? {};
  const limits = { ...LIMITS, ...options.probe?.limits };
  const errors: Diagnostic[] = [];
  const tree = tokenize(source, errors, options.lang as Dialect | undefined);
  // Parsing, building the IR and analysing it go hand in hand, as an arity can depend on a value.
  const alone = settle(tree, limits);
  diagnostics.push(...diagnose(alone, errors, options));
  if (errors.length > 0) return undefined;
  return () => {
    if (options.isDebugged)
      return generate({ ...runPasses(unassuming(tree), REQUIRED_PASSES), isDebugged: true }, tree);
    const module = options.module ? settleModule(tree, limits) : undefined;
    // Code that is not optimised gains nothing from a module's entries.
    const plain = module && withoutEntries(module.lowering.module);
    const analysed = plain && options.optimize === false ? settle(tree, limits, plain) : (module ?? alone);
    const isAsWritten = options.optimize === false || analysed.flow.options.leaksAll;
    const program = options.interpret
      ? {
          ...runPasses(interpreted(tree, plain), REQUIRED_PASSES, afterPass),
          namedBlocks: alone.program.blocks,
        }
      : isAsWritten
        ? runPasses(withIdleBlocks(analysed), REQUIRED_PASSES, afterPass)
        : runPasses(analysed, passes, afterPass);
    const code = generate(
      { ...program, stopsEverywhere: options.optimize === false && !options.interpret },
      tree,
    );
    return {
      ...code,
      module: module && { exports: exportList(module.exports), declaration: declare(module) },
    };
  };
};

export const cy: Language = { name: "cy", title: "CY", extension: ".cy", read };

export const cyClassic: Language = { name: "cy-classic", title: "Classic CY", extension: ".cy", read };
