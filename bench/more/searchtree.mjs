const leaf = (key) => ({ key, count: 0, left: null, right: null });
function insert(node, key) {
  while (key !== node.key) {
    if (key < node.key) node = node.left ??= leaf(key);
    else node = node.right ??= leaf(key);
  }
  node.count++;
}
function weigh(node, depth) {
  return node ? depth * node.count + weigh(node.left, depth + 1) + weigh(node.right, depth + 1) : 0;
}
const root = leaf(25000);
for (let n = Number(process.argv[2]), x = 1; n > 0; n--) {
  x = (x * 48271) % 2147483647;
  insert(root, x % 50000);
}
console.log(String(weigh(root, 1)));
