// The encoding is the workload, so it is written out and not left to Buffer.
import { readSync, writeSync } from "node:fs";

const DIGITS = Buffer.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const PAD = 61;

function fill(chunk) {
  let size = 0;
  for (let got; size < chunk.length && (got = readSync(0, chunk, size, chunk.length - size)) > 0; )
    size += got;
  return size;
}

function encode(lines) {
  const chunk = Buffer.alloc(57 * 1024),
    out = Buffer.alloc(77 * 1024);
  for (let size; lines > 0 && (size = fill(chunk)) > 0; ) {
    let at = 0;
    for (let start = 0; start < size && lines > 0; start += 57, lines--) {
      const end = Math.min(size, start + 57);
      for (let i = start; i < end; i += 3) {
        const group =
          (chunk[i] << 16) | (i + 1 < end ? chunk[i + 1] << 8 : 0) | (i + 2 < end ? chunk[i + 2] : 0);
        out[at++] = DIGITS[group >> 18];
        out[at++] = DIGITS[(group >> 12) & 63];
        out[at++] = i + 1 < end ? DIGITS[(group >> 6) & 63] : PAD;
        out[at++] = i + 2 < end ? DIGITS[group & 63] : PAD;
      }
      out[at++] = 10;
    }
    for (let done = 0; done < at; ) done += writeSync(1, out, done, at - done);
  }
}

encode(Number(process.argv[2]));
