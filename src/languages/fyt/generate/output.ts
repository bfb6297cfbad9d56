// What is being written: the statements of the current block, and the constants around them.
import type * as js from "estree";
import { hasPairs } from "../../../../runtime/fyt/lengths.js";
import * as b from "../../../codegen/js/builders.js";
import { Linker } from "../../../codegen/js/link.js";
import { Name } from "../../../codegen/js/names.js";
import { pieces } from "../../../generated/fyt-runtime.js";
import type { Range } from "../../../source/file.js";

/** Beyond this many, symbols are data rather than names, and are made where they stand. */
const MAX_CONSTANTS = 2000;

export type Helper = keyof typeof pieces;

/** Makes the statement that uses a value: returns it, assigns it or drops it. */
export type Sink = (value: js.Expression) => js.Statement | undefined;

export class Output {
  readonly linker = new Linker<Helper>(pieces);
  /** The declarations at the top of the program. */
  readonly hoisted: js.Statement[] = [];
  statements: js.Statement[] = [];
  private readonly constants = new Map<string, Name>();
  private readonly fixed = new Set<js.Expression>();

  /** Marks an expression that has no effect and always the same value, so that it may be moved or dropped. */
  fix<T extends js.Expression>(expression: T): T {
    if (expression.type !== "Literal") this.fixed.add(expression);
    return expression;
  }

  isFixed(expression: js.Expression): boolean {
    return expression.type === "Literal" || this.fixed.has(expression);
  }

  /** A constant at the top, declared once for each `key`. */
  constant(key: string, wish: string, make: () => js.Expression): js.Identifier {
    let name = this.constants.get(key);
    if (!name) {
      const value = make();
      name = new Name(wish);
      this.constants.set(key, name);
      this.hoisted.push(b.declare("const", [b.id(name), value]));
    }
    return this.fix(b.id(name));
  }

  /** The runtime must hear of a character that JavaScript counts as two. */
  string(text: string): js.Expression {
    if (!this.linker.uses("noteCharacters") && hasPairs(text))
      this.hoisted.push(b.statement(this.linker.call("noteCharacters", b.literal("\u{10000}"))));
    return b.literal(text);
  }

  symbol(text: string): js.Expression {
    const make = (): js.Expression => b.construct(this.linker.use("Sym"), [b.literal(text)]);
    if (this.constants.size > MAX_CONSTANTS && !this.constants.has(`!${text}`)) return this.fix(make());
    return this.constant(`!${text}`, `$${text.slice(0, 30)}`, make);
  }

  /** A call of the runtime whose errors are reported at `at`. */
  call(at: Range, helper: Helper, args: js.Expression[], operands?: Range[]): js.Expression {
    return b.from(at, this.linker.call(helper, ...args), { operands });
  }

  fail(at: Range, message: string): js.Expression {
    return b.from(at, this.linker.call("fail", b.literal(message)));
  }

  add(at: Range, statement: js.Statement | undefined): void {
    if (statement) this.statements.push(b.from(at, statement));
  }

  addAll(statements: js.Statement[]): void {
    for (const statement of statements) this.statements.push(statement);
  }

  /** Evaluates an expression now, for use later. */
  hold(at: Range, value: js.Expression, wish = "value"): js.Expression {
    if (this.isFixed(value)) return value;
    const name = b.id(new Name(wish));
    this.add(at, b.declare("const", [name, value]));
    return this.fix(name);
  }

  readonly drop: Sink = (value) => (this.isFixed(value) ? undefined : b.statement(value));

  /** Gives the statements that `write` adds, and keeps them out of the current block. */
  apart(write: () => void): js.Statement[] {
    const outer = this.statements;
    const inner: js.Statement[] = [];
    this.statements = inner;
    write();
    this.statements = outer;
    return inner;
  }
}
