// Characters that cannot be seen, in the data that a message quotes.
import { decodeUtf8 } from "./bytes.js";

function escaped(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`;
}

/** The start of a byte string, as text. It keeps the end of a Windows line, which is often the very fault. */
export function excerpt(bytes: string): string {
  const isLong = bytes.length > 40;
  const start = isLong ? bytes.slice(0, 41).replace(/([\xc0-\xff][\x80-\xbf]{0,3}|.)$/s, "") : bytes;
  const text = decodeUtf8(start);
  const shown = text.includes("\ufffd") ? start.replace(/[\x80-\xff]/g, escaped) : text;
  return isLong ? `${shown}...${bytes.endsWith("\r") ? "\r" : ""}` : shown;
}

/** Spells out controls, odd spaces and marks with no width. The result is also safe on a terminal. */
export function visible(text: string): string {
  return text.replace(
    /[\0-\x1f\x7f-\xa0\xad\u2000-\u200f\u2028-\u202f\u205f-\u206f\u3000\ufeff\ud800-\udfff]/gu,
    (found) => ({ "\n": "\\n", "\r": "\\r", "\t": "\\t", "\xa0": "\\u00a0" })[found] ?? escaped(found),
  );
}

/** Says where such a character in a message is likely to come from. */
export function unseenHint(message: string): string | undefined {
  if (/\0.\0|\\xff\\xfe|\\xfe\\xff/s.test(message)) return "this looks like UTF-16; save the input as UTF-8";
  if (/\r/.test(message)) return "\\r is a carriage return, left by a Windows line end (CRLF)";
  if (/\ufeff/.test(message)) return "\\ufeff is a byte-order mark, which some editors put before a text";
  if (/\xa0|\\xa0/.test(message)) return "this has a no-break space, which only looks like a space";
}
