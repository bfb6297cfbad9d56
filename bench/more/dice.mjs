let seed = 1;

function roll() {
  seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
  return 1 + (((seed >>> 16) & 32767) % 6);
}

let wins = 0;
for (let games = Number(process.argv[2]); games > 0; games--) {
  if (roll() + roll() + roll() > roll() + roll()) wins++;
}
console.log(wins);
