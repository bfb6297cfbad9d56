const SOURCE = `
  push 0 store abundant  push 2 store n
  label next
    fetch n fetch limit <= jz end
    fetch n call divisors store sum
    fetch sum fetch n == jz imperfect  fetch n print
    label imperfect
    fetch sum fetch n > jz step  fetch abundant push 1 + store abundant
    label step
    fetch n push 1 + store n  jmp next
  label end
    fetch abundant print halt

  label divisors
    store m  push 1  push 2 store d
    label try
      fetch d dup * fetch m <= jz done
      fetch m fetch d % push 0 == jz skip
      fetch d +
      fetch d dup * fetch m != jz skip
      fetch m fetch d / +
      label skip
      fetch d push 1 + store d  jmp try
    label done
    ret
`;

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
  "%": (a, b) => a % b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
const OPS = ["push", "fetch", "store", "dup", "jmp", "jz", "call", "ret", "print", "halt"];
const [PUSH, FETCH, STORE, DUP, JMP, JZ, CALL, RET, PRINT, HALT] = OPS.keys();
const BINARY = -1;

function assemble(source) {
  const words = source.trim().split(/\s+/),
    code = [],
    labels = new Map();
  while (words.length > 0) {
    const word = words.shift();
    if (word === "label") {
      labels.set(words.shift(), code.length);
      continue;
    }
    const step = { op: OPS.indexOf(word), operator: OPERATORS[word], value: 0, name: "" };
    if (step.op === PUSH) step.value = Number(words.shift());
    else if ([FETCH, STORE, JMP, JZ, CALL].includes(step.op)) step.name = words.shift();
    code.push(step);
  }
  for (const step of code) if ([JMP, JZ, CALL].includes(step.op)) step.value = labels.get(step.name);
  return code;
}

function run(code, data) {
  const stack = [],
    returns = [];
  for (let pc = 0, steps = 1; ; steps++) {
    const step = code[pc++];
    switch (step.op) {
      case PUSH:
        stack.push(step.value);
        break;
      case FETCH:
        stack.push(data.get(step.name));
        break;
      case STORE:
        data.set(step.name, stack.pop());
        break;
      case DUP:
        stack.push(stack[stack.length - 1]);
        break;
      case BINARY: {
        const b = stack.pop(),
          a = stack.pop();
        stack.push(step.operator(a, b));
        break;
      }
      case JMP:
        pc = step.value;
        break;
      case JZ:
        if (!stack.pop()) pc = step.value;
        break;
      case CALL:
        returns.push(pc);
        pc = step.value;
        break;
      case RET:
        pc = returns.pop();
        break;
      case PRINT:
        console.log(String(stack.pop()));
        break;
      case HALT:
        return steps;
    }
  }
}

console.log(`${run(assemble(SOURCE), new Map([["limit", Number(process.argv[2])]]))} steps`);
