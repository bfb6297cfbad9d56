// What all the functions of one output share: the names that `main` declares, and the runtime.
import type { Identifier } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Linker } from "../../../codegen/js/link.js";
import { Names } from "../../../codegen/js/names.js";
import { pieces } from "../../../generated/ispish-runtime.js";
import type { Code, Name, Program, Routine } from "../lower/ir.js";

export type Helper = keyof typeof pieces;

/** In lower case, while every helper that a program calls has a capital in its name. */
export function spell(text: string): string {
  return text.toLowerCase();
}

export class Module {
  readonly linker = new Linker<Helper>(pieces);
  /** Only a name with a suffix can be that of a helper, as `runInPlace` would be for the word RUN. */
  readonly names = new Names((name) => name !== spell(name) && this.linker.defines(name));
  /** The code whose value some read uses. The rest is compiled to give none. */
  readonly valued = new Set<Code>();
  private readonly valuedNames = new Set<Name>();
  private readonly functions = new Map<Routine, string>();
  private readonly slots = new Map<Name, string>();
  private readonly wordSlots = new Map<Name, string>();

  constructor(readonly program: Program) {
    for (const name of program.names) {
      const stem = spell(name.text);
      if (name.isFree) this.slots.set(name, this.names.claim(stem));
      if (name.needsWordSlot) this.wordSlots.set(name, this.names.claim(`${stem}Word`));
    }
    for (const { title, routines, isWord } of program.codes) {
      const stem = spell(title) + (isWord ? "" : "Block");
      routines.forEach((routine, index) => {
        this.functions.set(routine, this.names.claim(index === 0 ? stem : `${stem}InPlace`));
      });
    }
  }

  functionOf(routine: Routine): Identifier {
    return b.id(this.functions.get(routine) as string);
  }

  /** Code as a value. */
  code({ routines }: Code): Identifier {
    return this.functionOf(routines[0]);
  }

  slot(name: Name): Identifier {
    return b.id(this.slots.get(name) as string);
  }

  wordSlot(name: Name): Identifier {
    return b.id(this.wordSlots.get(name) as string);
  }

  useValueOf(name: Name): void {
    if (this.valuedNames.has(name)) return;
    this.valuedNames.add(name);
    for (const code of name.words.concat(name.blocks)) this.valued.add(code);
  }
}
