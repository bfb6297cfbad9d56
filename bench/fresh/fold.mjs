import { readFileSync, writeFileSync } from "node:fs";

const advance = (column, byte) => (byte === 9 ? column + 8 - (column % 8) : column + 1);
const isBlank = (byte) => byte === 32 || byte === 9;

function fold(data, lines, width) {
  let out = "",
    start = 0,
    column = 0,
    at = 0;
  const print = (end) => {
    out += `${data.toString("latin1", start, end)}\n`;
    start = end;
    if (out.length > 65536) {
      writeFileSync(1, out, "latin1");
      out = "";
    }
  };
  for (; at < data.length && lines > 0; at++) {
    const byte = data[at];
    if (byte === 10) {
      print(at);
      start++;
      column = 0;
      lines--;
      continue;
    }
    while (advance(column, byte) > width && at > start) {
      let cut = at;
      while (cut > start && !isBlank(data[cut - 1])) cut--;
      print(cut > start ? cut : at);
      column = 0;
      for (let i = start; i < at; i++) column = advance(column, data[i]);
    }
    column = advance(column, byte);
  }
  if (at > start) print(at);
  writeFileSync(1, out, "latin1");
}

fold(readFileSync(0), Number(process.argv[2]), Number(process.argv[3]));
