function main(n) {
  let x = 1n,
    sum = 0n;
  for (let i = 0; i < n; i++) {
    x = BigInt.asIntN(64, x * 6364136223846793005n + 1442695040888963407n);
    sum = BigInt.asIntN(64, sum * 31n + x / 4294967296n);
  }
  console.log(String(sum));
}
main(Number(process.argv[2]));
