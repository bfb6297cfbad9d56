import { decode } from "./decode.js";
import type { Position } from "./diagnostic.js";

/** A part of a file, as offsets into its `text`: from 0, in UTF-16 code units, `end` excluded. */
export interface Range {
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
}

export class SourceFile {
  /** The path as the user gave it. */
  readonly name: string;
  /** The text as saved, CRLF included. */
  readonly content: string;
  /** The text that is compiled, in which every line ends in LF. */
  readonly text: string;
  private readonly lineStarts = [0];

  constructor(name: string, input: string | Uint8Array) {
    this.name = name;
    this.content = decode(input);
    this.text = this.content.replaceAll("\r\n", "\n");
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
      this.lineStarts.push(at + 1);
    }
  }

  range(start: number, end: number): Range {
    return { source: this, start, end };
  }

  position(offset: number): Position {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  offset({ line, column }: Position): number {
    return this.lineStarts[line - 1] + column - 1;
  }

  /** The text of a line, which counts from 1, without its newline. */
  line(line: number): string {
    return this.text.slice(this.lineStarts[line - 1], (this.lineStarts[line] ?? Infinity) - 1);
  }
}

/** From the start of one range to the end of another. */
export function through(first: Range, last: Range): Range {
  return first.source.range(first.start, last.end);
}

export function textOf({ source, start, end }: Range): string {
  return source.text.slice(start, end);
}

export function lineOf({ source, start }: Range): number {
  return source.position(start).line;
}
