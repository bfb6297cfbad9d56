import { hostBytes, hostString } from "../shared/host.js";
import { int32 } from "./printf.js";
import type { Integer } from "./values.js";

/** The last characters of one builder. They share the room, as making it takes longer than a line does. */
const gathered = {
  bytes: hostBytes(" ".repeat(1024)),
  count: 0,
  owner: undefined as TextBuilder | undefined,
};

function gatherFor(builder: TextBuilder): void {
  const { bytes, count, owner } = gathered;
  gathered.count = 0;
  gathered.owner = builder;
  if (owner && count > 0) owner.start += hostString(bytes, count);
}

/** A string that grows mostly by single characters. */
export class TextBuilder {
  declare start: string;

  constructor(start: string) {
    this.start = start;
  }

  addByte(value: Integer): this {
    if (gathered.owner !== this || gathered.count === 1024) gatherFor(this);
    gathered.bytes[gathered.count++] = int32(value);
    return this;
  }

  add(piece: string): this {
    if (piece.length === 1) return this.addByte(piece.charCodeAt(0));
    this.start = this.text() + piece;
    return this;
  }

  size(): number {
    return this.start.length + (gathered.owner === this ? gathered.count : 0);
  }

  text(): string {
    if (gathered.owner === this) gatherFor(this);
    return this.start;
  }
}
