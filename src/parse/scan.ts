// Cuts source text into lexemes. It judges nothing, so it also serves text that is being typed.

export interface Lexeme {
  kind: "word" | "string" | "comment" | "shebang";
  start: number;
  end: number;
  /** False for a string or a comment that the text ends in. */
  closed: boolean;
}

/** Whether the first line starts with `#!/` and holds no other `#`. */
export function hasShebang(text: string): boolean {
  return /^#!\/[^#\n]*(?:\n|$)/.test(text);
}

/** With `shebang`, the first line is one lexeme and not the start of a comment. */
export function* scan(text: string, shebang: boolean): Generator<Lexeme> {
  const pattern = /["'#]|[^ \t\n]+/g;
  if (shebang) {
    pattern.lastIndex = text.search(/\n|$/);
    yield { kind: "shebang", start: 0, end: pattern.lastIndex, closed: true };
  }
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [start, first] = [match.index, match[0][0]];
    if (first === '"' || first === "'" || first === "#") {
      const close = text.indexOf(first, start + 1);
      pattern.lastIndex = close < 0 ? text.length : close + 1;
      yield { kind: first === "#" ? "comment" : "string", start, end: pattern.lastIndex, closed: close >= 0 };
    } else yield { kind: "word", start, end: pattern.lastIndex, closed: true };
  }
}
