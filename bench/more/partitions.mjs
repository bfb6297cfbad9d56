function count(memo, n, most) {
  if (n === 0) return 1;
  if (n < 0 || most === 0) return 0;
  const key = `${n},${most}`;
  let ways = memo.get(key);
  if (ways === undefined) {
    ways = (count(memo, n - most, most) + count(memo, n, most - 1)) % 1000000007;
    memo.set(key, ways);
  }
  return ways;
}
let total = 0;
for (let i = 0; i < Number(process.argv[2]); i++) total += count(new Map(), 200 + (i % 50), 200 + (i % 50));
console.log(String(total));
