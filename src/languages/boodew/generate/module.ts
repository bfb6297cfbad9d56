import type * as js from "estree";
import { isOneWord } from "../../../../runtime/boodew/scan.js";
import { decodeUtf8 } from "../../../../runtime/shared/bytes.js";
import * as b from "../../../codegen/js/builders.js";
import { Linker } from "../../../codegen/js/link.js";
import { Name } from "../../../codegen/js/names.js";
import { pieces } from "../../../generated/boodew-runtime.js";
import { lineOf, type Range } from "../../../source/file.js";
import type { Program, Routine } from "../parse/tree.js";

export type RuntimeName = keyof typeof pieces;

/** What all the functions of a program share. */
export class Module {
  readonly linker = new Linker(pieces);
  readonly declarations: js.Statement[] = [];
  private readonly variables = new Map<string, Name>();
  private readonly families = new Map<string, Name>();
  private readonly namedTexts = new Map<string, Name>();

  constructor(readonly program: Pick<Program, "needsFallback" | "callsMayJump">) {}

  /** A call of the runtime, at which an error is blamed on `at`. */
  call(at: Range, name: RuntimeName, ...args: js.Expression[]): js.Expression {
    return b.from(at, this.linker.call(name, ...args));
  }

  /** The variable `n` is `$n`, after the way that Boodew reads it. */
  variable(name: string, at: Range): js.Identifier {
    const known = this.variables.get(name);
    const id = known ?? this.declare(`$${name.slice(0, 60)}`, this.linker.call("variable", b.literal(name)));
    this.variables.set(name, id);
    return b.from(at, b.id(id), { name: decodeUtf8(name) });
  }

  /** The variables `row0`, `row1` and so on are `$rowN`. */
  family(prefix: string): js.Identifier {
    const family = this.linker.call("family", b.literal(prefix));
    const id = this.families.get(prefix) ?? this.declare(`$${prefix.slice(0, 60)}N`, family);
    this.families.set(prefix, id);
    return b.id(id);
  }

  private declare(wish: string, value: js.Expression): Name {
    const id = new Name(wish, "variable");
    this.declarations.push(b.declare("const", [b.id(id), value]));
    return id;
  }

  /** Gives the name of a routine's function, and has its text go by a name too. */
  nameRoutine({ name, literal }: Routine): Name {
    const id = new Name(name?.slice(0, 60) ?? `blockAtLine${lineOf(literal.at)}`, "function");
    if (!isOneWord(literal.value)) this.namedTexts.set(literal.value, new Name(`${id.wish}Text`));
    return id;
  }

  /** A text that heads are compared with. A long one is written once, as many statements may need it. */
  fixedPoint(text: string): js.Expression {
    if (text.length > 40 && !this.namedTexts.has(text)) {
      this.namedTexts.set(text, this.declare("enclosingText", b.literal(text)));
    }
    return this.string(text);
  }

  string(value: string): js.Expression {
    const name = this.namedTexts.get(value);
    return name === undefined ? b.literal(value) : b.id(name);
  }
}
