// A CY file as an editor asks about it. The text is being typed, so no fault in it may stop the reading.
import type { FormatOptions, LanguageName } from "../../api.js";
import { LANGUAGES, languageFor } from "../../languages/registry.js";
import { settle } from "../../lower/settle.js";
import { type BlockOutline, parseOutline } from "../../parse/outline.js";
import { tokenize } from "../../parse/tokenize.js";
import type { BlockToken, TokenTree } from "../../parse/tokens.js";
import { withSource } from "../../pipeline.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { SourceFile } from "../../source/file.js";
import { diagnose } from "../../warnings/index.js";
import { factsOf } from "./facts.js";
import { Names } from "./names.js";

export { SourceFile };

/** The language that an editor calls `id`, or else that of the file's extension. */
export function languageOf(id: string, filename: string): LanguageName {
  return (LANGUAGES.find(({ name }) => name === id) ?? languageFor({ filename })).name;
}

/** Offsets count in `source.text`, whose lines end in LF. */
export interface CyFile {
  source: SourceFile;
  tree: TokenTree;
  outline: Map<BlockToken, BlockOutline>;
  hasErrors: boolean;
  readonly names: Names;
  /** What `check` gives, without a second analysis. At the depth of syntax, the lexical errors alone. */
  diagnostics(): Diagnostic[];
}

/** How far to read: the syntax is quick, and guesses the arities and the maps that the flow would find. */
export type Depth = "syntax" | "flow";

/** Undefined for a file that is past a limit of size or nesting. */
export function readCy(text: string, options: FormatOptions, depth: Depth): CyFile | undefined {
  let file: CyFile | undefined;
  withSource(text, options, (source) => {
    const errors: Diagnostic[] = [];
    const tree = tokenize(source, errors, options.lang);
    const analysed = depth === "flow" ? settle(tree) : undefined;
    const outline = parseOutline(tree, analysed?.lowering.parser);
    const report = (found: Diagnostic[]): number =>
      found.push(...(analysed ? diagnose(analysed, errors, options) : errors));
    let names: Names | undefined;
    file = {
      source,
      tree,
      outline,
      hasErrors: errors.length > 0,
      get names() {
        names ??= new Names(tree.root, outline, analysed && factsOf(analysed.flow));
        return names;
      },
      diagnostics: () => withSource(text, options, (_, found) => report(found)).diagnostics,
    };
  });
  return file;
}
