import { readFileSync } from "node:fs";

class Node {
  after = [];
  waiting = 0;
  level = 0;
  constructor(name) {
    this.name = name;
  }
}

function graphOf(lines) {
  const nodes = new Map();
  function nodeOf(name) {
    let node = nodes.get(name);
    if (node === undefined) nodes.set(name, (node = new Node(name)));
    return node;
  }
  for (const line of lines) {
    const words = line.split(" ");
    for (let i = 0; i + 1 < words.length; i += 2) {
      const a = words[i],
        b = words[i + 1];
      if (a === b) continue;
      const from = nodeOf(a < b ? a : b),
        to = nodeOf(a < b ? b : a);
      from.after.push(to);
      to.waiting++;
    }
  }
  return nodes;
}

function sorted(nodes) {
  const ready = [...nodes.values()]
    .filter((node) => node.waiting === 0)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const node of ready) {
    for (const next of node.after) {
      next.level = Math.max(next.level, node.level + 1);
      if (--next.waiting === 0) ready.push(next);
    }
  }
  return ready;
}

const nodes = graphOf(readFileSync(0, "latin1").split("\n", Number(process.argv[2])));
process.stdout.write(
  sorted(nodes)
    .map(({ level, name }) => `${level} ${name}\n`)
    .join(""),
);
