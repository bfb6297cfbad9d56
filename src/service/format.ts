// The formatter. Every token stays on its line, with one space between neighbours. A line is indented one
// tab more than the line of what it belongs to, and a closing bracket as much as the line of its opener.
import type { FormatOptions, FormatResult } from "../api.js";
import { settle } from "../lower/settle.js";
import { type BlockOutline, parseOutline } from "../parse/outline.js";
import type { Lexeme } from "../parse/scan.js";
import { tokenize } from "../parse/tokenize.js";
import type { BlockToken, TokenTree } from "../parse/tokens.js";
import { withSource } from "../pipeline.js";
import { tooLarge } from "../source/catalogue/source.js";
import { hasErrors } from "../source/diagnostic.js";
import type { SourceFile } from "../source/file.js";
import { MAX_SOURCE_BYTES } from "../source/limits.js";
import { Rejection } from "../source/problem.js";
import { findOwners, type Owner, type Owners, TOP } from "./format-owners.js";

/** A comment stands inside whatever the token after it belongs to or closes. */
function ownerOfEach(lexemes: Lexeme[], owners: Owners): (Owner | undefined)[] {
  let following: Owner | undefined = { start: TOP, closes: false };
  const reversed = lexemes.toReversed().map(({ kind, start }) => {
    if (kind === "comment") return following && { start: following.start, closes: false };
    following = owners.get(start);
    return following;
  });
  return reversed.reverse();
}

function layOut(source: SourceFile, lexemes: Lexeme[], owners: Owners): string {
  const lineIndents = new Map([[TOP, -1]]);
  let [text, indent, previousEnd] = ["", 0, 0];
  ownerOfEach(lexemes, owners).forEach((owner, index) => {
    const { start, end } = lexemes[index];
    const breaks = source.text.slice(previousEnd, start).replace(/[ \t]+/g, "");
    // Only the string of an eval has no owner, as the parser takes the two for one token.
    if (breaks) indent = (lineIndents.get(owner?.start ?? NaN) ?? indent) + (owner?.closes ? 0 : 1);
    text += (breaks ? breaks + "\t".repeat(indent) : index > 0 ? " " : "") + source.text.slice(start, end);
    if (text.length > MAX_SOURCE_BYTES) {
      throw new Rejection(tooLarge(source.range(start, end), `${MAX_SOURCE_BYTES >> 20} MiB, once indented`));
    }
    lineIndents.set(start, indent);
    previousEnd = end;
  });
  return text && `${text}\n`;
}

/** A file keeps the line end of its first line. A string that holds CRLF can be saved only with CRLF. */
function withLineEnds(text: string, source: SourceFile): string {
  const isCrlf = source.content[source.content.indexOf("\n") - 1] === "\r" || source.text.includes("\r\n");
  return isCrlf ? text.replaceAll("\n", "\r\n") : text;
}

/** The flow analysis is slow beside the rest, so it is asked only where syntax leaves an arity open. */
function outlineOf(tree: TokenTree): Map<BlockToken, BlockOutline> {
  const guessed = parseOutline(tree);
  const sites = [...guessed.values()].flatMap(({ units }) => units.flatMap((unit) => unit.sites));
  const isCertain = sites.every(({ site }) => site?.settlement !== "assumed");
  return isCertain ? guessed : parseOutline(tree, settle(tree).lowering.parser);
}

export function formatCy(input: string | Uint8Array, options: FormatOptions): FormatResult {
  const { result, diagnostics } = withSource(input, options, (source, found) => {
    const tree = tokenize(source, found, options.lang);
    if (hasErrors(found)) return undefined;
    return withLineEnds(layOut(source, tree.lexemes, findOwners(outlineOf(tree))), source);
  });
  return { code: result, diagnostics };
}
