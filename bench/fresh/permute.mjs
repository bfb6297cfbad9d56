class Permutations {
  count = 0;
  sum = 0;
  cells = [1, 2, 3, 4, 5, 6];

  swap(i, j) {
    const kept = this.cells[i];
    this.cells[i] = this.cells[j];
    this.cells[j] = kept;
  }

  permute(n) {
    this.count++;
    if (n === 0) {
      this.sum += this.cells[0] * this.cells[5];
      return;
    }
    const last = n - 1;
    this.permute(last);
    for (let i = last; i >= 0; i--) {
      this.swap(last, i);
      this.permute(last);
      this.swap(last, i);
    }
  }
}

let state,
  total = 0;
for (let runs = Number(process.argv[2]); runs > 0; runs--) {
  state = new Permutations();
  state.permute(6);
  total += state.count;
}
console.log(`${state.count} ${state.sum} ${total}`);
