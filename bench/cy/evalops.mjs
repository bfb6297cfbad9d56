const table = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
};
function main(n, ops) {
  let acc = 1;
  for (let i = 0; i < n; i++) for (const op of ops) acc = table[op](acc, (i % 97) + 1) % 1000003;
  console.log(String(acc));
}
main(Number(process.argv[2]), process.argv[3].split(" "));
