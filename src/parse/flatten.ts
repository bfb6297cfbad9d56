import { type Range, textOf } from "../source/file.js";
import type { BlockToken, Token } from "./tokens.js";

export interface FlatToken {
  /** Undefined for a `}`. */
  token?: Token;
  range: Range;
  /** As eval would take it. */
  text: string;
  /** For a block that `=` stores: the last key of its target. */
  name?: string;
}

/** The tokens in a block and its closing brace, in order, as the fallback interpreter reads them. */
export function flatten({ tokens, close }: BlockToken, into: FlatToken[] = []): FlatToken[] {
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const text = token.kind === "string" ? `"${token.value}` : textOf(token);
    const flat: FlatToken = { token, range: token, text };
    into.push(flat);
    if (token.kind !== "block") continue;
    const [command, target]: (Token | undefined)[] = [tokens[i - 2], tokens[i - 1]];
    if (command?.kind === "command" && command.command.name === "declare" && target?.kind === "symbol") {
      flat.name = target.text.replace(/.*\.(?=.)/, "");
    }
    flatten(token, into);
  }
  into.push({ range: close, text: "}" });
  return into;
}

/** As the interpreter's `loadTokens` takes them: the text of each token, and its start and length. */
export function tokenColumns(tokens: FlatToken[]): { texts: string[]; extents: number[] } {
  const extents: number[] = [];
  for (const { range } of tokens) extents.push(range.start, range.end - range.start);
  return { texts: tokens.map(({ text }) => text), extents };
}
