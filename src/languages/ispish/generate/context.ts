// Where generated statements go, and where a value goes.
import type { Expression, Identifier, Statement } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Range } from "../../../source/file.js";
import { isOnly, isShared, type Kinds, NOTHING, type Node, type Variable } from "../lower/ir.js";
import { type Helper, type Module, spell } from "./module.js";

/** The exit flag of a scope. It gets a variable only once something sets it. */
export interface Flag {
  name?: Name;
}

/** An exit that needs no flag, because nothing is left to do before the flag would be tested. */
export interface Jump {
  /** For the value of an EXITWITH. */
  to: Destination;
  leave(): Statement[];
}

/** A variable that gathers a value. It is declared only if it proves to be needed. */
export class Result {
  readonly id: Identifier;
  uses = 0;

  constructor(wish: string) {
    this.id = b.id(new Name(wish));
  }

  use(): Identifier {
    this.uses++;
    return this.id;
  }

  declare(at: Range, cx: Context): void {
    cx.add(at, b.declare("let", [this.id]));
  }
}

/** With neither `into` nor `returns`, the value is dropped. */
export interface Destination {
  /** A variable that takes the value, unless that is nothing. */
  into?: Result;
  /** The variable is known to hold nothing so far. */
  isFresh?: boolean;
  returns?: boolean;
  /** The function has nothing left to do afterwards. */
  isLast?: boolean;
  jump?: Jump;
}

export const DROP: Destination = {};

export function wantsValue({ into, returns }: Destination): boolean {
  return into !== undefined || returns === true;
}

/** The names of one JavaScript function. */
export class Frame {
  private readonly locals = new Map<Variable, Name>();
  /** The temporaries that never change again. */
  readonly constants = new Set<Name | undefined>();

  constructor(readonly module: Module) {}

  variable(variable: Variable): Identifier {
    if (isShared(variable)) return this.module.slot(variable.name);
    const name = this.locals.get(variable) ?? new Name(spell(variable.name.text), "variable");
    this.locals.set(variable, name);
    return b.id(name);
  }
}

export class Context {
  constructor(
    readonly frame: Frame,
    readonly out: Statement[] = [],
    /** Undefined in a scope whose flag is ignored. */
    readonly flag?: Flag,
    /** How deep the expression under way is. */
    readonly depth = 0,
  ) {}

  get module(): Module {
    return this.frame.module;
  }

  /** The same place, with a list of statements of its own. */
  nested(): Context {
    return new Context(this.frame, [], this.flag, this.depth);
  }

  withFlag(flag: Flag | undefined): Context {
    return new Context(this.frame, this.out, flag, this.depth);
  }

  withDepth(depth: number): Context {
    return new Context(this.frame, this.out, this.flag, depth);
  }

  add(at: Range, statement: Statement): void {
    this.out.push(b.from(at, statement));
  }

  addAll(statements: Statement[]): void {
    for (const statement of statements) this.out.push(statement);
  }

  set(at: Range, target: Identifier, value: Expression): void {
    this.add(at, b.statement(b.assign(target, value)));
  }

  /** A call of the runtime. Its errors are blamed on `at`, and may quote `operand`. */
  helper(at: Range, name: Helper, args: Expression[], operand?: Range): Expression {
    return b.from(at, this.module.linker.call(name, ...args), operand && { operands: [operand] });
  }

  /** Evaluates an expression now, and gives what stands for its value from here on. */
  hold(at: Range, value: Expression, wish = "value"): Expression {
    if (
      value.type === "Literal" ||
      (value.type === "Identifier" && this.frame.constants.has(value.variable))
    ) {
      return value;
    }
    const name = new Name(wish);
    this.frame.constants.add(name);
    this.add(at, b.declare("const", [b.id(name), value]));
    return b.id(name);
  }

  deliver({ at, kinds }: Pick<Node, "at" | "kinds">, value: Expression, to: Destination): void {
    if (!wantsValue(to) || kinds === NOTHING) {
      if (value.type !== "Identifier" && value.type !== "Literal") this.add(at, b.statement(value));
    } else if (to.into === undefined) this.add(at, b.returns(value));
    else {
      const mayErase = kinds & NOTHING && !to.isFresh;
      this.set(at, to.into.use(), mayErase ? b.logical("??", value, to.into.use()) : value);
    }
  }

  /** The variable of the current scope's flag, which must not be an ignored one. */
  flagVariable(flag: Flag): Identifier {
    flag.name ??= new Name("exiting");
    return b.id(flag.name);
  }

  /** The statement that sets the current scope's flag, if that matters. */
  raise(at: Range): Statement[] {
    return this.flag
      ? [b.from(at, b.statement(b.assign(this.flagVariable(this.flag), b.literal(true))))]
      : [];
  }
}

/** What an operand must be, and the helper that makes sure. */
export type Check = [allowed: Kinds, helper: Helper];

export function checked(
  cx: Context,
  at: Range,
  operand: Pick<Node, "kinds" | "range">,
  value: Expression,
  [allowed, helper]: Check,
): Expression {
  return isOnly(operand.kinds, allowed) ? value : cx.helper(at, helper, [value], operand.range);
}
