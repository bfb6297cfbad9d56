// Links a program with just the parts of the runtime that it reaches.
import type { CallExpression, Expression, Identifier } from "estree";
import { pieces as embeddedHost } from "../../generated/embedded-runtime.js";
import { pieces as moduleHost } from "../../generated/module-runtime.js";
import { pieces as shared } from "../../generated/shared-runtime.js";
import * as b from "./builders.js";
import { Name } from "./names.js";

/** One top-level declaration of the runtime, as scripts/split-runtime.ts cut it out. */
export interface Piece {
  code: string;
  /** The same on one line. */
  packed: string;
  /** The names that it refers to, globals included. */
  needs: string[];
}

export type SharedName = keyof typeof shared;

const HOSTS = { node: {}, embedded: embeddedHost, module: moduleHost };

/** Without a prototype it is a hash table. A spread would make a shape for each of its hundreds of keys. */
function merged(first: Record<string, Piece>, second: Record<string, Piece>): Record<string, Piece> {
  return Object.assign(Object.create(null), first, second);
}

/** A minifier leaves functions as they are, but writes arrows in far fewer bytes. */
function asArrow(code: string): string {
  const arrow = code.replace(/^function (\w+)(\(.*?\))( ?)\{/s, "const $1$3=$3$2$3=>$3{");
  return arrow === code ? code : `${arrow};`;
}

/** `Own` is a name of the language's own runtime; those of the shared one are always at hand. */
export class Linker<Own extends string = string> {
  /** A constant can go by an alias, so that the user's name can stay. What changes must not be copied. */
  private readonly used = new Map<string, Name | string>();
  private readonly pieces: Record<string, Piece>;

  constructor(own: Record<Own, Piece>) {
    this.pieces = merged(shared, own);
  }

  defines(name: string): boolean {
    return Object.hasOwn(this.pieces, name);
  }

  uses(name: Own): boolean {
    return this.used.has(name);
  }

  use(name: Own | SharedName): Identifier {
    let target = this.used.get(name);
    if (!target) {
      const isConstant = /^(function|class|const)\b/.test(this.pieces[name].code);
      target = isConstant ? new Name(name, "runtime", `${name}$$`) : name;
      this.used.set(name, target);
    }
    return b.id(target);
  }

  call(name: Own | SharedName, ...args: Expression[]): CallExpression {
    return b.call(this.use(name), args);
  }

  /** What the program calls each name that it uses. */
  spellings(): Map<string, string> {
    return new Map(
      Array.from(this.used, ([name, target]) => [name, (target instanceof Name && target.spelling) || name]),
    );
  }

  private reachedIn(pieces: Record<string, Piece>, entries: string[]): Set<string> {
    const reached = new Set<string>();
    const visit = (name: string): void => {
      if (reached.has(name) || !Object.hasOwn(pieces, name)) return;
      reached.add(name);
      pieces[name].needs.forEach(visit);
    };
    [...this.used.keys(), ...entries].forEach(visit);
    return reached;
  }

  /** Whether what has been used so far needs this piece. */
  reaches(name: Own | SharedName): boolean {
    return this.reachedIn(this.pieces, []).has(name);
  }

  /** The code of all that was used, and of all that this needs. `entries` are used outside the program. */
  link(entries: (Own | SharedName)[], host: keyof typeof HOSTS): string {
    const pieces = merged(this.pieces, HOSTS[host]);
    const reached = this.reachedIn(pieces, entries);
    const isFunction = (name: string): boolean => pieces[name].code.startsWith("function");
    // Functions come first, as the rest may call them. In the order of reach, what a bundler drops is in one run.
    const functions = [...reached].filter(isFunction);
    // V8 keeps track of only the first few variables of a scope, so those that the program changes lead.
    const state = [...this.used.keys()].filter((name) => pieces[name].code === `let ${name};`);
    const others = Object.keys(pieces).filter(
      (name) => reached.has(name) && !isFunction(name) && !state.includes(name),
    );
    const write = host === "module" ? asArrow : (code: string): string => code;
    const called = Object.keys(pieces).filter((name) => this.used.has(name) && isFunction(name));
    const shown = [...state, ...called].map((name) => write(pieces[name].code));
    const packed = [...functions.filter((name) => !this.used.has(name)), ...others].map((name) =>
      write(pieces[name].packed),
    );
    const aliases = [...this.spellings()].flatMap(([name, alias]) =>
      alias === name ? [] : `const ${alias} = ${name};`,
    );
    return [...shown, "\n// The rest is packed.", ...packed, ...aliases].join("\n");
  }
}
