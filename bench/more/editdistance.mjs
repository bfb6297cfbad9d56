function distance(from, to) {
  let above = Array.from({ length: to.length + 1 }, (_, i) => i);
  for (const letter of from) {
    let left = above[0] + 1;
    const row = [left];
    for (let j = 0; j < to.length; j++) {
      left = Math.min(above[j] + (letter === to[j] ? 0 : 1), 1 + Math.min(left, above[j + 1]));
      row.push(left);
    }
    above = row;
  }
  return above.pop();
}
function gene(seed) {
  const letters = [];
  for (let i = 0; i < 200; i++) letters.push((seed = (seed * 48271) % 2147483647) % 4);
  return letters;
}
let total = 0;
for (let n = 0; n < Number(process.argv[2]); n++) total += distance(gene(n + 1), gene(n + 5000));
console.log(String(total));
