// Links a program with just the parts of the runtime that it reaches.
import type { CallExpression, Expression, Identifier } from "estree";
import { pieces as embeddedHost } from "../../generated/embedded-runtime.js";
import { pieces as shared } from "../../generated/shared-runtime.js";
import * as b from "./builders.js";

/** One top-level declaration of the runtime, as scripts/split-runtime.ts cut it out. */
export interface Piece {
  code: string;
  /** The same on one line. */
  packed: string;
  /** The names that it refers to, globals included. */
  needs: string[];
}

export type SharedName = keyof typeof shared;

/** `Name` is a name of the language's own runtime; those of the shared one are always at hand. */
export class Linker<Name extends string = string> {
  private readonly used = new Set<string>();
  private readonly aliases = new Map<string, string>();
  private readonly pieces: Record<string, Piece>;

  /** A helper that one of `programNames` would hide gets an alias, so the user's name can stay. */
  constructor(
    own: Record<Name, Piece>,
    private readonly programNames: ReadonlySet<string> = new Set(),
  ) {
    this.pieces = { ...shared, ...own };
  }

  /** Whether an invented name could hide a helper. */
  defines(name: string): boolean {
    return Object.hasOwn(this.pieces, name.replace(/\$\$$/, ""));
  }

  uses(name: Name): boolean {
    return this.used.has(name);
  }

  use(name: Name | SharedName): Identifier {
    this.used.add(name);
    if (this.programNames.has(name)) this.aliases.set(name, `${name}$$`);
    return b.id(this.aliases.get(name) ?? name);
  }

  call(name: Name | SharedName, ...args: Expression[]): CallExpression {
    return b.call(this.use(name), args);
  }

  /** The code of all that was used, and of all that this needs. `entries` are used outside the program. */
  link(entries: (Name | SharedName)[], embedded: boolean): string {
    const pieces: Record<string, Piece> = embedded ? { ...this.pieces, ...embeddedHost } : this.pieces;
    const reached = new Set([...this.used, ...entries]);
    for (const name of reached) {
      for (const need of pieces[name].needs) if (Object.hasOwn(pieces, need)) reached.add(need);
    }
    // Only a function can be moved, as it is there from the start.
    const isShown = (name: string): boolean =>
      this.used.has(name) && pieces[name].code.startsWith("function");
    const linked = Object.keys(pieces).filter((name) => reached.has(name));
    const shown = linked.filter(isShown).map((name) => pieces[name].code);
    const packed = linked.filter((name) => !isShown(name)).map((name) => pieces[name].packed);
    const aliases = Array.from(this.aliases, ([name, alias]) => `const ${alias} = ${name};`);
    return [...shown, "\n// The rest is packed.", ...packed, ...aliases].join("\n");
  }
}
