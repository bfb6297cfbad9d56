// What a program assigns to which names, as far as its text tells.
import { SIGNATURES } from "./signatures.js";
import { type Builtin, type Literal, literalValue, type Node, unwrap, variableRead } from "./tree.js";

/** What the string form of a number can start with. */
const NUMERAL_START = /^(?:[-\d]|inf|nan)/;

/** A computed name as its known start and the part after that: `q` and `($ row)` in `(.. q ($ row))`. */
function splitName(name: Node): [string, Node | undefined] {
  const inner = unwrap(name);
  if (inner.type === "template") return [inner.pieces[0], inner.holes[0]];
  if (inner.type !== "builtin" || inner.name !== ".." || inner.operands.length < 2) return ["", inner];
  const [first, second] = inner.operands;
  return first.type === "literal" ? [first.value, second] : splitName(first);
}

/** The literal that a `var` statement assigns, if it is one. */
export function assignedLiteral({ name, operands: [, value] }: Builtin): Literal | undefined {
  return name === "var" && value?.type === "literal" ? value : undefined;
}

export class Assignments {
  private readonly byName = new Map<string, Builtin[]>();
  /** For each known start of a computed name, what follows it. */
  private readonly byPrefix = new Map<string, (Node | undefined)[]>();

  /** Takes a `var` or `loop` statement. */
  add(statement: Builtin): void {
    const [target] = statement.operands;
    const name = literalValue(target);
    if (name === undefined) append(this.byPrefix, ...splitName(target));
    else append(this.byName, name, statement);
  }

  to(name: string): Builtin[] {
    return this.byName.get(name) ?? [];
  }

  /** Whether `to(name)` is all: the variable is no argument, and no computed name can be its name. */
  areAllSeen(name: string): boolean {
    return this.isOutOfReach(name, (next, rest) => !NUMERAL_START.test(rest) && this.givesNumeral(next));
  }

  private isOutOfReach(name: string, cannotGive: (next: Node | undefined, rest: string) => boolean): boolean {
    if (/^\d+$/.test(name)) return false;
    for (const [prefix, followers] of this.byPrefix) {
      if (!name.startsWith(prefix)) continue;
      if (!followers.every((next) => cannotGive(next, name.slice(prefix.length)))) return false;
    }
    return true;
  }

  private givesNumeral(node: Node | undefined): boolean {
    const name = node && variableRead(node);
    if (name === undefined) return isNumeral(node);
    const holdsNumerals = this.to(name).every((set) => set.name === "loop" || isNumeral(set.operands[1]));
    return holdsNumerals && this.isOutOfReach(name, () => false);
  }
}

function isNumeral(node: Node | undefined): boolean {
  const inner = node && unwrap(node);
  if (inner?.type === "literal") return NUMERAL_START.test(inner.value);
  return inner?.type === "builtin" && (inner.name === "int" || SIGNATURES[inner.name].gives === "number");
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
