// Long arithmetic is the workload, so it is written out and not left to BigInt.
function divide(number, by) {
  const quotient = new Array(number.length);
  let rest = 0;
  for (let i = 0; i < number.length; i++) {
    const part = rest * 10000 + number[i];
    quotient[i] = (part / by) | 0;
    rest = part % by;
  }
  return quotient;
}

function add(a, sign, b) {
  const sum = new Array(a.length);
  let carry = 0;
  for (let i = a.length - 1; i >= 0; i--) {
    const group = a[i] + sign * b[i] + carry;
    carry = group < 0 ? -1 : group >= 10000 ? 1 : 0;
    sum[i] = group - carry * 10000;
  }
  return sum;
}

function arctan(groups, factor, x) {
  let power = divide([factor * x, ...new Array(groups).fill(0)], x * x);
  let total = power;
  for (let odd = 3, sign = -1; power.some((group) => group !== 0); odd += 2, sign = -sign) {
    power = divide(power, x * x);
    total = add(total, sign, divide(power, odd));
  }
  return total;
}

const lines = Math.trunc(Number(process.argv[2]) / 40);
const groups = lines * 10 + 3;
const pi = add(arctan(groups, 16, 5), -1, arctan(groups, 4, 239));
const rows = [`${pi[0]}.`];
for (let i = 0; i < lines; i++)
  rows.push(
    pi
      .slice(i * 10 + 1, i * 10 + 11)
      .map((group) => String(group).padStart(4, "0"))
      .join(""),
  );
console.log(rows.join("\n"));
