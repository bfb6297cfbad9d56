import * as problems from "../../../source/catalogue/ispish.js";
import { tooDeep } from "../../../source/catalogue/source.js";
import { type SourceFile, through } from "../../../source/file.js";
import { MAX_NESTING } from "../../../source/limits.js";
import { Rejection } from "../../../source/problem.js";
import { descend, type Recursion, unwind } from "../../recursion.js";
import { findArities } from "./arities.js";
import { Cursor } from "./cursor.js";
import {
  ARGUMENT_LISTS,
  type Branch,
  type Form,
  type FormOf,
  type Operator,
  STANDARD_WORDS,
  type Step,
} from "./syntax.js";
import { type Token, tokenize } from "./tokenize.js";

/** Comparisons are the loosest, at 0. */
const PRECEDENCE: Record<string, number> = { ".": 3, "*": 2, "/": 2, "+": 1, "-": 1 };
const OPERAND_HINT = "a standard word is an operand only in parentheses: `1 + (SIZE L)`";
const ONE_OPERAND = { PRINT: "print", SIZE: "size", SUM: "sum", EXITWITH: "exit" } as const;

class Parser extends Cursor {
  private readonly arities: number[];
  /** The words that are waiting for a form. The tokenizer counts the brackets. */
  private depth = 0;
  /** Inside the form of a REM, whose brackets may hold anything. */
  private skipping = false;

  constructor(tokens: Token[]) {
    super(tokens);
    this.arities = findArities(tokens);
  }

  /** The forms up to a closing bracket or the end, which it takes too. */
  *forms(): Recursion<Form[]> {
    const forms: Form[] = [];
    while (!this.atClose()) {
      const { remarks } = this.peek();
      const form = yield* descend(this.form());
      if (remarks) form.remarks = remarks.concat(form.remarks ?? []);
      form.closingRemark = this.previous.closingRemark;
      forms.push(form);
    }
    this.take();
    return forms;
  }

  private *argument(word: Token, what = "a value"): Recursion<Form> {
    this.require(word, what);
    const isBracket = this.peek().type === "open";
    if (!isBracket && ++this.depth > MAX_NESTING) throw new Rejection(tooDeep(word, MAX_NESTING));
    const form = yield* descend(this.form());
    if (!isBracket) this.depth--;
    return form;
  }

  private *form(): Recursion<Form> {
    const arity = this.arities[this.index];
    const at = this.take();
    if (at.type === "operator") throw new Rejection(problems.strayOperator(at, at.text));
    if (at.type === "name" && STANDARD_WORDS.has(at.text)) return yield* this.standardWord(at);
    if (at.type === "name" && this.peek().type !== "operator") {
      const args: Form[] = [];
      while (args.length < arity && this.hasMore()) args.push(yield* this.argument(at));
      return { type: "call", at, args, extras: [], range: this.since(at) };
    }
    const atom = yield* this.atom(at);
    return this.peek().type === "operator" ? yield* this.chain(atom, 0) : atom;
  }

  /** Goes on from `first` with the operators that are at least as tight as `loosest`. */
  private *chain(first: Form, loosest: number): Recursion<Form> {
    const steps: Step<Form>[] = [];
    while (this.peek().type === "operator") {
      const precedence = PRECEDENCE[this.peek().text] ?? 0;
      if (precedence < loosest) break;
      const at = this.take();
      this.require(at, "its right operand");
      const next = this.take();
      if (next.type === "operator") throw new Rejection(problems.strayOperator(next, next.text));
      if (next.type === "name" && STANDARD_WORDS.has(next.text)) {
        throw new Rejection(problems.unexpectedToken(next, "value", next.text, OPERAND_HINT, at));
      }
      const operand = yield* this.chain(yield* this.atom(next), precedence + 1);
      steps.push({ at, operator: at.text as Operator, operand });
    }
    if (steps.length === 0) return first;
    return { type: "chain", at: first.at, first, steps, range: through(first.range, this.previous) };
  }

