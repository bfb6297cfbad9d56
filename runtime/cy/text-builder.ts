/** A string that grows mostly by single characters, which it gathers as codes. */
export class TextBuilder {
  declare start: string;
  declare codes: number[];

  constructor(start: string) {
    this.start = start;
    this.codes = [];
  }

  add(piece: string): this {
    if (piece.length === 1 && this.codes.length < 4096) this.codes.push(piece.charCodeAt(0));
    else this.start = this.text() + piece;
    return this;
  }

  text(): string {
    const { codes } = this;
    if (codes.length === 0) return this.start;
    this.codes = [];
    this.start += String.fromCharCode.apply(undefined, codes);
    return this.start;
  }
}
