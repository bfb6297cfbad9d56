// Reading and assigning names, in the place that the plan gives each.
import type * as js from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Range } from "../../../source/file.js";
import { nearest } from "../../../source/nearest.js";
import { type Binding, BUILTINS, isLibraryName, type Read, type Scope, type Target } from "../lower/ir.js";
import type { Plan } from "../lower/plan.js";
import type { Output } from "./output.js";

/** With more names than this, looking for the one that was meant would take too long. */
const MAX_CANDIDATES = 300;

function nameFor(name: string): Name {
  return name === "@" ? new Name("args") : new Name(name, "variable");
}

export class Variables {
  /** For each joinable block: its parameter, whose `args` is `@`. */
  readonly calls = new Map<Scope, Name>();
  private readonly locals = new Map<Binding, Name>();
  private readonly globals = new Map<string, Name>();
  /** The globals that one statement sets before anything reads them. */
  private readonly constants = new Set<string>();

  constructor(
    private readonly plan: Plan,
    private readonly out: Output,
  ) {
    const { scopes, rewritten } = plan.program;
    for (const { value } of scopes[0].body) {
      const name = value.type === "assign" && value.target.name;
      if (!name || rewritten.has(name) || plan.dynamicNames.has(name) || isLibraryName(name)) continue;
      this.constants.add(name);
    }
    for (const read of scopes.flatMap(({ reads }) => reads)) {
      if (!plan.isSet(read)) this.constants.delete(read.name);
    }
    const names = new Set([...scopes.flatMap(({ writes }) => [...writes]), ...plan.dynamicNames]);
    names.delete("$");
    for (const name of names) this.globals.set(name, nameFor(name));
    for (const name of names) if (!this.constants.has(name)) this.declare(name);
  }

  private declare(name: string): void {
    const initial = this.libraryValue(name);
    const id = b.id(this.globals.get(name) as Name);
    const { linker, hoisted } = this.out;
    if (this.plan.isEntry) {
      hoisted.push(
        b.declare("const", [
          id,
          linker.call("sessionVariable", b.literal(name), ...(initial ? [initial] : [])),
        ]),
      );
    } else if (this.plan.dynamicNames.has(name)) {
      hoisted.push(b.declare("const", [id, b.construct(linker.use("Variable"), initial ? [initial] : [])]));
    } else hoisted.push(b.declare("let", [id, initial]));
  }

  private libraryValue(name: string): js.Expression | undefined {
    const builtin = BUILTINS.get(name);
    if (builtin) return this.out.fix(this.out.linker.use(builtin));
    return name === "$BASED" ? this.out.fix(b.literal(1)) : undefined;
  }

  private identifier(at: Range, name: string, variable: Name): js.Identifier {
    return b.from(at, b.id(variable), { name });
  }

  /** The JavaScript variable of a name that has no constant in a block. */
  private global({ at, name }: Read | Target): js.Identifier | undefined {
    if (name === "$") return this.out.linker.use("context");
    const variable = this.globals.get(name);
    return variable ? this.identifier(at, name, variable) : undefined;
  }

  private joinedArguments({ name, scope }: Read | Target): js.MemberExpression | undefined {
    const call = name === "@" && this.calls.get(scope);
    return call ? b.member(b.id(call), "args") : undefined;
  }

  /** The value of a name, or else `otherwise`, which by default is an error. */
  read(read: Read, otherwise?: () => js.Expression): js.Expression {
    const value = this.joinedArguments(read) ?? this.stored(read);
    if (value && this.plan.isSet(read)) return value;
    const instead = otherwise?.() ?? this.unbound(read);
    return value ? b.logical("??", value, instead) : instead;
  }

  private unbound({ at, name }: Read): js.Expression {
    const { assigned } = this.plan.program;
    const isSlip = !assigned.has(name) && assigned.size < MAX_CANDIDATES;
    const meant = isSlip && nearest(name, [...assigned, ...BUILTINS.keys()]);
    return this.out.call(at, "unbound", meant ? [b.literal(meant)] : []);
  }

  private stored(read: Read): js.Expression | undefined {
    const { at, name, binding } = read;
    const local = binding && this.locals.get(binding);
    if (local) return this.out.fix(this.identifier(at, name, local));
    const global = this.global(read);
    if (!global) return this.libraryValue(name);
    if (this.plan.isDynamic(read)) return b.member(global, "value");
    return this.constants.has(name) ? this.out.fix(global) : global;
  }

  /** Whether an assignment declares a JavaScript constant. */
  isConstant(target: Target): boolean {
    return target.binding
      ? !this.plan.isDynamic(target)
      : target.scope.kind === "top" && this.constants.has(target.name);
  }

  /** The name of the constant that an assignment declares. */
  declared(target: Target): js.Identifier {
    const { at, name, binding } = target;
    if (!binding) return this.global(target) as js.Identifier;
    const variable = nameFor(name);
    this.locals.set(binding, variable);
    return this.identifier(at, name, variable);
  }

  /** Gives what is left of the assignment as an expression, which has its value. */
  assign(target: Target, value: js.Expression, at: Range): js.Expression {
    if (this.isConstant(target)) {
      const name = this.declared(target);
      this.out.add(at, b.declare("const", [name, value]));
      return this.out.fix(b.id(name.variable as Name));
    }
    const variable = this.joinedArguments(target) ?? (this.global(target) as js.Identifier);
    return this.plan.isDynamic(target)
      ? this.out.call(at, "store", [variable, value])
      : b.assign(variable, value);
  }
}
