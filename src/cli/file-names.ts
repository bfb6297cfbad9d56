// Names that are not UTF-8, which Node would spoil. As in source text, each byte of such a name stands
// in a string as a lone surrogate, so that node:path can work on it.
import { isUtf8 } from "node:buffer";
import { sourceBytes } from "../../runtime/shared/bytes.js";
import { hostArguments } from "../../runtime/shared/host.js";

export function nameFrom(bytes: Buffer): string {
  const decode = (part: string): string => {
    const own = Buffer.from(part, "latin1");
    if (isUtf8(own)) return own.toString();
    return part.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
  };
  return bytes.toString("latin1").split("/").map(decode).join("/");
}

/** What to give the file system for a path. */
export function native(path: string): string | Buffer {
  return /[\udc80-\udcff]/u.test(path) ? Buffer.from(sourceBytes(path), "latin1") : path;
}

export function exactArguments(): string[] {
  return hostArguments().map((bytes) => nameFrom(Buffer.from(bytes, "latin1")));
}
