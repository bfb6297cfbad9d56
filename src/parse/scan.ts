// Cuts source text into lexemes. It judges nothing, so it also serves text that is being typed.

export interface Lexeme {
  kind: "word" | "string" | "comment" | "shebang";
  start: number;
  end: number;
  /** False for a string or a comment that lacks its last character. */
  closed: boolean;
}

/** Whether the first line starts with `#!/` and holds no other `#`. */
export function hasShebang(text: string): boolean {
  return /^#!\/[^#\n]*(?:\n|$)/.test(text);
}

/**
 * With `shebang`, the first line is one lexeme and not the start of a comment. `cut` may give an earlier
 * end to a string or a comment, whose closing character is at `close` or missing.
 */
export function* scan(
  text: string,
  shebang: boolean,
  cut?: (start: number, close: number) => number | undefined,
): Generator<Lexeme> {
  const pattern = /["'#]|[^ \t\n]+/g;
  if (shebang) {
    pattern.lastIndex = text.search(/\n|$/);
    yield { kind: "shebang", start: 0, end: pattern.lastIndex, closed: true };
  }
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [start, first] = [match.index, match[0][0]];
    if (first === '"' || first === "'" || first === "#") {
      const close = text.indexOf(first, start + 1);
      const early = cut?.(start, close);
      pattern.lastIndex = early ?? (close < 0 ? text.length : close + 1);
      const closed = close >= 0 && early === undefined;
      yield { kind: first === "#" ? "comment" : "string", start, end: pattern.lastIndex, closed };
    } else yield { kind: "word", start, end: pattern.lastIndex, closed: true };
  }
}

/** The start of a text that follows the opening `#` or quote of another line, and not a closing one. */
const OPENED = { comment: /[ \t]*\p{L}/uy, string: /[^ \t\n]/y };

/**
 * Scans as someone would expect who takes a comment to end with its line, or has forgotten a quote.
 * What runs over several lines stays whole if its end looks like one.
 */
export function scanByLines(text: string, shebang: boolean): Generator<Lexeme> {
  const lines = `${text}\n`;
  let lineEnd = -1;
  return scan(text, shebang, (start, close) => {
    if (lineEnd < start) lineEnd = lines.indexOf("\n", start);
    if (close >= 0 && close < lineEnd) return undefined;
    const opened = text[start] === "#" ? OPENED.comment : OPENED.string;
    opened.lastIndex = close + 1;
    if (close >= 0 && !opened.test(text)) return undefined;
    return start + text.slice(start, lineEnd).trimEnd().length;
  });
}
