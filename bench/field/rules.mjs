const OPERATORS = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

function operand(word) {
  const number = Number(word);
  return Number.isNaN(number) ? (order) => order[word] : () => number;
}

function count(rules, orders) {
  for (let i = 0, seed = 1; i < orders; i++) {
    seed = (seed * 1103 + 12345) % 1000003;
    const price = seed % 1000,
      quantity = 1 + (seed % 17);
    const order = { price, quantity, stock: seed % 23, total: price * quantity };
    for (const rule of rules) if (rule.test(rule.left(order), rule.right(order))) rule.hits++;
  }
}

const rules = process.argv.slice(3).map((text) => {
  const [left, op, right] = text.split(" ");
  return { text, left: operand(left), test: OPERATORS[op], right: operand(right), hits: 0 };
});
count(rules, Number(process.argv[2]));
for (const { hits, text } of rules) console.log(`${String(hits).padStart(9)} ${text}`);
