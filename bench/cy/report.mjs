import { writeFileSync } from "node:fs";

const names = ["ash", "birch", "cedar", "elm"];
let out = "";
for (let i = 0, n = Number(process.argv[2]); i < n; i++) {
  const v = (i * 7919) % 65536;
  out += `${String(i).padStart(8)} ${names[i % 4]} 0x${v.toString(16).padStart(4, "0")} ${v}\n`;
  if (out.length > 65536) writeFileSync(1, out, "latin1"), (out = "");
}
writeFileSync(1, out, "latin1");
