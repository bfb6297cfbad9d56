import { readFileSync } from "node:fs";

class Output {
  text = "";
  count = 0;
  emit(code) {
    this.text += code.toString(16).padStart(4, "0");
    if (++this.count % 16 !== 0) return;
    this.text += "\n";
    if (this.text.length < 65536) return;
    process.stdout.write(this.text);
    this.text = "";
  }
}

function compress(bytes) {
  const out = new Output();
  const table = new Map();
  let free = 256,
    code = bytes[0];
  for (let i = 1; i < bytes.length; i++) {
    const pair = code * 256 + bytes[i];
    const known = table.get(pair);
    if (known !== undefined) {
      code = known;
      continue;
    }
    out.emit(code);
    table.set(pair, free++);
    if (free === 16384) {
      table.clear();
      free = 256;
    }
    code = bytes[i];
  }
  out.emit(code);
  process.stdout.write(`${out.text}\n${out.count} codes\n`);
}

compress(readFileSync(0).subarray(0, Number(process.argv[2])));
