// Reads a file as people save it: with a byte-order mark, in UTF-16, with CRLF, in a legacy code page.
import { bytesToString, decodeKeepingStrays } from "../../runtime/shared/bytes.js";

export { sourceBytes } from "../../runtime/shared/bytes.js";

/** A byte that is not UTF-8 stands in the text as this lone surrogate plus its value. */
const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTES = /[\udc80-\udcff]/gu;

function decodeBytes(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeKeepingStrays(bytesToString(bytes));
  }
}

/** The text of a file, without its byte-order mark. A file with no LF has its lines end in CR. */
export function decode(input: string | Uint8Array): string {
  const text = (typeof input === "string" ? input : decodeBytes(input)).replace(/^\ufeff/, "");
  return text.includes("\n") ? text : text.replaceAll("\r", "\n");
}

/** The offset of the first byte that was not UTF-8, or -1. */
export function findStrayByte(text: string): number {
  return text.search(STRAY_BYTES);
}

function strayValue(stray: string): string {
  return String.fromCharCode(stray.charCodeAt(0) - STRAY_BYTE_BASE);
}

/** Source text for people to read, with each stray byte taken as Latin-1. */
export function displayText(text: string): string {
  return text.replace(STRAY_BYTES, strayValue);
}
