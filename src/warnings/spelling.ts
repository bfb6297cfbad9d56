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
