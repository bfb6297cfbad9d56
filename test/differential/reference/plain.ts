// The commands that evaluate their operands and then do one thing, each by the kinds that it takes.
import { printfModel } from "../../runtime/printf-model.js";
import {
  type Dictionary,
  fail,
  kindOf,
  type List,
  listOf,
  type Stream,
  step,
  strtol,
  type Value,
  valuesOf,
} from "./values.js";
import type { World } from "./world.js";

export type Rule = (this: World, ...operands: never[]) => Value;

/** The key has a letter of `Kind` for each operand, or `*` for any. */
type Rules = Record<string, Rule>;

const wrap = (number: bigint): bigint => BigInt.asIntN(64, number);
const arithmetic = (apply: (a: bigint, b: bigint) => bigint): Rules => ({
  nn: (a: bigint, b: bigint) => wrap(apply(a, b)),
});
const comparison = (holds: (a: bigint | string, b: bigint | string) => boolean): Rules => ({
  nn: holds,
  ss: holds,
});
const opening = (mode: string): Rules => ({
  s(name: string) {
    return this.open(name, mode);
  },
});

function cut(list: List, from: bigint, below: bigint): List {
  return listOf(valuesOf(list).filter((_, index) => index >= from && index < below));
}

function sizeOf(value: Value): number | undefined {
  return value instanceof Map
    ? value.size
    : typeof value === "string" || Array.isArray(value)
      ? value.length
      : undefined;
}

function show(world: World, value: Value, isClassic: boolean, around: Value[] = []): string {
  world.spend(1 + (typeof value === "string" ? value.length : 0));
  if (around.includes(value) || kindOf(value) === "f") fail();
  const inner = (item: Value): string =>
    show(world, item, isClassic, [...around, value]) + (isClassic ? "," : " ");
  if (Array.isArray(value)) return `(${isClassic ? "" : " "}${valuesOf(value).map(inner).join("")})`;
  if (value instanceof Map) {
    const entries = [...value.keys()]
      .sort()
      .map((key) => key + (isClassic ? ":" : " ") + inner(value.get(key)));
    return isClassic ? `{${entries.join("")}}` : `[ ${entries.join("")}]`;
  }
  if (typeof value === "string") return `"${value}"`;
  return value === undefined ? "NOVALUE" : typeof value === "object" ? "$CBLOCK" : `${value}`.toUpperCase();
}

const showing = (isClassic: boolean): Rules => ({
  "*"(value: Value) {
    return this.write(this.stdout, "ln", show(this, value, isClassic));
  },
});

function write(this: World, stream: Stream, format: string, value: bigint | string): undefined {
  this.differences.add("D7");
  this.write(stream, format, value);
}

