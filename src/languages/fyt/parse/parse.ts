// A recursive-descent parser. Its rules are generators that `unwind` runs on a stack of its own, so
// that the limit on nesting does not depend on the size of JavaScript's.
import type { CheckOptions } from "../../../api.js";
import { emptyBlock, unexpected } from "../../../source/catalogue/fyt.js";
import { tooDeep } from "../../../source/catalogue/source.js";
import type { Diagnostic } from "../../../source/diagnostic.js";
import { type Range, type SourceFile, through } from "../../../source/file.js";
import { MAX_NESTING } from "../../../source/limits.js";
import { Rejection } from "../../../source/problem.js";
import { unwind } from "../../recursion.js";
import type { Expression, Item, Literal, Name, Operator, Program, Statement } from "./ast.js";
import { Includes } from "./includes.js";
import { numberValue, type Token, tokenize } from "./tokenize.js";

/** Yields a rule to have it run, and gets back the expression that it read. */
interface Rule<Result = Expression> extends Generator<Rule<unknown>, Result, Expression> {}

const ESCAPES: Record<string, string> = { "\\n": "\n", "\\r": "\r", "\\e": "\x1b", "\\\\": "\\", "\\": "" };
const OPENERS = new Set(["(", "[", "{", "?", "<", "%ex", "%export"]);
const GREEDY = "a call takes every expression that follows it, so put an inner call in parentheses";

function stringLiteral(at: Token): Literal {
  let sequence: string | undefined;
  const value = at.text.slice(1, -1).replace(/\\.?/gsu, (found) => {
    if (!(found in ESCAPES)) sequence ??= found;
    return ESCAPES[found];
  });
  return sequence ? { type: "badString", at, sequence } : { type: "string", at, value };
}

function startsExpression({ kind, text }: Token): boolean {
  return kind === "mark" ? OPENERS.has(text) : kind !== "end";
}

/** Why a statement may have ended before `found`. */
function separatorHint(found: Token): string | undefined {
  if (found.kind === "operator") return "an operator stands before its operands: `+ a b`";
  if (found.text === ".") return "a call or a lookup starts with `?`: `?f.x`";
  if (found.text === "(") return "a call is written `?f.a b`";
  if (found.text === "=") return "only a name or a map can be assigned to; `%eq a b` compares";
  return startsExpression(found) ? "statements are separated by `;`" : undefined;
}

class Parser {
  readonly assigned = new Set<string>();
  readonly blocks: Range[] = [];
  private position = 0;
  /** Each kind of nesting has the whole limit, so that one `if` inside another is one level. */
  private readonly depth = { blocks: 0, parentheses: 0, operands: 0 };

  constructor(
    private tokens: Token[],
    private readonly includes: Includes,
  ) {}

  private get next(): Token {
    return this.tokens[this.position];
  }

  private take(mark: string): Token | undefined {
    return this.next.text === mark ? this.tokens[this.position++] : undefined;
  }

  private reject(wanted: string, hint?: string, opener?: Range): never {
    throw new Rejection(unexpected(this.next, wanted, this.next.text, hint, opener));
  }

  private expect(mark: string, opener: Range, hint?: string): Token {
    return this.take(mark) ?? this.reject(`\`${mark}\``, hint, opener);
  }

  private since(first: Token): Range {
    return through(first, this.tokens[this.position - 1]);
  }

  private descend(kind: keyof Parser["depth"], at: Token): void {
    if (++this.depth[kind] > MAX_NESTING) throw new Rejection(tooDeep(at, MAX_NESTING));
  }

  /** Reads into `body`, up to the `}` of `opener` or else to the end of the file. */
  *statements(body: Statement[], opener?: Token): Rule<void> {
    const closer = opener ? "}" : "";
    while (this.next.text !== closer && this.next.kind !== "end") {
      const { remarks } = this.next;
      if (this.take("%in") ?? this.take("%include")) yield this.include(body);
      else {
        const value = yield this.expression("a statement");
        const { closingRemark } = this.next.text === ";" ? this.next : this.tokens[this.position - 1];
        body.push({ value, remarks, closingRemark });
      }
      if (!this.take(";") && this.next.text !== closer && this.next.text !== "") {
        this.reject("`;`", separatorHint(this.next));
      }
    }
  }

