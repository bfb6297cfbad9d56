import { nearest } from "../source/nearest.js";

/** Only so many names are compared, which keeps the work for a huge program linear. */
const MAX_CANDIDATES = 500;

/** The name that `word` is most likely a slip for, of those that `accepts` allows. */
export function nearestOf(
  word: string,
  names: Iterable<string>,
  accepts: (name: string) => boolean = () => true,
): string | undefined {
  const candidates: string[] = [];
  for (const name of names) if (candidates.push(name) >= MAX_CANDIDATES) break;
  return nearest(word, candidates.filter(accepts));
}
