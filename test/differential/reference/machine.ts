// CY as its specification words it, with no thought of speed. It shares no code with the compiler or the runtime.
import { isWide, PLAIN, printf, type Rule } from "./plain.js";
import { type Block, COMMANDS, type Dialect, INTEGER, SYMBOL, type Token } from "./syntax.js";
import {
  type Dictionary,
  fail,
  giveUp,
  kindOf,
  type List,
  listOf,
  step,
  strtol,
  type Value,
} from "./values.js";
import type { World } from "./world.js";

/** A running block. Its current statement began at the token `start`. */
export interface Frame {
  block: Block;
  start: number;
  at: number;
  isSelect: boolean;
}

/** What a token or an eval stands for. */
type Word = { command: string } | { symbol: string } | { value: Value };

/** Undefined where a block has run to its end. */
type Return = { value: Value } | undefined;

const WORDS: Record<Dialect, Map<string, Word>> = { cy: new Map(), "cy-classic": new Map() };
const RULES = new Map(Object.entries(PLAIN).map(([command, rules]) => [command, Object.entries(rules)]));
const DEEPEST = 150;
const NARROW = new Set("== != < <= > >= (< (<= (> (<> (<>= .. @ -.".split(" "));

export class Machine {
  namespace: Dictionary;
  cursor: Value;
  readonly frames: Frame[] = [];
  /** The statement in which an operand first had the wrong kind. */
  doomedAt: Frame | undefined;
  /** Is called before each statement or pair, and at the end of a block that has not returned. */
  onStatement: (frame: Frame) => void = () => {};
  onCommand: ((command: string) => void) | undefined;

  constructor(
    readonly world: World,
    private readonly dialect: Dialect,
    args: string[],
  ) {
    this.namespace = new Map([["Args", listOf(args)]]);
  }

  private get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  run(block: Block, isSelect = false): Return {
    const frame = { block, start: 0, at: 0, isSelect };
    if (this.frames.push(frame) > DEEPEST) giveUp();
    this.world.spend(1);
    let result: Return;
    while (!result) {
      frame.start = frame.at;
      this.onStatement(frame);
      if (frame.at === block.tokens.length) break;
      result = isSelect ? this.pair() : this.statement(block.short);
    }
    this.frames.pop();
    return result;
  }

  private statement(isShort: boolean): Return {
    const command = this.peekCommand();
    if (command === ":-" && !isShort) {
      this.onCommand?.(command);
      this.take();
      return this.evaluate() === undefined ? { value: undefined } : undefined;
    }
    const value = this.evaluate();
    const returns =
      isShort || command === ":=" || ((command === ":+" || command === "<?") && value !== undefined);
    return returns ? { value } : undefined;
  }

  private pair(): Return {
    const holds = this.operand("t");
    const branch = this.branch();
    this.require(holds, branch);
    return holds ? { value: this.run(branch)?.value } : undefined;
  }

  private peek(): Token | undefined {
    return this.frame.block.tokens[this.frame.at];
  }

  private peekCommand(): string | undefined {
    return COMMANDS[this.dialect].get(this.peek() as string);
  }

  private take(): Token {
    this.world.spend(1);
    return this.frame.block.tokens[this.frame.at++] ?? fail();
  }

