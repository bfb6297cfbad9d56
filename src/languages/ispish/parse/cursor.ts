import * as problems from "../../../source/catalogue/ispish.js";
import { type Range, through } from "../../../source/file.js";
import { Rejection } from "../../../source/problem.js";
import type { Token } from "./tokenize.js";

const BRACKETS: Record<string, string> = { "[": "LIST", "{": "BLOCK", "(": "TUPLE" };

/** How each word is written, for the hint when it is written otherwise. */
const USAGE: Record<string, string> = {
  LET: "write `LET NAME VALUE` or `LET [A B] LIST`; a colon only reads a name",
  TO: "write `TO NAME [PARAMETERS] BODY`, with no colons, and `[]` for no parameters",
  MAP: "write `MAP LIST ITEM { ... }` or `MAP LIST [ITEM INDEX] { ... }`",
  WHEN: "write `WHEN [ CONDITION FORM ... DEFAULT ]`",
  REPEAT: "write `REPEAT COUNT [ ... ]`",
  RPT: "write `RPT COUNT [ ... ]`",
};

/** What a token starts, as ispish's messages name it. */
function kindOf({ type, text }: Token): string {
  if (type === "open") return BRACKETS[text];
  return type === "name" ? "WORD" : type.toUpperCase();
}

/** The parser's place among the tokens. */
export class Cursor {
  index = 0;

  constructor(private readonly tokens: Token[]) {}

  /** The token that comes next. */
  peek(): Token {
    const token = this.tokens[this.index];
    if (token.type === "bad number") throw new Rejection(problems.badNumber(token, token.text));
    if (token.type === "bad operator") throw new Rejection(problems.badOperator(token, token.text));
    return token;
  }

  take(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  get previous(): Token {
    return this.tokens[this.index - 1];
  }

  /** From `first` to the token that was taken last. */
  since(first: Token): Range {
    return first === this.previous ? first : through(first, this.previous);
  }

  sees(type: Token["type"], text: string): boolean {
    const token = this.peek();
    return token.type === type && token.text === text;
  }

  atClose(): boolean {
    const { type } = this.peek();
    return type === "close" || type === "end";
  }

  /** Whether a form can follow. */
  hasMore(): boolean {
    return !this.atClose() && !this.sees("name", "ELSE");
  }

  /** Rejects the program if `owner`, a word or an operator, is not followed by a form. */
  require(owner: Token, what: string): void {
    if (!this.hasMore()) throw new Rejection(problems.missingForm(owner, owner.text, what));
  }

  /** Takes the WORD, or the bracket of the LIST or BLOCK, that the standard word `owner` needs next. */
  expect(owner: Token, kind: "WORD" | "LIST" | "BLOCK"): Token {
    if (this.atClose()) this.require(owner, `a ${kind === "WORD" ? "name" : kind.toLowerCase()}`);
    const token = this.take();
    if (kindOf(token) === kind) return token;
    throw new Rejection(problems.unexpectedToken(token, kind, kindOf(token), USAGE[owner.text], owner));
  }

  /** Takes `[ name* ]`. */
  names(owner: Token): Token[] {
    const names: Token[] = [];
    this.expect(owner, "LIST");
    while (!this.atClose()) names.push(this.expect(owner, "WORD"));
    this.take();
    return names;
  }
}