export function printf(world: World, format: string, number: bigint): string {
  let conversions = 0;
  return format.replace(/%%|%([-+ #0]*)(\d*)(?:\.(\d*))?(hh|ll|[hljzt]|)([diuxXoc]?)/g, (whole, ...parts) => {
    if (whole === "%%") return "%";
    const [flags, width, precision, size, letter] = parts;
    if (!letter || conversions++ > 0) fail();
    world.spend(Number(width) + Number(precision ?? 0));
    if (Number(width) > 30 || Number(precision) > 30 || (letter === "c" && size)) world.differences.add("D8");
    const conversion = {
      flags,
      width: Number(width),
      precision: precision && Number(precision),
      size,
      letter,
    };
    return printfModel(conversion, number);
  });
}

export const PLAIN: Record<string, Rules> = {
  ".": { "": () => undefined },
  "_+": { "": () => true },
  "_-": { "": () => false },
  "()": { "": () => [] },
  "[]": { "": () => new Map() },
  "..": { ms: step, ln: step, ls: step },
  "+": {
    ...arithmetic((a, b) => a + b),
    ss: (a: string, b: string) => a + b,
    ll: (a: List, b: List) => listOf(valuesOf([...a, ...b])),
  },
  "-": {
    ...arithmetic((a, b) => a - b),
    ln: (list: List, at: bigint) => (list[Number(at)] ? void list.splice(Number(at), 1) : fail()),
    ms(map: Dictionary, key: string) {
      return map.delete(key) ? void this.removedKeys.push(key) : fail();
    },
  },
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / (b || fail())),
  "%": arithmetic((a, b) => a % (b || fail())),
  "&": { tt: (a: boolean, b: boolean) => a && b },
  "|": { tt: (a: boolean, b: boolean) => a || b },
  "^": { tt: (a: boolean, b: boolean) => a !== b },
  "!": { t: (a: boolean) => !a },
  "==": comparison((a, b) => a === b),
  "!=": comparison((a, b) => a !== b),
  "<": comparison((a, b) => a < b),
  "<=": comparison((a, b) => a <= b),
  ">": comparison((a, b) => a > b),
  ">=": comparison((a, b) => a >= b),
  "(<": { ln: (list: List, below: bigint) => cut(list, 0n, below) },
  "(<=": { ln: (list: List, last: bigint) => cut(list, 0n, last + 1n) },
  "(>": { ln: (list: List, from: bigint) => cut(list, from, BigInt(list.length)) },
  "(<>": { lnn: cut },
  "(<>=": { lnn: (list: List, from: bigint, last: bigint) => cut(list, from, last + 1n) },
  "(:": {
    nnn(from: bigint, by: bigint, below: bigint) {
      if (from < below && by <= 0n) fail();
      const list: List = [];
      for (let value = from; value < below; value += by) {
        this.spend(1);
        list.push({ value });
      }
      if (below + by > 2n ** 31n) this.differences.add("C1");
      return list;
    },
  },
  "+(": { "l*": (list: List, value: Value) => void list.unshift({ value }) },
  "+)": { "l*": (list: List, value: Value) => void list.push({ value }) },
  "-(": { l: (list: List) => list.shift()?.value },
  "-)": { l: (list: List) => list.pop()?.value },
  "@": {
    "l*"(list: List, value: Value) {
      this.spend(list.length >> 2);
      if (valuesOf(list).some(isWide)) this.differences.add("D4");
      return "ns".includes(kindOf(value)) && valuesOf(list).includes(value);
    },
  },
  $: Object.fromEntries([..."slm"].map((kind) => [kind, (value: Value) => BigInt(sizeOf(value) ?? 0)])),
  ".|": { "**": (a: Value, b: Value) => a ?? b },
  "-.": {
    "*": (value: Value) => (value === false || value === 0n || sizeOf(value) === 0 ? undefined : value),
  },
  "=.": { "*": (value: Value) => value === undefined },
  "%~": { s: (text: string) => strtol(text, false) ?? fail() },
  "%/": { s: (text: string) => listOf(text.split(/[ \t\n]/).filter(Boolean)) },
  "%^": { ss: (text: string, start: string) => text.startsWith(start) },
  "%$": { ss: (text: string, end: string) => text.endsWith(end) },
  ":=": { "*": (value: Value) => value },
  ":+": { "*": (value: Value) => value },
  "<?": { "*": (value: Value) => (value === false ? undefined : value) },
  ";": {
    s(text: string) {
      return this.write(this.stdout, "ln", text);
    },
  },
  ";;": showing(false),
  show: showing(true),
  "<~": opening("r"),
  "<~>": opening("r+"),
  "~>": opening("w"),
  "<->": opening("w+"),
  "->>": opening("a"),
  "<->>": opening("a+"),
  "<<": {
    fs(stream: Stream, format: string) {
      return this.read(stream, format);
    },
  },
  ">>": { fsn: write, fss: write },
};

/** Whether the original interpreter would lose bits of it in a comparison, an index or a count. */
export function isWide(value: Value): boolean {
  return typeof value === "bigint" && (value > 0x3fffffffn || value < -0x3fffffffn);
}