  private *atom(at: Token): Recursion<Form> {
    if (at.type === "number") return { type: "constant", at, value: Number(at.text), range: at };
    if (at.type === "string") return { type: "constant", at, value: at.text, range: at };
    if (at.type === "variable") return { type: "variable", at, range: at };
    if (at.type === "name") return { type: "call", at, args: [], extras: [], range: at };
    const first = this.skipping ? undefined : this.peek();
    const forms = yield* this.contents(at);
    const range = this.since(at);
    if (at.text !== "(" || this.skipping)
      return { type: at.text === "{" ? "block" : "list", at, forms, range };
    const [head] = forms;
    if (!head) throw new Rejection(problems.emptyTuple(range));
    if (forms.length === 1) return { ...head, range };
    // The lists of arguments are data even while they hold blocks, so they take no arguments themselves.
    const isCall = head.type === "call" && head.at === first && !ARGUMENT_LISTS.includes(first.text);
    return isCall ? { ...head, extras: forms.slice(1), range } : { type: "tuple", at, forms, range };
  }

  /** The forms in a bracket that has just been taken. */
  private *contents(bracket: Token): Recursion<Form[]> {
    if (!this.skipping) return yield* this.forms();
    this.index = (bracket.partner as number) + 1;
    return [];
  }

  private *standardWord(at: Token): Recursion<Form> {
    switch (at.text) {
      case "LET": {
        const target = this.sees("open", "[")
          ? ({ type: "unpack", names: this.parameters(at) } as const)
          : ({ type: "let", name: this.expect(at, "WORD") } as const);
        return { ...target, at, value: yield* this.argument(at), range: this.since(at) };
      }
      case "TO": {
        const name = this.expect(at, "WORD");
        if (STANDARD_WORDS.has(name.text)) throw new Rejection(problems.standardWord(name, name.text));
        const params = this.parameters(at);
        return {
          type: "to",
          at,
          name,
          params,
          body: yield* this.argument(at, "a body"),
          range: this.since(at),
        };
      }
      case "IF":
        return yield* this.ifElse(at);
      case "ELSE":
        throw new Rejection(problems.strayElse(at));
      case "WHEN": {
        const forms = yield* this.contents(this.expect(at, "LIST"));
        const otherwise = forms.length % 2 === 1 ? forms.pop() : undefined;
        const branches = forms.flatMap((test, i) => (i % 2 === 0 ? { at, test, body: forms[i + 1] } : []));
        return { type: "when", at, branches, otherwise, range: this.since(at) };
      }
      case "REPEAT":
      case "RPT": {
        const count = yield* this.argument(at, "a count");
        const forms = yield* this.contents(this.expect(at, "LIST"));
        return { type: "repeat", at, count, forms, range: this.since(at) };
      }
      case "MAP": {
        const list = yield* this.argument(at, "a list");
        const names = this.sees("open", "[") ? this.parameters(at) : [this.expect(at, "WORD")];
        const body = yield* this.atom(this.expect(at, "BLOCK"));
        return { type: "map", at, list, names, body, range: this.since(at) };
      }
      case "PRINTCODE":
        return { type: "printcode", at, subject: yield* this.argument(at, "a form"), range: this.since(at) };
      case "REM":
        return yield* this.remark(at);
      case "EXIT":
        return { type: "exit", at, range: at };
      default: {
        const type = ONE_OPERAND[at.text as keyof typeof ONE_OPERAND];
        return { type, at, operand: yield* this.argument(at), range: this.since(at) };
      }
    }
  }

  private parameters(word: Token): Token[] {
    if (!this.skipping) return this.names(word);
    this.index = (this.expect(word, "LIST").partner as number) + 1;
    return [];
  }

  private *ifElse(first: Token): Recursion<Form> {
    const branches: Branch<Form>[] = [];
    let otherwise: Form | undefined;
    for (let at = first; ; at = this.take()) {
      const test = yield* this.argument(at, "a condition");
      branches.push({ at, test, body: yield* this.argument(at, "a form to run") });
      if (!this.sees("name", "ELSE")) break;
      const word = this.take();
      if (this.sees("name", "IF")) continue;
      otherwise = yield* this.argument(word, "a form to run");
      break;
    }
    return { type: "if", at: first, branches, otherwise, range: this.since(first) };
  }

  private *remark(at: Token): Recursion<Form> {
    const { skipping } = this;
    this.skipping = true;
    const skipped = yield* this.argument(at, "a form");
    this.skipping = skipping;
    const remarks = skipped.type === "constant" ? [String(skipped.value)] : undefined;
    return { type: "rem", at, remarks, range: this.since(at) };
  }
}

/** The program as a block. Throws a Rejection at the first fault. */
export function parse(source: SourceFile): FormOf<"block"> {
  const tokens = tokenize(source);
  const forms = unwind(new Parser(tokens).forms());
  return { type: "block", at: tokens[0], forms, range: source.range(0, source.text.length) };
}
