const registers = { n: Number(process.argv[2]), sum: 0 };
const stack = [];
let pc = 0;
const ops = {
  push: (arg) => stack.push(arg),
  load: (arg) => stack.push(registers[arg]),
  store(arg) {
    registers[arg] = stack.pop();
  },
  add: () => stack.push(stack.pop() + stack.pop()),
  mul: () => stack.push(stack.pop() * stack.pop()),
  mod() {
    const divisor = stack.pop();
    stack.push(stack.pop() % divisor);
  },
  jump(arg) {
    if (stack.pop() !== 0) pc = arg;
  },
};
const code = [
  ["load", "sum"],
  ["push", 31],
  ["mul"],
  ["load", "n"],
  ["add"],
  ["push", 1000003],
  ["mod"],
  ["store", "sum"],
  ["load", "n"],
  ["push", -1],
  ["add"],
  ["store", "n"],
  ["load", "n"],
  ["jump", 0],
];
while (pc < code.length) {
  const instruction = code[pc++];
  ops[instruction[0]](instruction[1]);
}
console.log(String(registers.sum));
