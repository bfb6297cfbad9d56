function countPrimes(limit) {
  const crossed = new Uint8Array(limit);
  let count = 0;
  for (let n = 2; n < limit; n++) {
    if (crossed[n]) continue;
    count++;
    for (let multiple = n * n; multiple < limit; multiple += n) crossed[multiple] = 1;
  }
  return count;
}
let total = 0;
for (let round = 0; round < Number(process.argv[2]); round++) total += countPrimes(100000 + round);
console.log(String(total));
