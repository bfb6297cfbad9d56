// A square of a shape is 10 * row + column.
const SHAPES = {
  F: [1, 2, 10, 11, 21],
  I: [0, 1, 2, 3, 4],
  L: [0, 1, 2, 3, 10],
  N: [0, 1, 11, 12, 13],
  P: [0, 1, 10, 11, 20],
  T: [0, 1, 2, 11, 21],
  U: [0, 2, 10, 11, 12],
  V: [0, 10, 20, 21, 22],
  W: [0, 10, 11, 21, 22],
  X: [1, 10, 11, 12, 21],
  Y: [0, 1, 2, 3, 11],
  Z: [0, 1, 11, 21, 22],
};

function orient(shape) {
  let points = shape.map((square) => [square % 10, Math.floor(square / 10)]);
  const forms = new Map();
  for (let turn = 0; turn < 8; turn++) {
    if (turn === 4) points = points.map(([x, y]) => [0 - x, y]);
    points = points.map(([x, y]) => [y, 0 - x]);
    const spots = points.map(([x, y]) => y * 7 + x).sort((a, b) => a - b);
    const steps = spots.map((spot) => spot - spots[0]);
    forms.set(steps.join(" "), steps);
  }
  return [...forms.values()];
}

const pieces = Object.entries(SHAPES).map(([name, shape]) => ({ name, used: false, forms: orient(shape) }));
const board = Array.from({ length: 98 }, (_, i) => (i % 7 === 6 || i >= 70 ? "|" : null));
const wanted = Number(process.argv[2]);
let found = 0,
  placed = 0,
  least = "~",
  greatest = "";

function fits(form, at) {
  for (const step of form) if (board[at + step] !== null) return false;
  return true;
}

function solve(at, left) {
  if (left === 0) {
    const text = board.slice(0, 69).join("");
    if (text < least) least = text;
    if (text > greatest) greatest = text;
    return ++found === wanted;
  }
  while (board[at] !== null) at++;
  for (const piece of pieces) {
    if (piece.used) continue;
    for (const form of piece.forms) {
      if (!fits(form, at)) continue;
      placed++;
      piece.used = true;
      for (const step of form) board[at + step] = piece.name;
      if (solve(at, left - 1)) return true;
      for (const step of form) board[at + step] = null;
      piece.used = false;
    }
  }
  return false;
}

solve(0, 12);
console.log(`${found} solutions, ${placed} pieces placed\n${least}\n${greatest}`);
