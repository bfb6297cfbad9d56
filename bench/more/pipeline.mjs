const numbers = Array.from({ length: 1000 }, (_, i) => i);
let total = 0;
for (let n = Number(process.argv[2]); n > 0; n--) {
  const squares = numbers.map((x) => x * x);
  const digits = squares.filter((x) => x % 2 === 1).map((x) => x % 1000);
  total = digits.filter((x) => x > 100).reduce((acc, x) => (acc * 31 + x) % 1000003, total);
  total += digits.reduce((acc, x) => (x > acc ? x : acc), 0);
}
console.log(String(total));
