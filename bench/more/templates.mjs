const forms = [
  ({ name, n }) => `${name} has ${n} items`,
  ({ name, n }) => `${String(n).padStart(5)}: ${name}`,
  ({ total }) => `total ${total}`,
];
const names = { name: "Ada", total: 0, n: 0 };
const count = Number(process.argv[2]);
for (let i = 0; i < count; i++) {
  names.n = i;
  for (const form of forms) names.total += form(names).length;
}
console.log(names.total);
