// Sorts text into coloured tokens with each language's own scanner. The text is being typed, so no fault
// in it may stop them.
import { type Token as BoodewToken, scan as scanBoodew } from "../../runtime/boodew/scan.js";
import { integerToken } from "../../runtime/cy/words.js";
import type { LanguageName } from "../api.js";
import { type Command, type Dialect, SPELLINGS } from "../commands/commands.js";
import { isBuiltinName, SIGNATURES } from "../languages/boodew/parse/signatures.js";
import { type Token as FytToken, tokenAt } from "../languages/fyt/parse/tokenize.js";
import { STANDARD_WORDS } from "../languages/ispish/parse/syntax.js";
import { classify, TOKEN, type TokenType } from "../languages/ispish/parse/tokenize.js";
import { hasShebang, scan } from "../parse/scan.js";
import { detectDialect } from "../parse/tokenize.js";
import { SourceFile } from "../source/file.js";

/** Offsets into a text, in UTF-16 code units, `to` excluded. */
export interface Stretch {
  from: number;
  to: number;
}

export type Colour = "comment" | "string" | "number" | "name" | "command" | "control" | "bracket";

export interface Token extends Stretch {
  colour: Colour;
  /** In CY. */
  command?: Command;
}

const BRACKET = /^(?:[()[\]{}]|\{:)$/;

function colourOf(word: string, command: Command | undefined): Colour {
  if (!command) return integerToken(word) === undefined ? "name" : "number";
  if (BRACKET.test(word)) return "bracket";
  if (command.arity === 0) return "number";
  return command.group === "Control" || command.group === "Names" ? "control" : "command";
}

function* cyTokens(text: string, dialect: Dialect): Generator<Token> {
  for (const { kind, start: from, end: to } of scan(text, hasShebang(text))) {
    if (kind === "word") {
      const word = text.slice(from, to);
      const command = SPELLINGS[dialect].get(word);
      yield { from, to, colour: colourOf(word, command), command };
    } else yield { from, to, colour: kind === "string" ? "string" : "comment" };
  }
}

const FYT_COLOURS: Record<FytToken["kind"], Colour> = {
  number: "number",
  string: "string",
  symbol: "string",
  name: "name",
  operator: "command",
  mark: "control",
  end: "name",
};

function* fytTokens(text: string): Generator<Token> {
  const source = new SourceFile("", text);
  const gap = /\s*(#.*)?/y;
  let previous: FytToken | undefined;
  for (let at = 0; at < text.length; ) {
    gap.lastIndex = at;
    const comment = gap.exec(text)?.[1];
    at = gap.lastIndex;
    if (comment) {
      yield { from: at - comment.length, to: at, colour: "comment" };
      continue;
    }
    previous = tokenAt(source, at, previous);
    if (previous) {
      const colour = BRACKET.test(previous.text) ? "bracket" : FYT_COLOURS[previous.kind];
      yield { from: at, to: previous.end, colour };
    }
    at = previous?.end ?? at + 1;
  }
}

const ISPISH_COLOURS: Partial<Record<TokenType, Colour>> = {
  number: "number",
  string: "string",
  operator: "command",
  open: "bracket",
  close: "bracket",
};

function* ispishTokens(text: string): Generator<Token> {
  for (const { 0: spelling, index: from } of text.matchAll(TOKEN)) {
    const [type, word] = classify(spelling);
    const plain = type === "name" && STANDARD_WORDS.has(word) ? "control" : "name";
    const colour = spelling[0] === "#" ? "comment" : (ISPISH_COLOURS[type] ?? plain);
    yield { from, to: from + spelling.length, colour };
  }
}

/** The inside of a bracket is scanned again as code, so depth costs time. Deeper text has one colour. */
const MAX_BOODEW_DEPTH = 40;

function boodewColour(word: string, isHead: boolean): Colour {
  if (/^@+$/.test(word)) return "control";
  if (isHead && isBuiltinName(word)) return SIGNATURES[word].runs || word === "var" ? "control" : "command";
  return /^-?\.?\d/.test(word) ? "number" : "name";
}

function boodewStatements(text: string): BoodewToken[][] | undefined {
  try {
    return scanBoodew(text, (_, depth) => {
      if (depth > MAX_BOODEW_DEPTH) throw new RangeError();
    });
  } catch {
    return undefined;
  }
}

function* boodewTokens(text: string, base = 0, depth = 0): Generator<Token> {
  const statements = depth < MAX_BOODEW_DEPTH ? boodewStatements(text) : undefined;
  if (!statements && text) yield { from: base, to: base + text.length, colour: "string" };
  for (const statement of statements ?? []) {
    const [head] = statement;
    if (head.kind === "word" && head.text === "#") {
      yield { from: base + head.start, to: base + statement[statement.length - 1].end, colour: "comment" };
      continue;
    }
    for (const token of statement) {
      const [from, to] = [base + token.start, base + token.end];
      if (token.kind === "word") {
        yield { from, to, colour: boodewColour(token.text, token === head) };
        continue;
      }
      const isClosed = token.kind !== "unclosed";
      yield { from, to: from + 1, colour: "bracket" };
      yield* boodewTokens(text.slice(token.start + 1, token.end - Number(isClosed)), from + 1, depth + 1);
      if (isClosed) yield { from: to - 1, to, colour: "bracket" };
    }
  }
}

const LEXERS: Record<LanguageName, (text: string) => Iterable<Token>> = {
  cy: (text) => cyTokens(text, "cy"),
  "cy-classic": (text) => cyTokens(text, "cy-classic"),
  fyt: fytTokens,
  ispish: ispishTokens,
  boodew: boodewTokens,
};

/** In order. None is empty, and none overlaps another. */
export function tokensOf(text: string, lang: LanguageName): Token[] {
  return [...LEXERS[lang](text)];
}

export { scan };

/** The dialect that the compiler would take a text of CY to be in. */
export function dialectIn(text: string): Dialect {
  return detectDialect(text, scan(text, hasShebang(text)));
}
