/** Together these bound the memory that is kept. */
const REMEMBERED_TEXTS = 1024;
const REMEMBERED_LENGTH = 4096;

/** A text and its result, with the two texts that have last come after it. */
class Memory<T> {
  declare text: string;
  declare result: T;
  declare next: Memory<T>;
  declare other: Memory<T>;

  constructor(text: string, result: T) {
    this.text = text;
    this.result = result;
    this.next = this;
    this.other = this;
  }
}

/**
 * The results of `parse` for the texts that it has lately been given. In a loop the texts mostly come round in
 * the same order, and then none needs to be looked up.
 */
export class Recent<T> {
  declare parse: (text: string) => T;
  declare memories: Map<string, Memory<T>>;
  declare last: Memory<T>;

  constructor(parse: (text: string) => T) {
    this.parse = parse;
    this.memories = new Map();
    // No string of bytes is this one.
    this.last = new Memory("\u0100", undefined as T);
  }

  get(text: string): T {
    const { next } = this.last;
    if (next.text !== text) return this.search(text);
    this.last = next;
    return next.result;
  }

  private search(text: string): T {
    const { last, memories } = this;
    let found = last.other.text === text ? last.other : memories.get(text);
    if (!found) {
      if (text.length > REMEMBERED_LENGTH) return this.parse(text);
      found = new Memory(text, this.parse(text));
      if (memories.size >= REMEMBERED_TEXTS) {
        memories.clear();
      }
      memories.set(text, found);
    }
    if (found !== last.other) {
      last.other = last.next;
      last.next = found;
    }
    this.last = found;
    return found.result;
  }
}
