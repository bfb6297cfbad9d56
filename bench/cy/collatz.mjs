function main(limit) {
  let best = 0,
    longest = 0;
  for (let start = 1; start <= limit; start++) {
    let steps = 0;
    for (let n = start; n !== 1; steps++) n = n % 2 === 0 ? n / 2 : 3 * n + 1;
    if (steps > longest) [longest, best] = [steps, start];
  }
  console.log(`${best} ${longest}`);
}
main(Number(process.argv[2]));
