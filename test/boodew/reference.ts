// Boodew as docs/boodew.md words it, with no thought of speed: it scans as it runs and throws to jump.
// It shares only the reading and writing of numerals with the product.
import { readNumeral, writeNumeral } from "../../runtime/boodew/numerals.js";

class Stop {
  constructor(kind, value) {
    Object.assign(this, { kind, value });
  }
}

function stop(kind, value) {
  throw new Stop(kind, value);
}

function catching(kinds, action) {
  try {
    return { value: action() };
  } catch (thrown) {
    if (kinds.includes(thrown.kind)) return thrown;
    throw thrown;
  }
}

const need = (value) => value ?? stop("error");
const text = (value) => (typeof value === "number" ? writeNumeral(value) : String(need(value)));
const truth = (value) => (typeof value === "number" ? value !== 0 : text(value) !== "false");
const integer = (value) => (Math.abs(value) < 2 ** 31 ? Math.trunc(value) + 0 : -(2 ** 31));

function number(value) {
  const read = typeof value === "string" ? readNumeral(value) : Number(need(value));
  return typeof read === "number" ? read : stop("error");
}

/** Undefined if the program runs for too long. */
export function runByTheBook(source) {
  const frames = [new Map()];
  let stdout = "";
  let fuel = 20000;
  let depth = 0;

  function repeat(goesOn, body) {
    let last = false;
    for (let pass = 0; goesOn(pass); pass++) {
      const { kind, value } = catching(["break", "continue"], () => run(body));
      if (kind === "break") break;
      last = value ?? last;
    }
    return last;
  }

  function set(name, value = false) {
    frames.at(-1).set(text(name), value);
    return value;
  }

  const builtins = {
    __proto__: null,
    "+": (a, b) => number(a) + number(b),
    "-": (a, b) => number(a) - number(b),
    "*": (a, b) => number(a) * number(b),
    "/": (a, b) => number(a) / number(b),
    "==": (a, b) => number(a) === number(b),
    "!=": (a, b) => number(a) !== number(b),
    "<": (a, b) => number(a) < number(b),
    ">": (a, b) => number(a) > number(b),
    "<=": (a, b) => number(a) <= number(b),
    ">=": (a, b) => number(a) >= number(b),
    int: (a) => String(integer(number(a))),
    "..": (a, b) => (text(a).length > 5000 ? stop("fuel") : text(a) + text(b)),
    "^": need,
    echo(a) {
      stdout += text(a);
      return a;
    },
    "#": () => false,
    var: set,
    $: (name) => need(frames.findLast((frame) => frame.has(text(name)))?.get(text(name))),
    "?": (test, yes, no = "") => run(truth(test) ? yes : no),
    loop(name, count, body) {
      const passes = integer(number(count));
      return repeat((pass) => pass < passes && set(name, String(pass)), body);
    },
    while: (test, body) => repeat(() => truth(run(test)), body),
    break: () => stop("break"),
    continue: () => stop("continue"),
    do: (code) => catching(["return"], () => run(code)).value,
    return: (a) => stop("return", need(a)),
  };

  function group(code, start) {
    for (let at = start, open = 0; at < code.length; at++) {
      if (code[at] === "(") open++;
      if (code[at] === ")" && --open === 0) return [run(code.slice(start + 1, at)), at + 1];
    }
    stop("error");
  }

  function block(code, start) {
    let value = "";
    for (let at = start + 1, open = 1; at < code.length; ) {
      if (value.length > 5000) stop("fuel");
      if (code.startsWith("@(", at)) {
        const [inserted, end] = group(code, at + 1);
        value += text(inserted);
        at = end;
      } else if (code[at] === "@") {
        const [copied] = /^@*.?/s.exec(code.slice(at + 1));
        value += copied;
        at += copied.length + 1;
      } else {
        if (code[at] === "[") open++;
        if (code[at] === "]" && --open === 0) return [value, at + 1];
        value += code[at++];
      }
    }
    stop("error");
  }

  function word(code, start) {
    const [value] = /^[^ \t\r\n;([]+/.exec(code.slice(start));
    return [value, start + value.length];
  }

  function call(head, args) {
    frames.push(new Map(args.map((value, index) => [String(index), value])));
    try {
      return run(head);
    } finally {
      frames.pop();
    }
  }

  function statements(code) {
    let result = false;
    let values = [];
    for (let at = 0; at <= code.length; ) {
      if (at < code.length && !" \t\r\n;".includes(code[at])) {
        const [value, end] = ({ "(": group, "[": block }[code[at]] ?? word)(code, at);
        values.push(value);
        at = end;
      } else if (/^[;\n]?$/.test(code.charAt(at++)) && values.length > 0) {
        const [head, args] = [text(values[0]), values.slice(1)];
        values = [];
        if (head in builtins) result = builtins[head](...args);
        else if (args.length === 0 && head === code) return head;
        else result = call(head, args);
      }
    }
    return result;
  }

  function run(value) {
    if (--fuel < 0 || ++depth > 200) stop("fuel");
    try {
      return statements(text(value));
    } finally {
      depth--;
    }
  }

  const { kind } = catching(["error", "break", "continue", "return", "fuel"], () => run(source));
  return kind === "fuel" ? undefined : { stdout, status: kind ? 1 : 0 };
}