  private word(): Word {
    const token = this.take();
    if (typeof token !== "string") {
      if (token.short) this.world.differences.add("D5");
      return { value: token };
    }
    let word = WORDS[this.dialect].get(token);
    if (!word) {
      word = /^["']/.test(token) ? { value: token.slice(1, -1) } : this.spelled(token);
      WORDS[this.dialect].set(token, word);
    }
    while ("command" in word && word.command === "`") {
      this.onCommand?.("`");
      const text = this.evaluate();
      if (typeof text !== "string") fail();
      if (/^["']/.test(text)) word = { value: text.slice(1) };
      else if (/^(\{:?$|#)/.test(text)) word = { value: undefined };
      else word = text === "" ? { value: 0n } : this.spelled(text);
    }
    return word;
  }

  private spelled(text: string): Word {
    const command = COMMANDS[this.dialect].get(text);
    if (command) return { command };
    if (SYMBOL.test(text)) return { symbol: text };
    return INTEGER.test(text) ? { value: strtol(text, text[0] === "+") } : fail();
  }

  private evaluate(word = this.word()): Value {
    const value =
      "value" in word ? word.value : "symbol" in word ? this.follow(word.symbol) : this.perform(word.command);
    if (typeof value === "string" && value.includes("\0")) this.world.differences.add("D6");
    if (this.dialect === "cy-classic" && isWide(value)) this.world.differences.add("C1");
    return value;
  }

  /** Evaluates an operand that must be of one of `kinds`, and gives NOVALUE if it is not. */
  private operand(kinds: string): Value {
    const token = this.peek();
    const value = typeof token === "object" ? this.take() : this.evaluate();
    return kinds.includes(kindOf(value)) ? value : void this.doom();
  }

  private doom(): void {
    this.world.isDoomed = true;
    this.doomedAt ??= { ...this.frame };
  }

  private require(...operands: Value[]): void {
    if (operands.includes(undefined)) fail();
  }

  private branch(): Block {
    if (this.peek() !== ".") return this.operand("b") as Block;
    this.take();
    return { short: false, tokens: [] };
  }

  private readCursor(): Value {
    return this.cursor ?? fail();
  }

  /** Takes all steps but the last, and gives the container and the key of that one. */
  private walk(symbol: string): [container: Value, key?: Value] {
    if (!symbol.includes(".")) return [this.namespace, symbol];
    let [container, rest]: [Value, string] =
      symbol[0] === "_" ? [this.readCursor(), symbol.slice(2)] : [this.namespace, symbol];
    if (rest === "") return [container];
    for (;;) {
      const [whole, dot, name] = /^(\.?)([^.]*)\.?/.exec(rest) as string[];
      if (name === "" || (dot && !/^([A-Za-z]|_$)/.test(name))) fail();
      const key = !dot ? name : name === "_" ? this.readCursor() : this.namespace.get(name);
      if (dot && name === "_") this.world.differences.add("D9");
      if (Array.isArray(container) && (isWide(key) || /\d{10}/.test(`${key}`)))
        this.world.differences.add("D4");
      rest = rest.slice(whole.length);
      if (rest === "") return [container, key];
      container = step(container, key);
    }
  }

  private follow(symbol: string): Value {
    const path = this.walk(symbol);
    return path.length === 1 ? path[0] : step(path[0], path[1]);
  }

  private target(): [Dictionary, string] {
    const token = this.take();
    const [map, key] = typeof token === "string" && SYMBOL.test(token) ? this.walk(token) : fail();
    return map instanceof Map && typeof key === "string" ? [map, key] : fail();
  }

  private plain(command: string, rules: [kinds: string, rule: Rule][]): Value {
    const operands: Value[] = [];
    let fitting = rules;
    for (let at = 0; at < rules[0][0].length; at++) {
      operands.push(this.evaluate());
      const kind = kindOf(operands[at]);
      fitting = fitting.filter(([kinds]) => kinds[at] === kind || kinds[at] === "*");
      if (fitting.length === 0) this.doom();
    }
    if (fitting.length === 0) fail();
    if (NARROW.has(command) && operands.some(isWide)) this.world.differences.add("D4");
    if (operands[1] === -1n && operands[0] === -(2n ** 63n)) this.world.differences.add("D8");
    const value = fitting[0][1].apply(this.world, operands as never[]);
    if (typeof value === "string" || Array.isArray(value)) this.world.spend(value.length);
    return value;
  }

  private perform(command: string): Value {
    this.onCommand?.(command);
    const rules = RULES.get(command);
    if (rules) return this.plain(command, rules);
    switch (command) {
      case "_":
        return this.readCursor();
      case "__":
        return this.namespace;
      case "_<":
        return this.world.stdin;
      case "_>":
        return this.world.stdout;
      case "_>!":
        return this.world.stderr;
      case "_?": {
        // Only here is the result the same for every number.
        const { block, at } = this.frame;
        return block.tokens[at - 2] === "/" &&
          block.tokens[at - 1] === "_?" &&
          block.tokens[at] === "2147483648"
          ? 0n
          : giveUp();
      }
      case "=": {
        const [map, key] = this.target();
        return void map.set(key, this.evaluate());
      }
      case "=^":
        return this.swap(...this.target());
      case "!!": {
        const map = this.evaluate();
        this.namespace = map instanceof Map ? map : fail();
        return undefined;
      }
      case "(":
        return this.list();
      case "[":
        return this.map();
      case "%%":
        return this.format(this.evaluate());
      case ":-":
        return void this.evaluate();
      case ":":
        return this.call();
      case "?":
      case "if":
      case "??":
        return this.choose({ "?": "tb", if: "t", "??": "b" }[command]);
      case "~":
      case "~(":
        return this.loop(command === "~" ? "nlmb" : "l");
      case "~?":
        return this.repeatWhile();
      case "(|":
      case "(-":
        return this.comprehend(command === "(-");
      case ")":
      case "]":
        return fail();
      default:
        throw new Error(`the reference has no rule for ${command}`);
    }
  }

  private swap(map: Dictionary, key: string): Value {
    if (!map.has(key)) return void map.set(key, this.evaluate());
    this.cursor = map.get(key);
    const removals = this.world.removedKeys.length;
    const value = this.evaluate();
    this.cursor = undefined;
    // The original goes on with the entry that has gone, even if the key has been set again.
    if (this.world.removedKeys.includes(key, removals)) this.world.differences.add("D8");
    const old = map.get(key);
    map.set(key, value);
    return old;
  }

  private list(): List {
    for (const list: List = []; ; ) {
      const word = this.word();
      if ("command" in word && word.command === ")") return list;
      list.push({ value: this.evaluate(word) });
    }
  }

  private map(): Dictionary {
    for (const map: Dictionary = new Map(); ; ) {
      const token = this.peek();
      const word = this.word();
      if ("command" in word && word.command === "]") return map;
      const key = "symbol" in word && word.symbol === token ? token : this.evaluate(word);
      if (typeof key !== "string") this.doom();
      const value = this.evaluate();
      if (typeof key !== "string" || map.has(key)) fail();
      map.set(key, value);
    }
  }

  private format(text: Value): string {
    if (typeof text !== "string") fail();
    const filled = text.replace(/\\(?:\(([^:)]*)(?::([^)]*))?(\)?))?/g, (_, symbol, format, closer) => {
      if (symbol === undefined) return "";
      if (symbol === "_?") giveUp();
      if (format !== undefined && this.dialect === "cy-classic") this.world.differences.add("C4");
      const value = !closer
        ? fail()
        : symbol === "_"
          ? this.readCursor()
          : SYMBOL.test(symbol)
            ? this.follow(symbol)
            : fail();
      if (typeof value === "string") this.world.spend(value.length);
      return typeof value === "string"
        ? value
        : typeof value === "bigint"
          ? printf(this.world, format ?? "%ld", value)
          : fail();
    });
    this.world.spend(filled.length >> 2);
    return filled;
  }

  private call(): Value {
    const [block, map] = [this.operand("b") as Block, this.operand("m") as Dictionary];
    this.require(block, map);
    const outer = this.namespace;
    this.namespace = map;
    const result = this.run(block);
    if (map !== outer) this.namespace = outer;
    return result?.value;
  }

  private choose(kinds: string): Value {
    const subject = this.operand(kinds);
    if (!kinds.includes("t") || (kinds.includes("b") && kindOf(subject) === "b")) {
      this.require(subject);
      return this.run(subject as Block, true)?.value;
    }
    const [then, otherwise] = [this.branch(), this.branch()];
    this.require(subject, then, otherwise);
    return this.run(subject ? then : otherwise)?.value;
  }

  private loop(kinds: string): Value {
    const subject = this.operand(kinds);
    if (kinds.includes("b") && kindOf(subject) === "b") {
      for (;;) {
        const result = this.run(subject as Block);
        if (result) return result.value;
      }
    }
    const body = this.branch();
    this.require(subject, body);
    let result: Return;
    for (this.cursor of this.passes(subject as bigint | List | Dictionary)) {
      result = this.run(body);
      if (result) break;
    }
    if (typeof subject !== "bigint") this.cursor = undefined;
    return result?.value;
  }

  private *passes(subject: bigint | List | Dictionary): Generator<Value> {
    if (typeof subject === "bigint") {
      if (isWide(subject)) this.world.differences.add("D4");
      for (let count = 0n; count < subject; count++) yield count;
      for (let count = BigInt.asIntN(64, -subject); count > 0n; count--) yield count;
    } else if (Array.isArray(subject)) {
      for (let at = 0; at < subject.length; at++) {
        const cell = subject[at];
        yield cell.value;
        if (subject[at] !== cell) at = subject.indexOf(cell);
        if (at < 0) return void this.world.differences.add("D8");
      }
    } else {
      for (let key: string | undefined; ; ) {
        this.world.spend(subject.size >> 3);
        const last = key;
        key = undefined;
        for (const one of subject.keys())
          if ((last === undefined || one > last) && (key === undefined || one < key)) key = one;
        if (key === undefined) return;
        yield key;
        if (!subject.has(key)) this.world.differences.add("D8");
      }
    }
  }

  private repeatWhile(): Value {
    const { frame } = this;
    for (const first = frame.at; ; frame.at = first) {
      const [holds, body] = [this.operand("t"), this.branch()];
      this.require(holds, body);
      const result = holds ? this.run(body) : { value: undefined };
      if (result) return result.value;
    }
  }

  private comprehend(filters: boolean): List {
    const list = this.operand("l") as List;
    this.require(list);
    const { frame } = this;
    const first = frame.at;
    const result: List = [];
    for (const element of this.passes(list)) {
      [this.cursor, frame.at] = [element, first];
      const value = this.evaluate();
      if (filters && typeof value !== "boolean") fail();
      if (!filters || value) result.push({ value: filters ? element : value });
    }
    if (frame.at === first) {
      this.world.differences.add("C2");
      this.skip();
    }
    this.cursor = undefined;
    return result;
  }

  /** Steps over an operand of classic CY, where every arity is fixed. */
  private skip(): void {
    const command = this.peekCommand();
    // What it means to skip an operand that is not whole is unspecified.
    if (this.peek() === undefined || command === ")" || command === "]") giveUp();
    this.take();
    if (command === "(" || command === "[") {
      for (const closer = command === "(" ? ")" : "]"; this.peek() !== closer; ) {
        this.skip();
        if (command === "[") this.skip();
      }
      this.take();
    } else if (command) {
      if (command === "=" && !SYMBOL.test(`${this.peek()}`)) giveUp();
      const arity = RULES.get(command)?.[0][0].length ?? CLASSIC_ARITIES[command] ?? 2;
      for (let left = arity; left > 0; left--) this.skip();
    }
  }
}

/** Of the commands that are not plain, where it is not two. */
const CLASSIC_ARITIES: Record<string, number> = { _: 0, __: 0, "_?": 0, "!!": 1, "%%": 1, "??": 1, if: 3 };
