// Shows a line of source with a part of it underlined, for compile-time and run-time errors alike.

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** Text that is safe on a terminal: control characters and stray bytes become U+FFFD. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu, "\ufffd");
}

/** The number of columns that a character takes on a terminal. */
export type Width = (character: string) => number;

export function columnsOf(character: string): number {
  return WIDE.test(character) ? 2 : /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : 1;
}

/** Gives the line and its underline. `start` and `end` count code units from 0; long lines are cut. */
export function underline(line: string, start: number, end: number): [string, string] {
  return underlineWith(columnsOf, line, start, end);
}

/** Text in ASCII needs no `width`. */
export function underlineWith(
  width: Width | undefined,
  line: string,
  start: number,
  end: number,
): [string, string] {
  // Tabs stay tabs, so that they line up at any tab size.
  const sameWidth = (text: string, fill: string): string =>
    text.replace(/[^\t]/gu, (character) => fill.repeat(width?.(character) ?? 1));
  const stop = Math.min(end, start + 80);
  const before = (start > 80 ? "..." : "") + printable(line.slice(Math.max(0, start - 80), start));
  const marked = printable(line.slice(start, stop));
  const after = printable(line.slice(stop, stop + 80)) + (line.length > stop + 80 ? "..." : "");
  return [before + marked + after, sameWidth(before, " ") + (sameWidth(marked, "^") || "^")];
}
