// The length of text in code points. JavaScript counts a character above U+FFFF as two, and finding
// those takes a scan, which a loop must not repeat.

/** Whether the program has come by such a character. Most never do. */
let hasMetPairs = false;

export function hasPairs(text: string): boolean {
  return /[\ud800-\udbff]/.test(text);
}

/** New characters come from a literal, from `chr` or from `get`, and must pass through here. */
export function noteCharacters(text: string): string {
  hasMetPairs ||= hasPairs(text);
  return text;
}

/** The long texts that were counted last, the newest first. */
const counted: { text: string; count: number }[] = [];

function codePoints(text: string): number {
  const isLong = text.length > 64;
  let entry = isLong && counted.find((known) => known.text === text);
  if (!entry) {
    entry = { text, count: text.length };
    for (let at = 0; at < text.length; at++) if ((text.charCodeAt(at) & 0xfc00) === 0xd800) entry.count--;
    if (isLong && counted.unshift(entry) > 16) counted.pop();
  }
  return entry.count;
}

export function isShorter(left: string, right: string): boolean {
  // A text has at least half as many code points as its length.
  const isClose = left.length < 2 * right.length && right.length <= 2 * left.length;
  return hasMetPairs && isClose ? codePoints(left) < codePoints(right) : left.length < right.length;
}
