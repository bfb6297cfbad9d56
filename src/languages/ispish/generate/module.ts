// What all the functions of one output share: the names that `main` declares, and the runtime.
import type { Identifier } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Linker } from "../../../codegen/js/link.js";
import { Name as JsName } from "../../../codegen/js/names.js";
import { pieces } from "../../../generated/ispish-runtime.js";
import type { Code, Name, Program, Routine } from "../lower/ir.js";

export type Helper = keyof typeof pieces;

/** Words are in capitals, which JavaScript is not written in. */
export function spell(text: string): string {
  return text.toLowerCase();
}

export class Module {
  readonly linker = new Linker<Helper>(pieces);
  /** Code that runs in place takes the reader's exit flag from this variable, and leaves it there. */
  readonly passedFlag = new JsName("exitFlag");
  /** The function that saves every lent name, once a scope needs it. */
  saveLent: JsName | undefined;
  /** The code whose value some read uses. The rest is compiled to give none. */
  readonly valued = new Set<Code>();
  private readonly valuedNames = new Set<Name>();
  private readonly functions = new Map<Routine, JsName>();
  private readonly slots = new Map<Name, JsName>();
  private readonly wordSlots = new Map<Name, JsName>();

  constructor(readonly program: Program) {
    for (const name of program.names) {
      const stem = spell(name.text);
      if (name.isFree) this.slots.set(name, new JsName(stem, "variable"));
      if (name.needsWordSlot) this.wordSlots.set(name, new JsName(`${stem}Word`));
    }
    for (const { title, routines, isWord } of program.codes) {
      const stem = spell(title) + (isWord ? "" : "Block");
      routines.forEach((routine, index) => {
        this.functions.set(routine, new JsName(index === 0 ? stem : `${stem}InPlace`, "function"));
      });
    }
  }

  functionOf(routine: Routine): Identifier {
    return b.id(this.functions.get(routine) as JsName);
  }

  /** Code as a value. */
  code({ routines }: Code): Identifier {
    return this.functionOf(routines[0]);
  }

  slot(name: Name): Identifier {
    return b.id(this.slots.get(name) as JsName);
  }

  wordSlot(name: Name): Identifier {
    return b.id(this.wordSlots.get(name) as JsName);
  }

  useValueOf(name: Name): void {
    if (this.valuedNames.has(name)) return;
    this.valuedNames.add(name);
    for (const code of name.words.concat(name.blocks)) this.valued.add(code);
  }
}
