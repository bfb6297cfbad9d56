// From source text to a tree of tokens.
import { integerToken, isSymbol } from "../../runtime/cy/words.js";
import { type Dialect, SPELLINGS } from "../commands/commands.js";
import { tooDeep, tooLarge } from "../source/catalogue/source.js";
import { sourceBytes } from "../source/decode.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Range, SourceFile } from "../source/file.js";
import { MAX_BLOCK_NESTING, MAX_TOKENS } from "../source/limits.js";
import { Rejection } from "../source/problem.js";
import { type Piece, recover } from "./recover.js";
import { hasShebang, type Lexeme, scan } from "./scan.js";
import type { BlockToken, Token, TokenTree } from "./tokens.js";

const NO_COMMENTS: readonly Range[] = [];

/** Classic if a token is only classic's and none is only current CY's. */
export function detectDialect(text: string, lexemes: Iterable<Lexeme>): Dialect {
  let dialect: Dialect = "cy";
  for (const { kind, start, end } of lexemes) {
    if (kind !== "word" || end - start > 4) continue;
    const word = text.slice(start, end);
    const isClassic = SPELLINGS["cy-classic"].has(word);
    if (SPELLINGS.cy.has(word) === isClassic) continue;
    if (!isClassic) return "cy";
    dialect = "cy-classic";
  }
  return dialect;
}

/** Each further step of a path and each hole of a format takes as much to compile as a token does. */
function partsOf(text: string, { kind, start, end }: Lexeme): number {
  const word = text.slice(start, end);
  if (kind !== "word" && !(kind === "string" && word.includes("\\("))) return 1;
  const separator = /\.\w|\\\(/g;
  let parts = 1;
  while (separator.test(word)) parts++;
  return parts;
}

function allLexemes(source: SourceFile, shebang: boolean): Lexeme[] {
  const { text } = source;
  const lexemes: Lexeme[] = [];
  let count = 0;
  for (const lexeme of scan(text, shebang)) {
    lexemes.push(lexeme);
    if (text.length > MAX_TOKENS) count += partsOf(text, lexeme);
    if (count <= MAX_TOKENS) continue;
    throw new Rejection(tooLarge(source.range(lexeme.start, lexeme.end), "1,000,000 tokens"));
  }
  return lexemes;
}

/** Undefined at the first fault that the pieces do not mend. */
function build(source: SourceFile, pieces: Piece[], dialect: Dialect): BlockToken | undefined {
  const { text } = source;
  const edge = { source, start: 0, end: 0, index: -1, comments: NO_COMMENTS };
  const root: BlockToken = { ...edge, kind: "block", short: false, tokens: [], close: edge };
  const open = [root];
  let comments: Range[] = [];
  let index = 0;

  for (const { kind, start, end, closed, isBad, word = text.slice(start, end) } of pieces) {
    if (!closed && !isBad) return undefined;
    if (kind === "comment") comments.push(source.range(start, end));
    if (kind === "comment" || kind === "shebang") continue;

    const base: BlockToken["close"] = {
      source,
      start,
      end,
      index: index++,
      comments: comments.length > 0 ? comments : NO_COMMENTS,
    };
    if (isBad) base.isBad = true;
    if (comments.length > 0) comments = [];
    const { tokens } = open[open.length - 1];
    const command = SPELLINGS[dialect].get(word);
    if (command?.name === "block" || command?.name === "shortBlock") {
      const short = command.name === "shortBlock";
      const block: BlockToken = Object.assign(
        { kind: "block" as const, short, tokens: [], close: base },
        base,
      );
      tokens.push(block);
      if (open.push(block) > MAX_BLOCK_NESTING + 1) throw new Rejection(tooDeep(block, MAX_BLOCK_NESTING));
    } else if (command?.name === "blockEnd") {
      if (open.length === 1) return undefined;
      (open.pop() as BlockToken).close = base;
    } else {
      const token = classify(base, word, kind, dialect);
      if (isBad) tokens.push({ ...(token ?? { ...base, kind: "symbol", text: word }), isBad });
      else if (token) tokens.push(token);
      else return undefined;
    }
  }
  root.close = { source, start: text.length, end: text.length, index, comments };
  return open.length === 1 ? root : undefined;
}

function classify(
  base: BlockToken["close"],
  word: string,
  kind: Lexeme["kind"],
  dialect: Dialect,
): Token | undefined {
  const { source, start, end, index, comments } = base;
  if (kind === "string") {
    return { source, start, end, index, comments, kind: "string", value: sourceBytes(word.slice(1, -1)) };
  }
  const command = SPELLINGS[dialect].get(word);
  if (command) return { source, start, end, index, comments, kind: "command", command };
  if (isSymbol(word)) return { source, start, end, index, comments, kind: "symbol", text: word };
  const value = integerToken(word);
  return value === undefined ? undefined : { source, start, end, index, comments, kind: "number", value };
}

function read(
  source: SourceFile,
  shebang: boolean,
  chosen: Dialect | undefined,
): Omit<TokenTree, "root"> & Partial<TokenTree> {
  const lexemes = allLexemes(source, shebang);
  const dialect = chosen ?? detectDialect(source.text, lexemes);
  return { root: build(source, lexemes, dialect), dialect, lexemes };
}

/** Without a `dialect`, the tokens decide it. In spite of errors the tree is whole: see `isBad`. */
export function tokenize(source: SourceFile, diagnostics: Diagnostic[], dialect?: Dialect): TokenTree {
  const shebang = hasShebang(source.text);
  const first = read(source, shebang, dialect);
  // Scripts for cyvm close their first line as a comment further down.
  const { root, ...rest } = shebang && !first.root ? read(source, false, dialect) : first;
  if (root) return { root, ...rest };
  const { pieces, errors } = recover(source, first.lexemes, first.dialect);
  diagnostics.push(...errors);
  return { ...first, root: build(source, pieces, first.dialect) as BlockToken };
}
