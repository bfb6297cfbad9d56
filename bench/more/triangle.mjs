const STEPS = [
  [0, 1],
  [1, 0],
  [1, 1],
  [0, -1],
  [-1, 0],
  [-1, -1],
];
const onBoard = (row, column) => column >= 0 && column <= row && row < 5;
const hole = (row, column) => (row * (row + 1)) / 2 + column;

const names = [],
  jumps = [];
for (let row = 0; row < 5; row++) {
  for (let column = 0; column <= row; column++) {
    names.push("abcde"[row] + (column + 1));
    for (const [down, right] of STEPS) {
      if (!onBoard(row + 2 * down, column + 2 * right)) continue;
      const over = hole(row + down, column + right),
        to = hole(row + 2 * down, column + 2 * right);
      jumps.push({ from: hole(row, column), over, to });
    }
  }
}

class Game {
  path = [];
  first = null;
  ends = names.map(() => 0);

  constructor(empty) {
    this.pegs = names.map((name) => name !== empty);
  }

  play(left) {
    const { pegs, path } = this;
    for (const jump of jumps) {
      const { from, over, to } = jump;
      if (!pegs[from] || !pegs[over] || pegs[to]) continue;
      path.push(jump);
      if (left === 1) {
        this.ends[to]++;
        this.first ??= [...path];
      } else {
        pegs[from] = pegs[over] = false;
        pegs[to] = true;
        this.play(left - 1);
        pegs[from] = pegs[over] = true;
        pegs[to] = false;
      }
      path.pop();
    }
  }
}

for (const empty of process.argv.slice(3)) {
  const game = new Game(empty);
  game.play(Number(process.argv[2]));
  const total = game.ends.reduce((sum, n) => sum + n);
  const first = (game.first ?? []).map(({ from, to }) => ` ${names[from]}-${names[to]}`).join("");
  console.log(`${empty}: ${total} games, first${first}`);
  console.log(`  ends${game.ends.map((n, i) => (n > 0 ? ` ${names[i]}:${n}` : "")).join("")}`);
}
