function power(base, exponent, prime) {
  let result = 1n;
  while (exponent) {
    if (exponent % 2 === 1) result = (result * base) % prime;
    base = (base * base) % prime;
    exponent = Math.trunc(exponent / 2);
  }
  return result;
}
const count = Number(process.argv[2]);
let sum = 0;
for (let i = 0; i < count; i++)
  sum = (sum + Number(power(BigInt(i + 2), 1000000005, 1000000007n))) % 1000000007;
console.log(sum);
