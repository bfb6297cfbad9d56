// What is being written: the statements of the current block, and the names and constants around them.
import type * as js from "estree";
import * as b from "../../codegen/js/builders.js";
import { Linker } from "../../codegen/js/link.js";
import { Names } from "../../codegen/js/names.js";
import { pieces } from "../../generated/fyt-runtime.js";
import type { Range } from "../../source/file.js";

/** Beyond this many, symbols are data rather than names, and are made where they stand. */
const MAX_CONSTANTS = 2000;

export type Helper = keyof typeof pieces;

/** Makes the statement that uses a value: returns it, assigns it or drops it. */
export type Sink = (value: js.Expression) => js.Statement | undefined;

export class Output {
  readonly linker: Linker<Helper>;
  /** The declarations at the top of the program. */
  readonly hoisted: js.Statement[] = [];
  statements: js.Statement[] = [];
  readonly globalNames: Names;
  /** The names of the current function. */
  names: Names;
  private readonly everyName = new Set<string>();
  private readonly constants = new Map<string, string>();
  private readonly fixed = new Set<js.Expression>();

  constructor(programNames: ReadonlySet<string>) {
    this.linker = new Linker(pieces, programNames);
    // A helper gives way to a name of the program, by taking an alias that ends in $$.
    const isHelper = (name: string): boolean =>
      this.linker.defines(name) && (name.endsWith("$$") || !programNames.has(name));
    this.globalNames = new Names(isHelper);
    this.names = this.globalNames;
  }

  /** Marks an expression that has no effect and always the same value, so that it may be moved or dropped. */
  fix<T extends js.Expression>(expression: T): T {
    if (expression.type !== "Literal") this.fixed.add(expression);
    return expression;
  }

  isFixed(expression: js.Expression): boolean {
    return expression.type === "Literal" || this.fixed.has(expression);
  }

  claim(wish: string): string {
    const name = this.names.claim(wish);
    this.everyName.add(name);
    return name;
  }

  /** A name at the top that nothing written so far hides. */
  claimGlobal(wish: string): string {
    let name = this.globalNames.claim(wish);
    while (this.everyName.has(name)) name = this.globalNames.claim(wish);
    return name;
  }

  /** A constant at the top, declared once for each `key`. */
  constant(key: string, wish: string, make: () => js.Expression): js.Identifier {
    let name = this.constants.get(key);
    if (!name) {
      const value = make();
      name = this.claimGlobal(wish);
      this.constants.set(key, name);
      this.hoisted.push(b.declare("const", [b.id(name), value]));
    }
    return this.fix(b.id(name));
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
    const name = b.id(this.claim(wish));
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

  /** The same for the body of a function, which has names of its own. */
  functionBody(write: () => void): js.Statement[] {
    const outer = this.names;
    this.names = new Names((name) => outer.has(name));
    const body = this.apart(write);
    this.names = outer;
    return body;
  }
}
