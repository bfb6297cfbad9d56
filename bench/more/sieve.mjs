// A set, to match the map in the CY program. A typed array would be quicker still.
const limit = Number(process.argv[2]);
const crossed = new Set();
let count = 0;
let last = 0;
for (let n = 2; n < limit; n++) {
  if (crossed.has(n)) continue;
  count++;
  last = n;
  for (let multiple = n * n; multiple < limit; multiple += n) crossed.add(multiple);
}
console.log(`${count} primes, the last ${last}`);
