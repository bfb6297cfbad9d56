import { readSync } from "node:fs";

function count(limit) {
  const chunk = Buffer.alloc(65536);
  let lines = 0,
    words = 0,
    bytes = 0,
    longest = 0,
    width = 0,
    inWord = false;
  for (let size; lines < limit && (size = readSync(0, chunk)) > 0; ) {
    for (let i = 0; i < size; i++) {
      const byte = chunk[i];
      const blank = byte === 32 || byte === 9 || byte === 10;
      if (!blank && !inWord) words++;
      inWord = !blank;
      if (byte !== 10) {
        width++;
        continue;
      }
      bytes += width + 1;
      longest = Math.max(longest, width);
      width = 0;
      if (++lines === limit) break;
    }
  }
  return `${lines} ${words} ${bytes} ${longest}`;
}

console.log(count(Number(process.argv[2])));
