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
 * `parse`, but quick for a text that it has lately been given. In a loop the texts mostly come round in the
 * same order, and then none needs to be looked up.
 */
export function remembering<T>(parse: (text: string) => T): (text: string) => T {
  const memories = new Map<string, Memory<T>>();
  // No string of bytes is this one.
  let last = new Memory("\u0100", undefined as T);

  function search(text: string): T {
    if (text.length > REMEMBERED_LENGTH) return parse(text);
    let found = memories.get(text);
    if (!found) {
      found = new Memory(text, parse(text));
      if (memories.size >= REMEMBERED_TEXTS) {
        memories.clear();
        last = found;
      }
      memories.set(text, found);
    }
    last.other = last.next;
    last.next = found;
    last = found;
    return found.result;
  }

  return (text) => {
    const likely = last.next.text === text ? last.next : last.other;
    if (likely.text !== text) return search(text);
    last = likely;
    return likely.result;
  };
}
