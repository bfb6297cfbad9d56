import { bytesToString, stringToBytes } from "../../runtime/shared/bytes.js";

/** A regular file in memory. Its text is byte strings, as everywhere in a host. */
export class MemoryFile {
  size = 0;
  /** Longer than `size`, so that a run of small writes takes linear time. All zero beyond it. */
  private data = new Uint8Array(0);

  constructor(bytes = "") {
    this.write(bytes, 0);
  }

  read(position: number, count: number): string {
    return bytesToString(this.content().subarray(position, position + count));
  }

  write(bytes: string, position: number): void {
    if (bytes === "") return;
    const end = position + bytes.length;
    if (end > this.data.length) {
      const grown = new Uint8Array(Math.max(end, 2 * this.data.length));
      grown.set(this.data);
      this.data = grown;
    }
    this.data.set(stringToBytes(bytes), position);
    this.size = Math.max(this.size, end);
  }

  truncate(): void {
    this.data = new Uint8Array(0);
    this.size = 0;
  }

  content(): Uint8Array {
    return this.data.subarray(0, this.size);
  }
}
