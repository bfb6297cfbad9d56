import { readFileSync, writeFileSync } from "node:fs";

// The words still to be read are a stack: the next one is last.
const macros = new Map();
for (const definition of process.argv.slice(3)) {
  const [name, ...body] = definition.split(" ");
  macros.set(name, { body: body.reverse(), uses: 0 });
}

let counter = 0,
  number = 0;
const builtins = new Map(
  Object.entries({
    dnl: (words) => (words.length = 0),
    line: (words) => words.push(String(number)),
    len: (words) => words.push(String((words.pop() ?? "").length)),
    quote: (words, out) => words.length > 0 && out.push(`<${words.pop()}>`),
    paste: (words) => words.push((words.pop() ?? "") + (words.pop() ?? "_")),
    ifdef: (words) => words.length > 0 && words.push(macros.has(words.pop()) ? "yes" : "no"),
    count: (words) => words.push(String(++counter).padStart(6, "0")),
  }),
);

function expand(line) {
  const words = line.split(" ").reverse(),
    out = [];
  while (words.length > 0) {
    const word = words.pop();
    const macro = macros.get(word);
    if (macro) {
      macro.uses++;
      words.push(...macro.body);
    } else if (builtins.has(word)) builtins.get(word)(words, out);
    else out.push(word);
  }
  return out.join(" ");
}

let text = "";
for (const line of readFileSync(0, "latin1").split("\n").slice(0, -1).slice(0, Number(process.argv[2]))) {
  number++;
  text += `${expand(line)}\n`;
  if (text.length > 65536) {
    writeFileSync(1, text, "latin1");
    text = "";
  }
}
for (const name of [...macros.keys()].sort()) {
  text += `${String(macros.get(name).uses).padStart(8)} ${name}\n`;
}
writeFileSync(1, text, "latin1");
