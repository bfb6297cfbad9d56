import { readFileSync, writeFileSync } from "node:fs";

let line = [],
  hold = [],
  number = 0,
  out = "";

function emit(text) {
  out += `${text}\n`;
  if (out.length > 65536) {
    writeFileSync(1, out, "latin1");
    out = "";
  }
}

// Each takes its operands from the words of a rule, and gives a test.
const ADDRESSES = {
  all: () => () => true,
  every(words) {
    const step = Number(words.shift());
    return () => number % step === 0;
  },
  has(words) {
    const word = words.shift();
    return () => line.includes(word);
  },
  from(words) {
    const [first, last] = words.splice(0, 2);
    let open = false;
    return () => {
      if (!open) return (open = line.includes(first));
      open = !line.includes(last);
      return true;
    };
  },
};

// A command that gives true ends the work on its line.
const COMMANDS = {
  s([old, replacement]) {
    line = line.map((word) => (word === old ? replacement : word));
  },
  i: ([text]) => emit(text),
  d: () => true,
  p: () => emit(line.join(" ")),
  h() {
    hold = line;
  },
  G() {
    line = line.concat(hold);
  },
  x() {
    [line, hold] = [hold, line];
  },
  "=": () => emit(number),
};

const script = process.argv.slice(3).map((text) => {
  const words = text.split(" ");
  const test = ADDRESSES[words.shift()](words);
  return { test, run: COMMANDS[words.shift()], operands: words };
});

const lines = readFileSync(0, "latin1").split("\n", Number(process.argv[2]));
if (lines.at(-1) === "") lines.pop();
for (const input of lines) {
  number++;
  line = input.match(/[^ \t]+/g) ?? [];
  if (!script.some(({ test, run, operands }) => test() && run(operands))) emit(line.join(" "));
}
writeFileSync(1, out, "latin1");
