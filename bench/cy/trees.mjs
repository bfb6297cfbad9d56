const build = (depth) =>
  depth === 0 ? { left: null, right: null } : { left: build(depth - 1), right: build(depth - 1) };
const count = (t) => (t.left === null ? 1 : 1 + count(t.left) + count(t.right));
let nodes = 0;
for (let n = Number(process.argv[2]); n > 0; n--) nodes += count(build(12));
console.log(String(nodes));
