import { readFileSync, writeFileSync } from "node:fs";

const HEX = Array.from({ length: 256 }, (_, byte) => `${byte.toString(16).padStart(2, "0")} `);
const GLYPH = Array.from({ length: 256 }, (_, byte) =>
  byte >= 32 && byte < 127 ? String.fromCharCode(byte) : ".",
);
const address = (offset) => offset.toString(16).padStart(8, "0");

const data = readFileSync(0).subarray(0, Number(process.argv[2]) * 16);
let out = "";
for (let offset = 0; offset < data.length; offset += 16) {
  let hex = "",
    text = "";
  for (let i = 0; i < 16; i++) {
    if (i === 8) hex += " ";
    if (offset + i < data.length) {
      hex += HEX[data[offset + i]];
      text += GLYPH[data[offset + i]];
    } else hex += "   ";
  }
  out += `${address(offset)}  ${hex} |${text}|\n`;
  if (out.length > 65536) {
    writeFileSync(1, out, "latin1");
    out = "";
  }
}
writeFileSync(1, `${out}${address(data.length)}\n`, "latin1");
