const PUZZLE = "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

const sets = () => Array.from({ length: 9 }, () => new Array(10).fill(false));
let tries = 0;

function solve(empty, at) {
  if (at === empty.length) return true;
  const cell = empty[at];
  const { row, column, box } = cell;
  for (let d = 1; d <= 9; d++) {
    if (row[d] || column[d] || box[d]) continue;
    row[d] = column[d] = box[d] = true;
    cell.value = d;
    tries++;
    if (solve(empty, at + 1)) return true;
    row[d] = column[d] = box[d] = false;
  }
  return false;
}

let text;
for (let left = Number(process.argv[2]); left > 0; left--) {
  const [rows, columns, boxes] = [sets(), sets(), sets()];
  const cells = Array.from(PUZZLE, (mark, i) => {
    const [r, c] = [Math.floor(i / 9), i % 9];
    const box = boxes[Math.floor(r / 3) * 3 + Math.floor(c / 3)];
    return { value: Number(mark) || 0, row: rows[r], column: columns[c], box };
  });
  for (const { value, row, column, box } of cells) if (value) row[value] = column[value] = box[value] = true;
  const empty = cells.filter(({ value }) => !value);
  solve(empty, 0);
  text = cells.map(({ value }) => value).join("");
}
console.log(`${text}\n${tries} tries`);
