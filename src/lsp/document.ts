// An open document: its language, and its positions as the protocol and as the compiler count them.
import { fileURLToPath } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Position, Range } from "vscode-languageserver-types";
import type { LanguageName, Position as Place } from "../index.js";
import type { Dialect } from "../service/commands.js";
import { type CyFile, type Depth, languageOf, readCy, SourceFile } from "../service/editor/file.js";
import type { Snapshot } from "./lane.js";

function filenameOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri;
  }
}

/** How many of the ascending `numbers` are below `limit`. */
function countBelow(numbers: number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Document {
  readonly uri: string;
  readonly text: string;
  readonly filename: string;
  /** Undefined for CY whose commands are to tell its dialect. */
  readonly lang: LanguageName | undefined;
  /** The compiler's text has no byte-order mark and no CR before a LF. */
  readonly source: SourceFile;
  private readonly lines: TextDocument;
  /** Where those characters stand in the document, and where they would in the compiler's text. */
  private readonly dropped: number[];
  private readonly gaps: number[];
  private readonly files = new Map<Depth, CyFile | undefined>();

  constructor({ uri, languageId, text }: Snapshot) {
    this.uri = uri;
    this.text = text;
    this.filename = filenameOf(uri);
    const name = languageOf(languageId, this.filename);
    this.lang = name === "cy" ? undefined : name;
    this.source = new SourceFile(this.filename, text);
    this.lines = TextDocument.create(uri, languageId, 0, text);
    this.dropped = Array.from(text.matchAll(/^\ufeff|\r(?=\n)/g), ({ index }) => index);
    this.gaps = this.dropped.map((offset, earlier) => offset - earlier - Number(text[offset] === "\ufeff"));
  }

  get isCy(): boolean {
    return this.lang === undefined || this.lang === "cy-classic";
  }

  get dialect(): Dialect | undefined {
    return this.lang === "cy-classic" ? this.lang : undefined;
  }

  /** Undefined for another language. */
  cy(depth: Depth): CyFile | undefined {
    if (!this.files.has(depth))
      this.files.set(
        depth,
        this.isCy ? readCy(this.text, { filename: this.filename, lang: this.dialect }, depth) : undefined,
      );
    return this.files.get(depth);
  }

  offsetAt(position: Position): number {
    const offset = this.lines.offsetAt(position);
    return offset - countBelow(this.dropped, offset);
  }

  positionAt(offset: number): Position {
    return this.lines.positionAt(offset + countBelow(this.gaps, offset));
  }

  rangeOf({ start, end }: { start: number; end: number }): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** For the lines and columns of a diagnostic. */
  rangeBetween({ start, end }: { start: Place; end: Place }): Range {
    return this.rangeOf({ start: this.source.offset(start), end: this.source.offset(end) });
  }
}
