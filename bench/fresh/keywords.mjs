import { readFileSync, writeFileSync } from "node:fs";

/** The base 2 logarithm of a / b, in 256ths. */
function log2(a, b) {
  let x = Math.floor((a * 4096) / b),
    result = 0;
  for (; x >= 8192; x >>= 1) result++;
  for (let bit = 0; bit < 8; bit++) {
    x = (x * x) >> 12;
    result *= 2;
    if (x >= 8192) {
      x >>= 1;
      result++;
    }
  }
  return result;
}

const lines = readFileSync(0, "latin1").split("\n", Number(process.argv[2]));
if (lines.at(-1) === "") lines.pop();

const pages = [],
  spread = new Map();
for (let start = 0; start < lines.length; start += 40) {
  const page = new Map();
  for (const line of lines.slice(start, start + 40)) {
    for (const word of line.match(/[^ \t]+/g) ?? []) {
      const count = page.get(word) ?? 0;
      if (count === 0) spread.set(word, (spread.get(word) ?? 0) + 1);
      page.set(word, count + 1);
    }
  }
  pages.push(page);
}

const weight = new Map();
for (const [word, count] of spread) weight.set(word, log2(pages.length, count));

const beats = (word, score, other) => score > other.score || (score === other.score && word < other.word);
const report = pages.map((page, i) => {
  const best = [];
  for (const [word, count] of page) {
    const score = count * weight.get(word);
    let rank = best.length;
    while (rank > 0 && beats(word, score, best[rank - 1])) rank--;
    if (rank === 5) continue;
    best.splice(rank, 0, { word, score });
    if (best.length > 5) best.pop();
  }
  return `${String(i + 1).padStart(6)}:${best.map(({ word, score }) => ` ${word}=${score}`).join("")}\n`;
});
writeFileSync(1, `${report.join("")}${pages.length} pages, ${spread.size} distinct words\n`, "latin1");
