// The forms of CY's words. The compiler reads source with these, and the runtime reads strings with them.
import { detached } from "../shared/bytes.js";
import type { Integer, Value } from "./values.js";

/** The number that C's strtol makes of digits: the nearest end past 64 bits. */
function digitsToInteger(sign: string, digits: string, radix: 8 | 10 | 16): Integer {
  const significant = digits.replace(/^0+/, "").slice(0, 30) || "0";
  const size = BigInt({ 8: "0o", 10: "", 16: "0x" }[radix] + significant);
  const limit = sign === "-" ? 2n ** 63n : 2n ** 63n - 1n;
  const value = (size > limit ? limit : size) * (sign === "-" ? -1n : 1n);
  return size <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

/** The value of an integer token. */
export function integerToken(word: string): Integer | undefined {
  const short = word === "" ? undefined : shortDecimal(word);
  if (short !== undefined) return short;
  const [, sign, hex, octal, decimal] = /^(-?)(?:0x([\da-fA-F]+)|(0[0-7]*)|([1-9]\d*))$/.exec(word) ?? [];
  if (sign !== undefined) return digitsToInteger(sign, hex ?? octal ?? decimal, hex ? 16 : octal ? 8 : 10);
  return /^\+\d+$/.test(word) ? digitsToInteger("+", word.slice(1), 10) : undefined;
}

/** The usual case, which a loop reads several times faster than a pattern: a few decimal digits. */
function shortDecimal(text: string): number | undefined {
  const first = text[0] === "-" && text.length > 1 ? 1 : 0;
  if (text.length > 15 || (text[first] === "0" && text.length > 1)) return undefined;
  let size = 0;
  for (let at = first; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    size = size * 10 + digit;
  }
  return first ? -size : size;
}

/** The number that all of `text` spells for strtol in base 0. */
export function spelledInteger(text: string): Integer | undefined {
  const short = shortDecimal(text);
  if (short !== undefined) return short;
  const [, sign, hex, octal, decimal] =
    /^[ \t-\r]*([-+]?)(?:0x([\da-f]+)|(0[0-7]*)|([1-9]\d*))$/i.exec(text) ?? [];
  if (sign === undefined) return undefined;
  return digitsToInteger(sign, hex ?? octal ?? decimal, hex ? 16 : octal ? 8 : 10);
}

/** The list index that all of `text` spells for strtol in base 10, unless it is negative. */
export function spelledIndex(text: string): number | undefined {
  return /^(?:[ \t-\r]*(?:\+?\d+|-0+))?$/.test(text) ? Math.abs(Number(text)) : undefined;
}

/** 1 for each byte that is no space, tab or newline. */
const IN_PIECE = new Uint8Array(256).fill(1).fill(0, 9, 11).fill(0, 32, 33);

/** What stands between spaces, tabs and newlines. A piece does not keep the text in memory. */
export function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0, size = text.length; start < size; ) {
    let end = start;
    while (end < size && IN_PIECE[text.charCodeAt(end)] === 1) end++;
    // V8 gives up inlining a push that has met both new and used arrays.
    if (end > start) pieces[pieces.length] = detached(text.slice(start, end));
    start = end + 1;
  }
  return pieces;
}

export function countPieces(text: string): number {
  let count = 0;
  // Without a branch, as the processor cannot foresee where a piece ends.
  for (let at = 0, size = text.length, before = 0; at < size; at++) {
    const inside = IN_PIECE[text.charCodeAt(at)];
    count += inside & ~before;
    before = inside;
  }
  return count;
}

export function isSymbol(word: string): boolean {
  return /^(?:[A-Za-z]|_\.)[\w.]*$/.test(word);
}

/** `.key`, `..name` or `.._`; or, with `fault`, a step that is an error when it is reached. */
export interface PathStep {
  key: string;
  computed: boolean;
  /** Where in the symbol the step ends. */
  end: number;
  fault?: string;
}

/** The steps of a symbol, from the cursor if it starts with `_` and else from the namespace. */
export function pathSteps(symbol: string): PathStep[] {
  const steps: PathStep[] = [];
  const pattern = /(\.?)([^.]*)\.?/y;
  pattern.lastIndex = symbol.startsWith("_") ? 2 : 0;
  while (pattern.lastIndex < symbol.length) {
    const start = pattern.lastIndex;
    const [, dot, key] = pattern.exec(symbol) as RegExpExecArray;
    const step: PathStep = { key, computed: dot !== "", end: start + dot.length + key.length };
    if (key === "") step.fault = "this path has an empty step";
    else if (dot && !/^(?:[A-Za-z]|_$)/.test(key)) step.fault = "after `..` a path needs a name or `_`";
    steps.push(step);
  }
  return steps;
}

export interface Hole {
  symbol: string;
  printf: string | undefined;
  /** Where in the format its backslash stands, and where it ends. */
  start: number;
  end: number;
  closed: boolean;
}

/** The texts and holes of a `%%` format. */
export function formatParts(format: string): (string | Hole)[] {
  const parts: (string | Hole)[] = [];
  for (const match of format.matchAll(/\\\(([^:)]*)(?::([^)]*))?(\)?)|\\|([^\\]+)/g)) {
    const [whole, symbol, printf, close, text] = match;
    const [start, end] = [match.index, match.index + whole.length];
    if (text) parts.push(text);
    else if (symbol !== undefined) parts.push({ symbol, printf, start, end, closed: close !== "" });
  }
  return parts;
}

/** The number of bytes in a format of `<<` and `>>`, if it is one for numbers. */
export function numberWidth(format: Value): number | undefined {
  if (format === "b" || format === "c") return 1;
  return format === "s" ? 2 : format === "i" ? 4 : format === "l" ? 8 : undefined;
}
