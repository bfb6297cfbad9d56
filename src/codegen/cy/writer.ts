// Collects the statements of one function, and declares each variable as late as it can.
import type * as js from "estree";
import { hostOf } from "../../lower/ir/nodes.js";
import type { Label, Routine, Variable } from "../../lower/ir/types.js";
import type { Range } from "../../source/file.js";
import * as b from "../js/builders.js";
import { Name } from "../js/names.js";
import type { Helper, Module } from "./module.js";
import type { Destination } from "./statements.js";

interface Usage {
  /** The assignment that may become its declaration, and the statements that this stands among. */
  first?: { statement: js.ExpressionStatement; list: js.Statement[] };
  writes: number;
}

/** A scope that is being written. */
export interface OpenScope {
  destination: Destination;
  /** Its JavaScript label, once a `break` needs one, and how many do. */
  name?: Name;
  breaks: number;
}

export class Writer {
  /** The function's own statements. */
  readonly top: js.Statement[] = [];
  /** The statements that are being written. */
  list = this.top;
  readonly scopes = new Map<Label, OpenScope>();
  /** The places where blocks were given their names, which their functions may take. */
  readonly definitions = new Map<Routine, js.Statement>();
  /** The nested guests that may have run so far. */
  readonly reached = new Set<Routine>();
  /** A guest may have run, and used the variables that it shares. */
  mayHaveRunGuest = false;
  /** The statements of the source that have left no code since the last one that did. */
  skipped: Range[] = [];
  private readonly open = new Set([this.top]);
  private readonly usage = new Map<Variable, Usage>();
  /** Parameters and loop variables need no declaration. */
  private readonly bound = new Set<Variable>();

  constructor(
    readonly module: Module,
    readonly routine: Routine,
  ) {}

  helper(name: Helper | "fail", ...args: js.Expression[]): js.CallExpression {
    return this.module.linker.call(name, ...args);
  }

  add(statement: js.Statement): void {
    if (this.skipped.length > 0) statement.alsoFrom = this.skipped.splice(0).concat(statement.alsoFrom ?? []);
    this.list.push(statement);
  }

  /** The statements that `write` adds. */
  nested(write: () => void): js.Statement[] {
    const [outer, inner]: js.Statement[][] = [this.list, []];
    const skipped = this.skipped.splice(0);
    this.list = inner;
    this.open.add(inner);
    write();
    this.skipped = skipped;
    this.open.delete(inner);
    this.list = outer;
    return inner;
  }

  /** Keeps a value in a new constant. Gives a maker of references to it, as a node can stand only once. */
  hold(wish: string, value: js.Expression): () => js.Identifier {
    const name = new Name(wish);
    this.add(b.declare("const", [b.id(name), value]));
    return () => b.id(name);
  }

  namespace(): js.Identifier {
    const { module, routine } = this;
    return routine.binding.kind === "roaming"
      ? module.linker.use("__")
      : b.id(module.namespaceOf(hostOf(routine)));
  }

  bind(variable: Variable): js.Identifier {
    this.bound.add(variable);
    return b.id(this.module.nameOf(variable));
  }

  private touch(variable: Variable): Usage {
    const usage = this.usage.get(variable) ?? { writes: 0 };
    this.usage.set(variable, usage);
    if (usage.first && !this.open.has(usage.first.list)) usage.first = undefined;
    return usage;
  }

  read(variable: Variable, at: Range): js.Identifier {
    this.touch(variable);
    const name = variable.isTemporary && variable.name !== "_" ? undefined : variable.name;
    return b.from(at, b.id(this.module.nameOf(variable)), { name });
  }

  write(variable: Variable, at: Range, value: js.Expression): void {
    const isFirst = !this.usage.has(variable);
    const statement = b.statement(assignment(this.read(variable, at), value));
    const usage = this.touch(variable);
    usage.writes++;
    const isInTime = !variable.isShared || (this.list === this.top && !this.mayHaveRunGuest);
    if (isFirst && isInTime) usage.first = { statement, list: this.list };
    this.add(statement);
  }

  /** The function's body. `guests` are the routines that share its variables. */
  finish(guests: Routine[]): js.Statement[] {
    const changedByGuests = new Set<Variable>();
    for (const { binding } of guests) {
      if (binding.kind !== "guest") continue;
      for (const variable of binding.uses) if (this.module.mentions(variable)) this.touch(variable);
      for (const variable of binding.writes) changedByGuests.add(variable);
    }
    const early: [js.Identifier][] = [];
    for (const [variable, { first, writes }] of this.usage) {
      if (this.bound.has(variable) || (this.routine.binding.kind === "guest" && variable.isShared)) continue;
      const set = first?.statement.expression;
      if (first && set?.type === "AssignmentExpression") {
        const kind = writes === 1 && !changedByGuests.has(variable) ? "const" : "let";
        Object.assign(first.statement, b.declare(kind, [set.left, set.right]), { expression: undefined });
      } else early.push([b.id(this.module.nameOf(variable))]);
    }
    return early.length > 0 ? [declareAll(early), ...this.top] : this.top;
  }
}

/** One `let` for any number of names, which may be more than a call takes arguments. */
function declareAll(names: [js.Identifier][]): js.Statement {
  return { ...b.declare("let"), declarations: names.flatMap((name) => b.declare("let", name).declarations) };
}

function isSamePlace(a: js.Node, b: js.Node): boolean {
  if (a.type === "Identifier")
    return b.type === "Identifier" && a.name === b.name && a.variable === b.variable;
  if (a.type !== "MemberExpression" || b.type !== "MemberExpression") return false;
  return a.computed === b.computed && isSamePlace(a.object, b.object) && isSamePlace(a.property, b.property);
}

/** `x = x + 1` is written `x += 1`. */
export function assignment(target: b.Target, value: js.Expression): js.Expression {
  const isUpdate =
    value.type === "BinaryExpression" && "+-*%".includes(value.operator) && isSamePlace(target, value.left);
  if (!isUpdate) return b.assign(target, value);
  return Object.assign(b.assign(target, value.right, `${value.operator}=` as js.AssignmentOperator), {
    origin: value.origin,
  });
}
