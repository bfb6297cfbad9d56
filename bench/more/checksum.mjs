const step = (hash, byte) => BigInt.asIntN(64, (hash + BigInt(byte)) * 1099511628211n);
function digest(bytes) {
  let hash = -3750763034362895579n;
  for (const byte of bytes) hash = step(hash, byte);
  return BigInt.asIntN(64, hash + hash / 4294967296n);
}
const bytes = Array.from({ length: 64 }, (_, i) => (i * 37) % 256);
let total = 0n;
for (let n = 0; n < Number(process.argv[2]); n++) {
  bytes.shift();
  bytes.push(n % 251);
  total = BigInt.asIntN(64, total + digest(bytes));
}
console.log(String(total));
