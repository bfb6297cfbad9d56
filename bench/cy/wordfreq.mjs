import { readFileSync } from "node:fs";

const counts = new Map();
for (const line of readFileSync(0, "latin1").split("\n"))
  for (const w of line.split(/[ \t]+/)) if (w) counts.set(w, (counts.get(w) ?? 0) + 1);
console.log(
  [...counts.keys()]
    .sort()
    .map((w) => `${String(counts.get(w)).padStart(7)} ${w}`)
    .join("\n"),
);
