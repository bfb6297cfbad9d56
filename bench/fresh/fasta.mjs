import { writeSync } from "node:fs";

function cumulative(weights) {
  let sum = 0;
  return Object.keys(weights)
    .sort()
    .map((letter) => {
      sum += weights[letter];
      return { code: letter.charCodeAt(0), below: Math.trunc((sum * 139968) / 100) };
    });
}

class Random {
  seed = 42;
  constructor(table) {
    this.table = table;
  }
  next() {
    const seed = (this.seed = (this.seed * 3877 + 29573) % 139968);
    let i = 0;
    while (seed >= this.table[i].below) i++;
    return this.table[i].code;
  }
}

class Repeated {
  at = -1;
  constructor(letters) {
    this.letters = letters;
  }
  next() {
    this.at = (this.at + 1) % this.letters.length;
    return this.letters.charCodeAt(this.at);
  }
}

function write(title, count, source) {
  writeSync(1, `>${title}\n`);
  const out = Buffer.alloc(61 * 1024);
  while (count > 0) {
    let at = 0;
    while (count > 0 && at < out.length) {
      const width = Math.min(60, count);
      for (let i = 0; i < width; i++) out[at++] = source.next();
      out[at++] = 10;
      count -= width;
    }
    for (let done = 0; done < at; ) done += writeSync(1, out, done, at - done);
  }
}

const n = Number(process.argv[2]);
write("ONE repeat", n * 2, new Repeated("GATTACAGGCTCACGCCTGTAAT"));
const source = new Random(
  cumulative({
    a: 27,
    c: 12,
    g: 12,
    t: 27,
    B: 2,
    D: 2,
    H: 2,
    K: 2,
    M: 2,
    N: 2,
    R: 2,
    S: 2,
    V: 2,
    W: 2,
    Y: 2,
  }),
);
write("TWO ambiguity codes", n * 3, source);
source.table = cumulative({ a: 30, c: 20, g: 20, t: 30 });
write("THREE frequencies", n * 5, source);
