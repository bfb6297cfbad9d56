// The scopes that are open at a point of one routine, and which of their variables are certain to be bound.

import type { Range } from "../../../source/file.js";
import type { Form } from "../parse/syntax.js";
import type { Name, Place, Scope, Variable, Write } from "./ir.js";
import { mayRunCode, type Survey } from "./survey.js";

export class Environment {
  readonly callees = new Map<Name, number>();
  private readonly innermost = new Map<Name, Variable | undefined>();
  private readonly certain = new Set<Variable>();
  /** The open scopes, each with the number of branches that were open at its start. */
  private readonly scopes: [Scope, number][] = [];
  /** For each open stretch that may not run, the variables that became certain in it. */
  private readonly branches: Variable[][] = [];
  /** How many of the open scopes lend all. */
  private lendingScopes = 0;

  /** `moment` counts the certain steps of the top level. A routine has that of its earliest call. */
  constructor(
    private readonly survey: Survey,
    private moment: number,
  ) {}

  /** Opens the scope in which `forms` run, and which binds `params` first. */
  open(forms: Form[], params: Name[] = [], role: Scope["role"] = "ordinary"): Scope {
    const { names, colons } = this.survey.boundBy(forms);
    const lent = this.survey.lentTo(colons);
    const scope: Scope = { variables: [], calls: false, role, lendsAll: !lent && this.survey.lent.size > 0 };
    if (scope.lendsAll) this.lendingScopes++;
    for (const name of new Set(params.concat(names, [...(lent ?? [])]))) {
      const isLent = lent?.has(name) ?? false;
      const outer = this.innermost.get(name);
      const variable = {
        name,
        scope,
        outer,
        inherits: false,
        isRead: false,
        startsWithWrite: false,
        isLent,
        writes: 0,
        kinds: 0,
      };
      scope.variables.push(variable);
      this.innermost.set(name, variable);
    }
    this.scopes.push([scope, this.branches.length]);
    return scope;
  }

  close(): void {
    const [scope] = this.scopes.pop() as [Scope, number];
    for (const { name, outer } of scope.variables) this.innermost.set(name, outer);
    if (scope.lendsAll) this.lendingScopes--;
    if (scope.calls) this.noteCall();
  }

  /** Starts a stretch that may not run. */
  branch(): void {
    this.branches.push([]);
  }

  /** Ends that stretch, and gives the variables that were certain only within it. */
  rejoin(): Variable[] {
    const bound = this.branches.pop() as Variable[];
    for (const variable of bound) this.certain.delete(variable);
    return bound;
  }

  assume(variable: Variable): void {
    if (this.certain.has(variable)) return;
    this.certain.add(variable);
    this.branches.at(-1)?.push(variable);
    if (variable.scope.role === "program" && this.branches.length === 0)
      variable.name.boundSince = ++this.moment;
  }

  write(at: Range, name: Name): Write {
    const variable = this.innermost.get(name) as Variable;
    const isUnconditional = this.scopes.at(-1)?.[1] === this.branches.length;
    const isFirst = variable.writes++ === 0;
    this.assume(variable);
    variable.startsWithWrite ||= isFirst && isUnconditional && !variable.inherits;
    return { at, variable, isFirst };
  }

  define(name: Name): void {
    const runsOnce = this.scopes.at(-1)?.[0].role === "program" && this.branches.length === 0;
    if (runsOnce) name.definedSince = Math.min(name.definedSince, ++this.moment);
    if (!runsOnce || name.words.length > 1) name.needsWordSlot = true;
  }

  read(name: Name): Place {
    const variable = this.innermost.get(name);
    if (variable && this.lendingScopes > 0 && this.survey.lent.has(name)) variable.isLent = true;
    let holder = variable;
    for (; holder && !this.certain.has(holder); holder = holder.outer) holder.inherits = true;
    if (holder) holder.isRead = true;
    else if (name.isVariable) name.isFree = true;
    const isBound = holder !== undefined || name.boundSince <= this.moment;
    const isDefined = name.definedSince <= this.moment;
    if (!isBound && !isDefined && name.words.length > 0) name.needsWordSlot = true;
    if (mayRunCode(name)) {
      if (!this.callees.has(name)) this.callees.set(name, this.moment);
      this.noteCall();
    }
    return { name, variable, isBound, isDefined };
  }

  noteCall(): void {
    const current = this.scopes.at(-1);
    if (current) current[0].calls = true;
  }
}
