function sort(l) {
  if (l.length < 2) return l;
  const half = l.length >> 1,
    a = sort(l.slice(0, half)),
    b = sort(l.slice(half)),
    out = [];
  let i = 0,
    j = 0;
  while (i < a.length && j < b.length) out.push(a[i] <= b[j] ? a[i++] : b[j++]);
  return out.concat(a.slice(i), b.slice(j));
}
const l = [];
for (let n = Number(process.argv[2]), x = 1; n > 0; n--) l.push((x = (x * 48271) % 2147483647) % 1000000);
console.log(String(sort(l).reduce((check, v) => (check * 31 + v) % 1000003, 0)));