  private *include(body: Statement[]): Rule<void> {
    if (this.next.kind !== "string") this.reject("the path of a file, as a string");
    const { tokens, position } = this;
    this.tokens = this.includes.open(this.next);
    this.position = 0;
    yield this.statements(body);
    this.includes.close();
    this.tokens = tokens;
    this.position = position + 1;
  }

  private *expression(wanted: string, opener?: Range, hint?: string): Rule {
    const at = this.next;
    if (!startsExpression(at)) this.reject(wanted, hint, opener);
    this.position++;
    if (at.kind === "number") return { type: "number", at, value: numberValue(at) };
    if (at.kind === "string") return stringLiteral(at);
    if (at.kind === "symbol") return { type: "symbol", at, value: at.text.slice(1) };
    if (at.kind === "name" && this.next.text !== "=") return { type: "name", at, name: at.text };
    if (at.text === "{" || at.text.startsWith("%ex")) return yield this.block(at);
    const nesting = at.text === "(" ? "parentheses" : "operands";
    this.descend(nesting, at);
    const result = yield this.compound(at);
    this.depth[nesting]--;
    return result;
  }

  private compound(first: Token): Rule {
    if (first.kind === "name") return this.assignment(first);
    if (first.kind === "operator") return this.operation(first);
    if (first.text === "(") return this.group(first);
    return first.text === "[" ? this.map(first) : this.call(first);
  }

  private *assignment(first: Token): Rule {
    const target: Name = { type: "name", at: first, name: first.text };
    this.assigned.add(target.name);
    const value = yield this.expression("a value to assign", this.take("="));
    return { type: "assign", at: this.since(first), target, value };
  }

  private *operation(at: Token): Rule {
    const left = yield this.expression("an operand", at, "an operator stands before its two operands");
    const hint = left.type === "call" ? GREEDY : "an operator stands before its two operands";
    const right = yield this.expression("a second operand", at, hint);
    return { type: "operation", at, operator: at.text as Operator, left, right };
  }

  private *group(opener: Token): Rule {
    const inner = yield this.expression("an expression", opener);
    this.expect(")", opener, this.next.kind === "operator" ? separatorHint(this.next) : undefined);
    return inner;
  }

  private *map(opener: Token): Rule {
    const items: Item[] = [];
    for (let count = 0; startsExpression(this.next); ) {
      const first = yield this.expression("an item");
      const arrow = this.take("=>");
      if (arrow) items.push({ key: first, value: yield this.expression("a value", arrow) });
      else items.push({ key: { type: "number", at: first.at, value: count++ }, value: first });
    }
    this.expect("]", opener);
    const sign = this.take("=");
    if (!sign) return { type: "map", at: this.since(opener), items };
    for (const { value } of items) if (value.type === "name") this.assigned.add(value.name);
    const value = yield this.expression("a map to take apart", sign);
    return { type: "unpack", at: this.since(opener), pattern: items, value };
  }

  private *call(opener: Token): Rule {
    let context: Expression | undefined;
    if (opener.text === "<") {
      if (startsExpression(this.next)) context = yield this.expression("a context");
      this.expect(">", opener, "`<` opens the context of a call; `%lt a b` compares");
    }
    const callee = yield this.expression("something to call", opener);
    this.expect(".", opener, "every call has a dot, even with no arguments: `?f.`");
    const args: Expression[] = [];
    while (startsExpression(this.next)) args.push(yield this.expression("an argument"));
    return { type: "call", at: this.since(opener), context, callee, args };
  }

  private *block(first: Token): Rule {
    const opener = first.text === "{" ? first : this.expect("{", first);
    const { operands } = this.depth;
    const body: Statement[] = [];
    this.descend("blocks", opener);
    this.depth.operands = 0;
    yield this.statements(body, opener);
    this.depth.operands = operands;
    this.depth.blocks--;
    this.expect("}", opener);
    if (body.length === 0) throw new Rejection(emptyBlock(this.since(first)));
    this.blocks.push(this.since(first));
    return { type: "block", at: this.since(first), isExport: opener !== first, body };
  }
}

/** Throws a Rejection at the first error. */
export function parse(source: SourceFile, diagnostics: Diagnostic[], { include }: CheckOptions): Program {
  const tokens = tokenize(source);
  const includes = new Includes(tokens, include, diagnostics);
  const parser = new Parser(tokens, includes);
  const body: Statement[] = [];
  unwind(parser.statements(body));
  return { at: tokens[0], body, assigned: parser.assigned, blocks: parser.blocks, size: includes.tokenCount };
}
