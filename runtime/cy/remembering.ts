/** Few, as a text that was read keeps the whole chunk of input that it is a part of. */
const REMEMBERED_TEXTS = 256;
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
