import type { SemanticTokens, SemanticTokensLegend } from "vscode-languageserver-types";
import type { Coloured } from "../service/editor/colours.js";
import type { Document } from "./document.js";

/** Standard types alone, so that every editor's theme has a colour for them. Brackets keep the editor's. */
const TYPES: Record<Exclude<Coloured["colour"], "bracket">, string> = {
  comment: "comment",
  string: "string",
  number: "number",
  constant: "enumMember",
  control: "keyword",
  command: "operator",
  name: "variable",
  parameter: "parameter",
  key: "property",
  block: "function",
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(TYPES),
  tokenModifiers: ["modification"],
};

/** Each token counts from the one before it. Few clients take one that spans lines, so those are cut. */
export function encodeTokens(document: Document, tokens: Coloured[]): SemanticTokens {
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const { from, to, colour, isGiven = false } of tokens) {
    if (colour === "bracket") continue;
    const type = LEGEND.tokenTypes.indexOf(TYPES[colour]);
    for (const { 0: piece, index } of document.source.text.slice(from, to).matchAll(/[^\r\n]+/g)) {
      const start = document.positionAt(from + index);
      const lines = start.line - previous.line;
      data.push(
        lines,
        start.character - (lines > 0 ? 0 : previous.character),
        piece.length,
        type,
        Number(isGiven),
      );
      previous = start;
    }
  }
  return { data };
}
