function fannkuch(n) {
  const perm = Int32Array.from({ length: n }, (_, i) => i);
  const work = new Int32Array(n);
  const count = new Int32Array(n);
  let checksum = 0,
    most = 0,
    sign = 1,
    r = n;
  for (;;) {
    for (; r > 1; r--) count[r - 1] = r;
    for (let i = 0; i < n; i++) work[i] = perm[i];
    let flips = 0;
    for (let k; (k = work[0]) !== 0; flips++) {
      for (let i = 0, j = k; i < j; i++, j--) {
        const t = work[i];
        work[i] = work[j];
        work[j] = t;
      }
    }
    if (flips > most) most = flips;
    checksum += sign * flips;
    sign = -sign;
    for (; ; r++) {
      if (r === n) return { checksum, most };
      const first = perm[0];
      for (let i = 0; i < r; i++) perm[i] = perm[i + 1];
      perm[r] = first;
      if (--count[r] > 0) break;
    }
  }
}

const n = Number(process.argv[2]);
const { checksum, most } = fannkuch(n);
console.log(`${checksum}\nPfannkuchen(${n}) = ${most}`);
