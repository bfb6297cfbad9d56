const OPERATORS = [
  { sign: "*", useful: (_, b) => b > 1, apply: (a, b) => a * b },
  { sign: "+", useful: () => true, apply: (a, b) => a + b },
  { sign: "-", useful: (a, b) => a > b, apply: (a, b) => a - b },
  { sign: "/", useful: (a, b) => b > 1 && a % b === 0, apply: (a, b) => a / b },
];

class Term {
  constructor(value, sign = null, left = null, right = null) {
    this.value = value;
    this.sign = sign;
    this.left = left;
    this.right = right;
    this.tiles = sign === null ? 1 : left.tiles + right.tiles;
  }
  toString() {
    return this.sign === null ? String(this.value) : `(${this.left} ${this.sign} ${this.right})`;
  }
}

function search(round, terms) {
  for (let i = 0; i < terms.length; i++) {
    for (let j = 0; j < i; j++) {
      let left = terms[i],
        right = terms[j];
      if (left.value < right.value) [left, right] = [right, left];
      const rest = terms.filter((_, k) => k !== i && k !== j);
      for (const { sign, useful, apply } of OPERATORS) {
        if (!useful(left.value, right.value)) continue;
        const term = new Term(apply(left.value, right.value), sign, left, right);
        round.tried++;
        const miss = Math.abs(term.value - round.target);
        if (miss < round.miss || (miss === round.miss && term.tiles < round.best.tiles)) {
          round.miss = miss;
          round.best = term;
        }
        if (rest.length > 0) search(round, [...rest, term]);
      }
    }
  }
}

let seed = 2024,
  exact = 0;
const random = () => (seed = (seed * 48271) % 2147483647);
const lines = [];
for (let rounds = Number(process.argv[2]); rounds > 0; rounds--) {
  const bag = [25, 50, 75, 100];
  for (let tile = 1; tile <= 10; tile++) bag.push(tile, tile);
  const terms = Array.from({ length: 5 }, () => new Term(bag.splice(random() % bag.length, 1)[0]));
  const hand = terms.map(({ value }) => String(value).padStart(4)).join("");
  const round = { target: 100 + (random() % 900), tried: 0, miss: 1000000, best: terms[0] };
  search(round, terms);
  if (round.miss === 0) exact++;
  lines.push(`${hand} -> ${round.target}: ${round.best.value} = ${round.best}, of ${round.tried} tried`);
}
console.log(`${lines.join("\n")}\n${exact} exact`);
