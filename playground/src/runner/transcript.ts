// The end of what a program has written: as much as a page can lay out without stalling.

export const MAX_LINES = 5000;
export const MAX_CHARACTERS = 200_000;

export interface Piece {
  stream: "stdout" | "stderr";
  text: string;
}

export interface Excerpt {
  pieces: Piece[];
  /** Something was written before the pieces, and is gone. */
  dropped: boolean;
}

export class Transcript {
  private pieces: Piece[] = [];
  private dropped = false;
  private addedSinceTrim = 0;

  add({ stream, text }: Piece): void {
    const last = this.pieces.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.pieces.push({ stream, text });
    this.addedSinceTrim += text.length;
    if (this.addedSinceTrim > 4 * MAX_CHARACTERS) this.trim();
  }

  excerpt(): Excerpt {
    this.trim();
    return { pieces: this.pieces, dropped: this.dropped };
  }

  /** Goes on with what was written next. */
  extend({ pieces, dropped }: Excerpt): void {
    if (dropped) [this.pieces, this.dropped] = [[], true];
    for (const piece of pieces) this.add(piece);
  }

  private trim(): void {
    this.addedSinceTrim = 0;
    let [characters, newlines] = [0, 0];
    for (let index = this.pieces.length - 1; index >= 0; index--) {
      const { stream, text } = this.pieces[index];
      // A change of stream costs the page as much as a line does.
      if (!text.endsWith("\n")) newlines++;
      for (let at = text.length - 1; at >= 0; at--) {
        if (text[at] === "\n") newlines++;
        if (++characters <= MAX_CHARACTERS && newlines <= MAX_LINES) continue;
        this.pieces = [{ stream, text: text.slice(at + 1) }, ...this.pieces.slice(index + 1)];
        this.dropped = true;
        return;
      }
    }
  }
}
