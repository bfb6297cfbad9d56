import { type Range, textOf } from "../source/file.js";
import { nearest } from "../source/nearest.js";

/** These keep the work for a huge program linear. */
const [MAX_CANDIDATES, MAX_COMPARISONS] = [500, 50_000];

export class Speller {
  private compared = 0;

  /** The name that `word` is most likely a slip for, of those that `accepts` allows. */
  nearest(
    word: string,
    names: Iterable<string>,
    accepts: (name: string) => boolean = () => true,
  ): string | undefined {
    const candidates: string[] = [];
    for (const name of names) {
      if (++this.compared > MAX_COMPARISONS || candidates.push(name) >= MAX_CANDIDATES) break;
    }
    return nearest(word, candidates.filter(accepts));
  }
}

/** Whether two words that are near each other are unlikely to be two names, as `x1` and `x2`, or `row` and `rows`. */
export function isSlip(word: string, meant: string): boolean {
  const stem = (text: string): string => text.replace(/\d+|s$/g, "");
  const isSwap = [...word].sort().join() === [...meant].sort().join();
  return stem(word) !== stem(meant) && (isSwap || Math.max(word.length, meant.length) > 4);
}

/** Where `key` stands at the end of a path, if it does. */
export function lastStepOf(path: Range, key: string): Range | undefined {
  return textOf(path).endsWith(key) ? path.source.range(path.end - key.length, path.end) : undefined;
}
