// Arithmetic and printf against models, as the runtime does them and as the compiler specialises them.
import fc from "fast-check";
import { expect, test } from "vitest";
import { mulAddMod } from "../../runtime/cy/modular.js";
import { add, div, mod, mul, sub } from "../../runtime/cy/numbers.js";
import { parsePrintf, printf } from "../../runtime/cy/printf.js";
import { run } from "../../src/index.js";
import { held, integers } from "./integers.js";
import { formatOf, printfModel, SIZES } from "./printf-model.js";

const OPERATIONS = [
  ["+", add, (a, b) => a + b],
  ["-", sub, (a, b) => a - b],
  ["*", mul, (a, b) => a * b],
  ["/", div, (a, b) => a / b],
  ["%", mod, (a, b) => a % b],
];

const latin1 = (bytes) => Buffer.from(bytes).toString("latin1");

test.for(OPERATIONS)(
  "%s wraps at 64 bits, and gives a number whenever one fits",
  ([sign, operation, model]) => {
    const property = fc.property(integers, integers, (a, b) => {
      fc.pre(b !== 0n || !"/%".includes(sign));
      return operation(held(a), held(b)) === held(BigInt.asIntN(64, model(a, b)));
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  },
);

test("the remainder of a product is that of the wrapped product", () => {
  const factors = fc.oneof(integers, fc.bigInt(-(2n ** 32n), 2n ** 32n));
  const moduli = fc.oneof(integers, fc.bigInt(1n, 2n ** 31n)).filter((modulus) => modulus !== 0n);
  const property = fc.property(factors, factors, integers, moduli, (a, b, c, modulus) => {
    return mulAddMod(...[a, b, c, modulus].map(held)) === held(BigInt.asIntN(64, a * b + c) % modulus);
  });
  fc.assert(property, { seed: 1, numRuns: 50_000 });
});

test.for([3n, 1_000_000_007n, 2n ** 31n - 1n, 2n ** 31n])("also next to a multiple of %s", (modulus) => {
  const factors = fc.bigInt(2n ** 30n, 2_990_000_000n);
  const property = fc.property(factors, factors, fc.bigInt(-2n, 2n), (a, b, offset) => {
    const c = offset - ((a * b) % modulus);
    return mulAddMod(...[a, b, c, modulus].map(held)) === held((a * b + c) % modulus);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("compiled expressions agree with BigInt, with operands known or not", () => {
  const leaf = fc.tuple(integers, fc.boolean()).map(([value, isKnown]) => ({
    value,
    source: isKnown ? `${value}` : `%~ "${value}"`,
  }));
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc
        .tuple(fc.constantFrom(...OPERATIONS), tie("expression"), tie("expression"))
        .map(([[sign, , model], a, b]) =>
          b.value === 0n && "/%".includes(sign)
            ? a
            : {
                value: BigInt.asIntN(64, model(a.value, b.value)),
                source: `${sign} ${a.source} ${b.source}`,
              },
        ),
    ),
  }));
  const cases = fc.sample(expression, { seed: 1, numRuns: 2000 });
  const lines = run(cases.map(({ source }) => `;; ${source}\n`).join("")).stdout.split("\n");
  expect(cases.filter(({ value }, at) => lines[at] !== `${value}`)).toEqual([]);
});

const conversions = fc.record({
  flags: fc
    .array(fc.constantFrom(..."-+ #0"), { maxLength: 3, size: "xsmall" })
    .map((flags) => flags.join("")),
  width: fc.constantFrom(0, 0, 1, 5, 12, 30),
  precision: fc.constantFrom(undefined, undefined, undefined, 0, 1, 4, 25),
  size: fc.constantFrom(...SIZES, "", ""),
  letter: fc.constantFrom(..."diuxXoc"),
});

test("printf agrees with the model", () => {
  const property = fc.property(conversions, integers, (conversion, value) => {
    return printf(`<${formatOf(conversion)}%%>`, held(value)) === `<${printfModel(conversion, value)}%>`;
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});

test("so does a compiled format", () => {
  const cases = fc.sample(fc.tuple(conversions, integers), { seed: 2, numRuns: 2000 });
  const source = cases.map(
    ([conversion, value]) => `= n ${value} ; %% "\\(n:${formatOf(conversion)})<end>"\n`,
  );
  const texts = latin1(run(source.join("")).bytes.stdout).split("<end>\n");
  expect(cases.filter(([conversion, value], at) => texts[at] !== printfModel(conversion, value))).toEqual([]);
});

test.for(["%s", "%f", "%n", "%d %d", "%", "%*d", "%lll d"])("%s is no format", (format) => {
  expect(parsePrintf(format)).toBeUndefined();
});
