import { readFileSync } from "node:fs";

function tabulate(lines) {
  const rows = lines.map((line) => line.split(" "));
  const widths = [];
  for (const row of rows)
    for (let i = 0; i < row.length; i++) widths[i] = Math.max(widths[i] ?? 0, row[i].length);
  let out = "";
  rows.forEach((row, at) => {
    out += String(at + 1).padStart(7);
    for (let i = 0; i < row.length; i++) out += ` | ${row[i].padEnd(widths[i])}`;
    out += "\n";
    if (out.length < 65536) return;
    process.stdout.write(out);
    out = "";
  });
  process.stdout.write(out);
}

tabulate(readFileSync(0, "latin1").trimEnd().split("\n", Number(process.argv[2])));
