const size = 100;
let seed = 1;
const grid = Array.from({ length: size }, (_, y) =>
  Array.from({ length: size }, (_, x) => {
    seed = (seed * 48271) % 2147483647;
    return { x, y, wall: seed % 4 === 0, seen: -1, steps: 0 };
  }),
);
const moves = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
function search(start, round) {
  let total = 0;
  start.seen = round;
  start.steps = 0;
  const queue = [start];
  for (const cell of queue) {
    total += cell.steps;
    for (const move of moves) {
      const x = cell.x + move[0];
      const y = cell.y + move[1];
      if (x < 0 || x >= size || y < 0 || y >= size) continue;
      const next = grid[y][x];
      if (next.wall || next.seen === round) continue;
      next.seen = round;
      next.steps = cell.steps + 1;
      queue.push(next);
    }
  }
  return total;
}
let total = 0;
for (let round = 0; round < Number(process.argv[2]); round++) {
  total += search(grid[round % size][round % size], round);
}
console.log(String(total));
