// The meaning of ispish, as a plain interpreter with a chain of scopes. It shares only the parser with
// the compiler, whose analyses the property tests check against it.
import { outline } from "../../src/languages/ispish/parse/outline.js";
import { parse } from "../../src/languages/ispish/parse/parse.js";
import { unwind } from "../../src/languages/recursion.js";
import { lineOf, SourceFile } from "../../src/source/file.js";

class Failure {
  constructor(at) {
    this.line = lineOf(at);
  }
}

const OUT_OF_FUEL = Symbol("out of fuel");

const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

const isList = Array.isArray;
const isNumber = (value) => typeof value === "number";
const isScalar = (value) => isNumber(value) || typeof value === "string";
const isValue = (value) => value !== undefined;
const isCode = (value) => typeof value === "object" && !isList(value);
const scopeIn = (parent, entries = []) => ({ parent, names: new Map(entries), exit: false });

function need(at, test, value) {
  if (!test(value)) throw new Failure(at);
  return value;
}

function equal(a, b) {
  return isList(a) && isList(b) ? a.length === b.length && a.every((x, i) => equal(x, b[i])) : a === b;
}

/** The output and the line of the error, if any. Undefined if the program runs for long. */
export function interpret(text) {
  const root = scopeIn(undefined);
  let stdout = "";
  let fuel = 3000;
  let depth = 0;

  function leaves(at, value) {
    if (fuel-- < 0) throw OUT_OF_FUEL;
    return isList(value) ? value.flatMap((item) => leaves(at, item)) : [need(at, isValue, value)];
  }

  function find(at, scope) {
    if (!scope) throw new Failure(at);
    return scope.names.has(at.text) ? scope.names.get(at.text) : find(at, scope.parent);
  }

  const bound = (form, scope) => (form.type === "block" ? { params: [], body: form } : evaluate(form, scope));
  const inPlace = (found, scope) =>
    !isCode(found)
      ? found
      : found.items
        ? found.items.map((item) => inPlace(item, scope))
        : evaluate(found.body, scope);
  const last = (forms, scope, first?) => forms.reduce((value, form) => evaluate(form, scope) ?? value, first);

  function call({ at, args, extras }, scope) {
    const found = need(at, isValue, find(at, scope));
    const given = args.map((form) => bound(form, scope));
    if (!isCode(found)) return last(extras, scope, found);
    if (found.items) return inPlace(found, scopeIn(scope));
    given.push(...extras.map((form) => bound(form, scope)));
    need(at, Boolean, given.length >= found.params.length);
    const entries = found.params.map(({ text }, index) => [text, given[index]]);
    entries.push(["_ARGS", { items: given }], ["_REST", { items: given.slice(found.params.length) }]);
    return evaluate(found.body, scopeIn(scope, entries));
  }

  function operate(left, { at, operator, operand }, scope) {
    const tests = operator === "." ? [isList, isNumber] : operator in ARITHMETIC ? [isScalar] : [isValue];
    need(at, tests[0], left);
    const right = need(at, tests.at(-1), evaluate(operand, scope));
    if (operator === ".") return Number.isInteger(right) ? left.at(right) : undefined;
    return Number(ARITHMETIC[operator]?.(left, right) ?? equal(left, right) === (operator === "=="));
  }

  const rules = {
    constant: ({ value }) => value,
    rem: () => undefined,
    variable: ({ at }, scope) => inPlace(find(at, scope), scope),
    call,
    list: ({ forms }, scope) => forms.map((form) => evaluate(form, scope)),
    tuple: ({ forms }, scope) => last(forms, scope),
    block({ forms }, scope) {
      const inner = scopeIn(scope);
      let value: unknown;
      for (const form of forms) if (!inner.exit) value = evaluate(form, inner) ?? value;
      scope.exit ||= inner.exit;
      return value;
    },
    chain: ({ first, steps }, scope) =>
      steps.reduce((left, step) => operate(left, step, scope), evaluate(first, scope)),
    let({ name, value: form }, scope) {
      const value = bound(form, scope);
      scope.names.set(name.text, value);
      return isCode(value) ? undefined : value;
    },
    unpack({ at, names, value }, scope) {
      const list = need(at, isList, bound(value, scope));
      for (const [index, { text }] of names.entries()) scope.names.set(text, list[index]);
      return list;
    },
    to({ at, name, params, body }) {
      need(at, Boolean, !root.names.has(name.text));
      root.names.set(name.text, { params, body });
    },
    if({ branches, otherwise }, scope) {
      const form =
        branches.find(({ at, test }) => need(at, isNumber, evaluate(test, scope)) !== 0)?.body ?? otherwise;
      return form && evaluate(form, scope);
    },
    when({ branches, otherwise }, scope) {
      const form =
        branches.find(({ at, test }) => need(at, isNumber, evaluate(test, scope)) === 1)?.body ?? otherwise;
      return form && evaluate(form, scopeIn(scope));
    },
    repeat(form, scope) {
      const count = need(form.at, isNumber, evaluate(form.count, scope));
      let value: unknown;
      scope.exit = false;
      for (let i = 0; i < count && !scope.exit; i++) value = evaluate({ ...form, type: "list" }, scope);
      scope.exit = false;
      return value;
    },
    map: ({ at, list, names, body }, scope) =>
      need(at, isList, evaluate(list, scope)).map((...passed) =>
        evaluate(
          body,
          scopeIn(
            scope,
            names.map(({ text }, index) => [text, passed.slice(0, 2)[index]]),
          ),
        ),
      ),
    size({ at, operand }, scope) {
      const list = need(at, isList, evaluate(operand, scope));
      leaves(at, list);
      return list.length;
    },
    sum: ({ at, operand }, scope) =>
      Number(
        need(at, isList, evaluate(operand, scope)).reduce((sum, item) => sum + need(at, isScalar, item), 0),
      ),
    print({ at, operand }, scope) {
      const line = leaves(at, evaluate(operand, scope)).join("");
      stdout += `${line}\n`;
      fuel -= line.length;
      return line;
    },
    printcode({ subject }) {
      const line = unwind(outline(subject));
      stdout += `→ ${line}\n`;
      return line;
    },
    exit({ operand }, scope) {
      scope.exit = true;
      return operand && evaluate(operand, scope);
    },
  };

  function evaluate(form, scope) {
    if (fuel-- < 0 || ++depth > 150) throw OUT_OF_FUEL;
    const value = rules[form.type](form, scope);
    depth--;
    return value;
  }

  try {
    evaluate(parse(new SourceFile("prog.isp", text)), root);
    return { stdout, line: undefined, exits: root.exit };
  } catch (error) {
    if (error instanceof Failure) return { stdout, line: error.line, exits: true };
    if (error === OUT_OF_FUEL) return undefined;
    throw error;
  }
}
