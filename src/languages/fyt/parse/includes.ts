// Finds the files that `%in` names. A file counts towards the limits each time that it is pasted.
import type { CheckOptions } from "../../../api.js";
import { cyclicInclude, missingInclude } from "../../../source/catalogue/fyt.js";
import { binaryFile, notUtf8, tooDeep, tooLarge } from "../../../source/catalogue/source.js";
import { findStrayByte } from "../../../source/decode.js";
import type { Diagnostic } from "../../../source/diagnostic.js";
import { SourceFile } from "../../../source/file.js";
import { MAX_NESTING, MAX_SOURCE_BYTES, MAX_TOKENS } from "../../../source/limits.js";
import { Rejection } from "../../../source/problem.js";
import { type Token, tokenize, tooManyTokens } from "./tokenize.js";

function tooManyBytes(at: Token): Rejection {
  return new Rejection(tooLarge(at, `${MAX_SOURCE_BYTES >> 20} MiB`));
}

export class Includes {
  tokenCount: number;
  private textSize: number;
  private readonly byPath = new Map<string, Token[]>();
  /** The names of the files that are being read, outermost first. */
  private readonly reading: string[];

  constructor(
    main: Token[],
    private readonly find: CheckOptions["include"],
    private readonly diagnostics: Diagnostic[],
  ) {
    this.tokenCount = main.length - 1;
    this.textSize = main[0].source.text.length;
    this.reading = [main[0].source.name];
  }

  /** The tokens of the file that a string names. Call `close` when they have been read. */
  open(literal: Token): Token[] {
    const path = literal.text.slice(1, -1);
    const tokens = this.byPath.get(path) ?? this.load(path, literal);
    const { name, text } = tokens[0].source;
    if (this.reading.includes(name)) throw new Rejection(cyclicInclude(literal, path));
    if (this.reading.length > MAX_NESTING) throw new Rejection(tooDeep(literal, MAX_NESTING));
    this.reading.push(name);
    this.tokenCount += tokens.length - 1;
    this.textSize += text.length;
    if (this.tokenCount > MAX_TOKENS) throw tooManyTokens(literal);
    if (this.textSize > MAX_SOURCE_BYTES) throw tooManyBytes(literal);
    return tokens;
  }

  close(): void {
    this.reading.pop();
  }

  private load(path: string, literal: Token): Token[] {
    const found = this.find?.(path);
    if (!found) throw new Rejection(missingInclude(literal, path));
    if (found.source.length > MAX_SOURCE_BYTES) throw tooManyBytes(literal);
    const source = new SourceFile(found.filename, found.source);
    const stray = findStrayByte(source.text);
    if (stray >= 0) this.diagnostics.push(notUtf8(source.range(stray, stray + 1)));
    try {
      const tokens = tokenize(source);
      this.byPath.set(path, tokens);
      return tokens;
    } catch (error) {
      throw source.text.includes("\0") ? new Rejection(binaryFile(source.range(0, 0))) : error;
    }
  }
}
