// fyt run the slow and obvious way, to check the compiler against. It shares only the parser and the
// printing of numbers, which have tests of their own.
import { showNumber } from "../../runtime/fyt/numbers.js";
import { parse } from "../../src/languages/fyt/parse/parse.js";
import { lineOf, SourceFile } from "../../src/source/file.js";

class Failure extends Error {}
class TooLong extends Error {}

const textOf = (value) => (typeof value === "string" ? value : value.symbol);
const entryOf = (map, key) => map.entries.find(([other]) => equals(other, key));
const listOf = (values) => ({ entries: values.map((value, index) => [index, value]) });

function equals(a, b) {
  if (typeof a === "number") return a === b;
  if (textOf(a) !== undefined) return textOf(a) === textOf(b);
  if (!a.entries || a.entries.length !== b.entries?.length) return false;
  return a.entries.every(([key, value]) => entryOf(b, key) && equals(value, entryOf(b, key)[1]));
}

function show(value) {
  if (typeof value === "number") return showNumber(value);
  if (typeof value === "string") return value;
  if (value.symbol !== undefined) return `!${value.symbol}`;
  if (!value.entries) return value.builtin ? "<rawfunc>" : value.isExport ? "%ex<block>" : "<block>";
  const text = `[ ${value.entries.map(([key, item]) => `${show(key)} => ${show(item)} `).join("")}]`;
  if (text.length > 5000) throw new TooLong();
  return text;
}

/** Undefined for an error. */
function operate(operator, a, b) {
  if (operator === "%eq" || operator === "%ne") return Number(equals(a, b) === (operator === "%eq"));
  const areNumbers = typeof a === "number" && typeof b === "number";
  const text = textOf(a);
  const like = (result) => (typeof a === "string" ? result : { symbol: result });
  if (text?.length > 5000 || a.body?.length > 500) throw new TooLong();
  if (operator === "%lt" || operator === "%gt") {
    const areTexts = text !== undefined && textOf(b) !== undefined && typeof a === typeof b;
    if (!areNumbers && !areTexts) return undefined;
    return Number((areNumbers ? a < b : [...text].length < [...textOf(b)].length) === (operator === "%lt"));
  }
  if (areNumbers) return Math.fround({ "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator]);
  if (text !== undefined && operator === "+") return like(text + show(b));
  if (text !== undefined && operator === "/") return show(b) ? text.split(show(b)).length - 1 : 0;
  if (text !== undefined && operator === "*" && typeof b === "number" && b > -1 && b < 2 ** 31) {
    if (b > 100) throw new TooLong();
    return like(text.repeat(b));
  }
  if (operator === "+" && a.body && b.body) return { ...a, body: [...a.body, ...b.body] };
  if (operator !== "+" || !a.entries || !b.entries) return undefined;
  const kept = a.entries.map(([key, value]) => [key, entryOf(b, key)?.[1] ?? value]);
  return { entries: [...kept, ...b.entries.filter(([key]) => !entryOf(a, key))] };
}

/** Gives the output and the line of the error, if any; or undefined if the program runs for too long. */
export function interpret(text) {
  let [stdout, steps, depth] = ["", 0, 0];
  const library = {
    put(_, args) {
      stdout += args.map(show).join(" ");
      return 0;
    },
    if: (test, [yes, no]) =>
      typeof test === "number" && no !== undefined ? (test === 0 ? no : yes) : undefined,
    has_key: (map, [key]) => (map?.entries && key !== undefined ? Number(!!entryOf(map, key)) : undefined),
    chars: (_, [string]) => (typeof string === "string" ? listOf([...string]) : undefined),
  };
  const find = (name, frame) => frame && (frame.own.get(name) ?? find(name, frame.caller));

  function fail(node) {
    throw new Failure(`${lineOf(node.at)}`);
  }

  function runBlock(block, context, args, caller) {
    if (++depth > 150) throw new TooLong();
    const frame = block.isExport ? caller : { own: new Map(block.captured), caller };
    const before = ["@", "$"].map((name) => [name, frame.own.get(name)]);
    frame.own.set("@", listOf(args));
    if (context !== undefined) frame.own.set("$", context);
    const result = block.body.map(({ value }) => evaluate(value, frame)).at(-1);
    for (const [name, value] of before) frame.own.set(name, value);
    depth--;
    return result;
  }

  function call(node, frame) {
    const callee = evaluate(node.callee, frame);
    const context = node.context && evaluate(node.context, frame);
    if (callee.entries && node.args.length === 1) {
      const [key] = node.args;
      const isBare = key.type === "name" && find(key.name, frame) === undefined;
      return entryOf(callee, isBare ? key.name : evaluate(key, frame))?.[1];
    }
    if (!callee.builtin && !callee.body) return undefined;
    const args = node.args.map((arg) => evaluate(arg, frame));
    return callee.builtin ? callee.builtin(context, args) : runBlock(callee, context, args, frame);
  }

  const rules = {
    call,
    number: ({ value }) => value,
    string: ({ value }) => value,
    symbol: ({ value }) => ({ symbol: value }),
    name: ({ name }, frame) => find(name, frame),
    assign: ({ target, value }, frame) => frame.own.set(target.name, evaluate(value, frame)).get(target.name),
    operation: (node, frame) =>
      operate(node.operator, evaluate(node.left, frame), evaluate(node.right, frame)),
    block: ({ isExport, body }, frame) => ({ isExport, body, captured: frame.caller ? [...frame.own] : [] }),
    map({ items }, frame) {
      const map = { entries: [] };
      for (const { key, value } of items) {
        const entry = [evaluate(key, frame), evaluate(value, frame)];
        if (!entryOf(map, entry[0])) map.entries.push(entry);
      }
      return map;
    },
    unpack(node, frame) {
      const map = evaluate(node.value, frame);
      if (!map.entries) return undefined;
      for (const { key, value } of node.pattern) {
        const entry = entryOf(map, evaluate(key, frame));
        if (!entry || value.type !== "name") return undefined;
        frame.own.set(value.name, entry[1]);
      }
      return map;
    },
  };

  function evaluate(node, frame) {
    if (++steps > 20_000) throw new TooLong();
    return rules[node.type](node, frame) ?? fail(node);
  }

  const global = { own: new Map(Object.entries(library).map(([name, builtin]) => [name, { builtin }])) };
  try {
    for (const { value } of parse(new SourceFile("prog.fyt", text), [], {}).body) evaluate(value, global);
    return { stdout, line: undefined };
  } catch (error) {
    if (error instanceof TooLong) return undefined;
    if (error instanceof Failure) return { stdout, line: error.message };
    throw error;
  }
}
