import type { Integer } from "../../runtime/cy/values.js";
import type { Command, Dialect } from "../commands/commands.js";
import type { Range } from "../source/file.js";
import type { Lexeme } from "./scan.js";

interface TokenBase extends Range {
  /** Its place among all tokens of the file, where each `}` counts as one. */
  index: number;
  /** The comments between the token before and this one. */
  comments: readonly Range[];
  /** It stands in for text that has an error. A word that is no token stands as a symbol. */
  isBad?: boolean;
}

export interface CommandToken extends TokenBase {
  kind: "command";
  command: Command;
}

export interface NumberToken extends TokenBase {
  kind: "number";
  value: Integer;
}

export interface StringToken extends TokenBase {
  kind: "string";
  /** One byte in each code unit. */
  value: string;
}

export interface SymbolToken extends TokenBase {
  kind: "symbol";
  text: string;
}

/** Its range is that of the opening brace. The whole file is a block with empty braces and index -1. */
export interface BlockToken extends TokenBase {
  kind: "block";
  /** It starts with `{:`. */
  short: boolean;
  tokens: Token[];
  close: TokenBase;
}

export type Token = CommandToken | NumberToken | StringToken | SymbolToken | BlockToken;

export interface TokenTree {
  root: BlockToken;
  dialect: Dialect;
  /** The file in order, comments included. */
  lexemes: Lexeme[];
}

/** To the closing brace, for a block. */
export function extentOf(token: Token): Range {
  return token.kind === "block" ? token.source.range(token.start, token.close.end) : token;
}

/** All that are in a block, at any depth, in order. */
export function tokensIn(block: BlockToken, into: Token[] = []): Token[] {
  for (const token of block.tokens) {
    into.push(token);
    if (token.kind === "block") tokensIn(token, into);
  }
  return into;
}
