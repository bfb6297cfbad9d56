import { generate } from "../codegen/cy/generate.js";
import type { Dialect } from "../commands/commands.js";
import { asWritten, interpreted, optimise } from "../lower/index.js";
import { settle } from "../lower/settle.js";
import { tokenize } from "../parse/tokenize.js";
import { hasErrors } from "../source/diagnostic.js";
import { localiseAndWarn } from "../warnings/index.js";
import type { Language } from "./language.js";

const read: Language["read"] = (source, diagnostics, options) => {
  const tree = tokenize(source, diagnostics, options.lang as Dialect | undefined);
  const analysed = hasErrors(diagnostics) ? undefined : localiseAndWarn(settle(tree), diagnostics, options);
  return () => {
    if (options.interpret)
      return generate({ ...interpreted(tree), namedBlocks: analysed?.program.blocks }, tree);
    if (options.optimize === false) return generate({ ...asWritten(tree), stopsEverywhere: true }, tree);
    return generate(analysed ? optimise(analysed) : asWritten(tree), tree);
  };
};

export const cy: Language = { name: "cy", title: "CY", extension: ".cy", read };

export const cyClassic: Language = { name: "cy-classic", title: "Classic CY", extension: ".cy", read };
