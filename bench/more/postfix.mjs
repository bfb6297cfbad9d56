const words = "3 4 + 2 * 7 - dup * 1000 % 5 + x + 97 %".split(" ");
const operators = new Map([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["%", (a, b) => a % b],
]);
const count = Number(process.argv[2]);
let sum = 0;
for (let x = 0; x < count; x++) {
  const stack = [];
  for (const word of words) {
    const operator = operators.get(word);
    if (operator) {
      const b = stack.pop();
      stack.push(operator(stack.pop(), b));
    } else if (word === "dup") stack.push(stack[stack.length - 1]);
    else if (word === "x") stack.push(x);
    else stack.push(Number(word));
  }
  sum += stack[0];
}
console.log(sum);
