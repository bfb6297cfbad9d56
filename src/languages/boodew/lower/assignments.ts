// What a program assigns to which names, as far as its text tells.
import { SIGNATURES } from "../parse/signatures.js";
import { type Builtin, type Literal, literalValue, type Node, unwrap, variableRead } from "../parse/tree.js";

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
  private readonly prefixLengths = new Set<number>();
  /** Answers by name and by prefix. Without these, each question would read the program again. */
  private readonly holdsNumerals = new Map<string, boolean>();
  private readonly leadsToNumerals = new Map<string, boolean>();

  /** Takes a `var` or `loop` statement. */
  add(statement: Builtin): void {
    const [target] = statement.operands;
    const name = literalValue(target);
    if (name !== undefined) return append(this.byName, name, statement);
    const [prefix, next] = splitName(target);
    append(this.byPrefix, prefix, next);
    this.prefixLengths.add(prefix.length);
  }

  to(name: string): Builtin[] {
    return this.byName.get(name) ?? [];
  }

  /**
   * Whether `to(name)` is all: the variable is no argument, and no computed name can be its name. The answer
   * goes by the statements that had been added at the first question.
   */
  areAllSeen(name: string): boolean {
    return this.isOutOfReach(
      name,
      (prefix) => !NUMERAL_START.test(name.slice(prefix.length)) && this.isNumbered(prefix),
    );
  }

  private isOutOfReach(name: string, cannotGive: (prefix: string) => boolean): boolean {
    if (/^\d+$/.test(name)) return false;
    return [...this.prefixLengths].every((length) => {
      const prefix = name.slice(0, length);
      return !this.byPrefix.has(prefix) || cannotGive(prefix);
    });
  }

  /** Whether a numeral follows `prefix` in every computed name. */
  private isNumbered(prefix: string): boolean {
    const followers = this.byPrefix.get(prefix) ?? [];
    return remembered(this.leadsToNumerals, prefix, () => followers.every((next) => this.givesNumeral(next)));
  }

  private givesNumeral(node: Node | undefined): boolean {
    const name = node && variableRead(node);
    if (name === undefined) return isNumeral(node);
    const setsNumeral = (set: Builtin): boolean => set.name === "loop" || isNumeral(set.operands[1]);
    return remembered(
      this.holdsNumerals,
      name,
      () => this.to(name).every(setsNumeral) && this.isOutOfReach(name, () => false),
    );
  }
}

function remembered(answers: Map<string, boolean>, key: string, find: () => boolean): boolean {
  const answer = answers.get(key) ?? find();
  answers.set(key, answer);
  return answer;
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
