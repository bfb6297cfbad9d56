const modulus = 1000003;
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const lcm = (a, b) => (a / gcd(a, b)) * b;
function power(base, exponent) {
  if (exponent === 0) return 1;
  const half = power(base, Math.trunc(exponent / 2));
  const square = (half * half) % modulus;
  return exponent % 2 === 0 ? square : (square * base) % modulus;
}
const mix = (n) => power(2 + (n % 1000), lcm(n, 360));
let total = 0;
for (let n = 1, last = Number(process.argv[2]); n <= last; n++) total = (total + mix(n)) % modulus;
console.log(String(total));
