const numerals = [
  [1000, "M"],
  [900, "CM"],
  [500, "D"],
  [400, "CD"],
  [100, "C"],
  [90, "XC"],
  [50, "L"],
  [40, "XL"],
  [10, "X"],
  [9, "IX"],
  [5, "V"],
  [4, "IV"],
  [1, "I"],
].map(([value, letters]) => ({ value, letters }));
function roman(n) {
  let text = "";
  for (const { value, letters } of numerals) for (; n >= value; n -= value) text += letters;
  return text;
}
let pending = "";
for (let line = 0; line < Number(process.argv[2]); line++) {
  const words = [];
  for (let i = 0; i < 10; i++) words.push(roman(1 + ((line * 10 + i) % 3999)));
  pending += `${line}: ${words.join(", ")}\n`;
  if (pending.length > 65536) {
    process.stdout.write(pending);
    pending = "";
  }
}
process.stdout.write(pending);
