import { readSync, writeSync } from "node:fs";

const SHIFTS = [11, 4, 12, 14, 13];

function encipher(lines) {
  const chunk = Buffer.alloc(65536);
  let turn = 0;
  for (let size; lines > 0 && (size = readSync(0, chunk)) > 0; ) {
    let end = 0;
    for (; end < size && lines > 0; end++) {
      const byte = chunk[end];
      if (byte === 10) lines--;
      else if (byte >= 97 && byte <= 122) {
        chunk[end] = 97 + ((byte - 97 + SHIFTS[turn]) % 26);
        turn = (turn + 1) % SHIFTS.length;
      }
    }
    for (let done = 0; done < end; ) done += writeSync(1, chunk, done, end - done);
  }
}

encipher(Number(process.argv[2]));
