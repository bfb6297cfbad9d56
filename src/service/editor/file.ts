// A CY file as an editor asks about it. The text is being typed, so no fault in it may stop the reading.
import type { Dialect } from "../../commands/commands.js";
import { type BlockOutline, parseOutline } from "../../parse/outline.js";
import { tokenize } from "../../parse/tokenize.js";
import type { BlockToken, TokenTree } from "../../parse/tokens.js";
import { withSource } from "../../pipeline.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { SourceFile } from "../../source/file.js";
import { analyse } from "./facts.js";
import { Names } from "./names.js";

/** Offsets count in `source.text`, whose lines end in LF. */
export interface CyFile {
  source: SourceFile;
  tree: TokenTree;
  outline: Map<BlockToken, BlockOutline>;
  names: Names;
  hasErrors: boolean;
}

/** How far to read: the syntax is quick, and guesses the arities and the maps that the flow would find. */
export type Depth = "syntax" | "flow";

/** Undefined for a file that is past a limit of size or nesting. */
export function readCy(text: string, dialect: Dialect | undefined, depth: Depth): CyFile | undefined {
  let file: CyFile | undefined;
  withSource(text, {}, (source, found) => {
    const tree = tokenize(source, found, dialect);
    const analysis = depth === "flow" ? analyse(tree) : undefined;
    const outline = parseOutline(tree, analysis?.parser);
    const names = new Names(tree.root, outline, analysis?.facts);
    file = { source, tree, outline, names, hasErrors: found.some(isError) };
  });
  return file;
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** What keeps a CY file from compiling, which is found long before its warnings. */
export function syntaxErrors(text: string, filename: string, dialect: Dialect | undefined): Diagnostic[] {
  const { diagnostics } = withSource(text, { filename }, (source, found) =>
    parseOutline(tokenize(source, found, dialect)),
  );
  return diagnostics.filter(isError);
}
