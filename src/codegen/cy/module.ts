// What the functions of one generated program share: the runtime, their names, and which of them are needed.
import type * as js from "estree";
import { pieces } from "../../generated/cy-runtime.js";
import { walkAll } from "../../lower/ir/nodes.js";
import type { Block, Call, Program, Routine, Variable } from "../../lower/ir/types.js";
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
  /** Whether blocks that have leaked are handed to the interpreter. A module links that only to read tokens. */
  readonly leaksToInterpreter: boolean;
  /** The general copies of blocks that have code of their own too. */
  readonly copies = new Set<Routine>();
  /** The caller's object, in the entry that is being written. */
  given = new Name("given");
  private readonly names = new Map<Variable | Routine, Name>();
  private readonly namespaces = new Map<Routine, Name>();

  constructor(readonly program: Program) {
    const selects: Call[] = [];
    let interprets = false;
    walkAll(program, (node) => {
      if (node.kind === "call" && node.reading === "pairs" && !node.target) selects.push(node);
      interprets ||= node.kind === "interpret";
    });
    this.leaksToInterpreter = interprets || !program.isModule;
    this.selectsByValue = selects.some(({ mayBeLeaked }) => !(mayBeLeaked && this.leaksToInterpreter));
    const originals = program.blocks.filter(({ isGeneral }) => !isGeneral);
    const compiled = new Set(
      originals.flatMap(({ token, statements, pairs }) => ((statements ?? pairs) ? token : [])),
    );
    const counts = new Map<string, number>();
    for (const { name } of originals) counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const { name, holder, token, isGeneral, statements, pairs } of program.blocks) {
      const needsHolder = holder && ((counts.get(name) ?? 1) > 1 || !/^[a-z]/i.test(name));
      const wish = needsHolder ? `${stemOf(holder.slice(0, 30))}_${stemOf(name).replace(/^_/, "")}` : name;
      const isCopy = isGeneral && compiled.has(token);
      for (const routine of [statements, pairs].filter((each) => each !== undefined)) {
        this.names.set(routine, new Name(isCopy ? `${wish}$general` : wish, "function"));
        if (isCopy) this.copies.add(routine);
      }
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
  valueOf({ statements, pairs, general }: Block): Routine | undefined {
    return [statements, this.selectsByValue ? pairs : undefined, general?.statements].find(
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
