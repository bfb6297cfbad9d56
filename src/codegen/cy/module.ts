// What the functions of one generated program share: the runtime, their names, and which of them are needed.
import type * as js from "estree";
import { pieces } from "../../generated/cy-runtime.js";
import { walkAll } from "../../lower/ir/nodes.js";
import type { Block, Program, Routine, Variable } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { Linker } from "../js/link.js";
import { Name, stemOf } from "../js/names.js";

export type Helper = keyof typeof pieces;

function nameIn<Key>(names: Map<Key, Name>, key: Key, ...wish: ConstructorParameters<typeof Name>): Name {
  const name = names.get(key) ?? new Name(...wish);
  names.set(key, name);
  return name;
}

export class Module {
  readonly linker = new Linker<Helper>(pieces);
  /** The routines that the code so far refers to. */
  readonly needed = new Set<Routine>();
  /** Blocks are run as selects through their values, which therefore carry that reading. */
  readonly selectsByValue: boolean;
  usesInterpreter = false;
  private readonly names = new Map<Variable | Routine, Name>();
  private readonly namespaces = new Map<Routine, Name>();

  constructor(readonly program: Program) {
    let selectsByValue = false;
    walkAll(program, (node) => {
      if (node.kind === "call" && node.reading === "pairs" && !node.target && !node.mayBeLeaked)
        selectsByValue = true;
    });
    this.selectsByValue = selectsByValue;
    const counts = new Map<string, number>();
    for (const { name } of program.blocks) counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const { name, holder, statements, pairs } of program.blocks) {
      const needsHolder = holder && (counts.get(name) !== 1 || !/^[a-z]/i.test(name));
      const wish = needsHolder ? `${stemOf(holder.slice(0, 30))}_${stemOf(name).replace(/^_/, "")}` : name;
      for (const routine of [statements, pairs])
        if (routine) this.names.set(routine, new Name(wish, "function"));
    }
  }

  /** The cursor is `_` wherever it can be, like a name of the source. */
  nameOf(variable: Variable, otherwise?: string): Name {
    const rank = variable.isTemporary && variable.name !== "_" ? "invented" : "variable";
    return nameIn(this.names, variable, variable.name, rank, otherwise);
  }

  mentions(variable: Variable): boolean {
    return this.names.has(variable);
  }

  /** The root's own must not hide the global one from the functions inside main(). */
  namespaceOf(host: Routine): Name {
    return nameIn(this.namespaces, host, "__", "variable", host === this.program.root ? "__root" : undefined);
  }

  isNested({ binding }: Routine): boolean {
    return binding.kind === "guest" && binding.host !== this.program.root;
  }

  /** The routine whose function is the block's value. One that is nested in an owner cannot be. */
  valueOf({ statements, pairs }: Block): Routine | undefined {
    return [statements, this.selectsByValue ? pairs : undefined].find(
      (routine) => routine && !this.isNested(routine),
    );
  }

  functionName(routine: Routine): js.Identifier {
    return b.id(nameIn(this.names, routine, routine.name, "function"));
  }

  refer(routine: Routine): js.Identifier {
    this.needed.add(routine);
    return this.functionName(routine);
  }
}
