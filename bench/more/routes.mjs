const towns = 1500;
let seed = 7;
const roads = new Map();
for (let from = 0; from < towns; from++) {
  const out = [];
  for (let i = 0; i < 8; i++) {
    seed = (seed * 48271) % 2147483647;
    out.push({ to: `t${seed % towns}`, length: 1 + (seed % 97) });
  }
  roads.set(`t${from}`, out);
}
function distances(from) {
  const known = new Map([[from, 0]]);
  const open = new Set([from]);
  while (open.size > 0) {
    let nearest = "";
    let least = Infinity;
    for (const town of open) {
      const distance = known.get(town);
      if (distance < least) {
        nearest = town;
        least = distance;
      }
    }
    open.delete(nearest);
    for (const { to, length } of roads.get(nearest)) {
      if (least + length < (known.get(to) ?? Infinity)) {
        known.set(to, least + length);
        open.add(to);
      }
    }
  }
  return known;
}
let total = 0;
for (let from = 0; from < Number(process.argv[2]); from++) {
  for (const distance of distances(`t${from}`).values()) total += distance;
}
console.log(String(total));
