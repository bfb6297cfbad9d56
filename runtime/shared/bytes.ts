// Between text and byte strings, which hold one byte in each code unit.

export function bytesToString(bytes: Uint8Array): string {
  let result = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    result += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return result;
}

export function stringToBytes(bytes: string): Uint8Array {
  const result = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) result[at] = bytes.charCodeAt(at);
  return result;
}

export function encodeUtf8(text: string): string {
  return /[^\0-\x7f]/.test(text) ? bytesToString(new TextEncoder().encode(text)) : text;
}

export function decodeUtf8(bytes: string): string {
  if (!/[^\0-\x7f]/.test(bytes)) return bytes;
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(stringToBytes(bytes));
}

/** The reverse of `sourceBytes`: a byte that is not UTF-8 becomes the lone surrogate 0xdc00 plus its value. */
export function decodeKeepingStrays(bytes: string): string {
  return bytes.replace(
    /([\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf]|[\x80-\xff]/g,
    (found, lead) => {
      const percents = escape(found);
      try {
        if (lead) return decodeURI(percents);
      } catch {
        // It is too long a form, or no character.
      }
      return unescape(percents.replaceAll("%", "%uDC"));
    },
  );
}

export function encodeKeepingStrays(text: string): string {
  return text.replace(/([\udc80-\udcff])|[^\udc80-\udcff]+/gu, (found, stray) =>
    bytesToString(stray ? Uint8Array.of(found.charCodeAt(0)) : new TextEncoder().encode(found)),
  );
}

/** Source text as the bytes that it was read from: one that was not UTF-8 stands in it as a lone surrogate. */
export function sourceBytes(text: string): string {
  return /[^\0-\x7f]/.test(text) ? encodeKeepingStrays(text) : text;
}

/**
 * The same text in memory of its own. V8 makes a slice of more than 12 characters a view, which keeps the whole
 * string that it was cut from. It copies the parts of a joined string once that is looked into.
 */
export function detached(text: string): string {
  if (text.length <= 12) return text;
  const copy = text[0] + text.slice(1);
  return copy.charCodeAt(1) === text.charCodeAt(1) ? copy : text;
}
