/** Together these bound the memory that is kept. */
const REMEMBERED_TEXTS = 1024;
const REMEMBERED_LENGTH = 4096;

/** `parse`, but quick for a text that it has lately been given. */
export function remembering<T>(parse: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    const known = results.get(text);
    if (known) return known;
    const result = parse(text);
    if (results.size >= REMEMBERED_TEXTS) results.clear();
    if (text.length <= REMEMBERED_LENGTH) results.set(text, result);
    return result;
  };
}
