import type { Block } from "../../../../runtime/boodew/scan.js";
import type { Range, SourceFile } from "../../../source/file.js";

/** A text and its place in the file. The two differ by the `@` signs that scanning has dropped. */
export class Excerpt {
  constructor(
    private readonly source: SourceFile,
    readonly text: string = source.text,
    private readonly start = 0,
    /** The offsets in the file of the dropped signs, in order. */
    private readonly gaps: number[] = [],
  ) {}

  range(start: number, end: number): Range {
    return this.source.range(this.offset(start), this.offset(end));
  }

  /** A part of this text, as a text of its own. */
  slice(start: number, end: number): Excerpt {
    return new Excerpt(this.source, this.text.slice(start, end), this.offset(start), this.gapsIn(start, end));
  }

  /** The value of a block of this text that has no holes. */
  inside({ start, end, pieces, escapes }: Block): Excerpt {
    const gaps = [...this.gapsIn(start, end - 1), ...escapes.map((index) => this.offset(index))];
    gaps.sort((a, b) => a - b);
    return new Excerpt(this.source, pieces[0], this.offset(start) + 1, gaps);
  }

  private offset(index: number): number {
    return this.start + index + this.countGapsBefore(index);
  }

  private gapsIn(start: number, end: number): number[] {
    return this.gaps.slice(this.countGapsBefore(start), this.countGapsBefore(end));
  }

  private countGapsBefore(index: number): number {
    let low = 0;
    let high = this.gaps.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.gaps[middle] - middle - this.start <= index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
