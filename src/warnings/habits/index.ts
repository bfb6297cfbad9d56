// Habits from other languages. A line that has drawn a diagnostic is read again as its author may have
// meant it, with infix operators, keywords and `f(x)`. No line is looked at without such a cause.
import type { TokenTree } from "../../parse/tokens.js";
import type { SourceFile } from "../../source/file.js";
import type { Change } from "../../source/fix.js";
import { type Atom, atomsFrom } from "./atoms.js";
import { type Definitions, definitionsIn } from "./definitions.js";
import { type Habit, Reader, Unreadable } from "./reader.js";
import { statement } from "./statements.js";

/** A stretch of a line that is not CY. */
export interface Translation {
  start: number;
  end: number;
  /** Undefined if only spaces are missing. */
  habit: Habit | undefined;
  /** The stretch in CY, and then any braces that it needs further down. Empty if there is only advice. */
  changes: Change[];
  /** It ends inside a block. */
  isOpen: boolean;
  isSure: boolean;
}

/** The line on which a map or a list starts, if this one looks like an item of it. */
function firstLineOf(source: SourceFile, line: number): number {
  if (!/^\s*["']?\w+["']?: |^[^=;]*,\s*$/.test(source.line(line))) return line;
  for (let above = line - 1; above > 0 && above > line - 30; above--) {
    if (/[[({]\s*$/.test(source.line(above))) return above;
  }
  return line;
}

function readStatement(
  text: string,
  atoms: Atom[],
  at: number,
  definitions: Definitions,
): [Reader, string] | Unreadable {
  let failure = new Unreadable();
  for (const isInfix of [false, true]) {
    const reader = new Reader(text, atoms, at, definitions, isInfix);
    try {
      const cy = statement(reader);
      // In `= n 0 == n 1`, what is left over shows that the `==` is not between operands.
      const { kind } = reader.next;
      const isLeftOver =
        kind === "number" || kind === "string" || (kind === "name" && reader.ahead(1).kind === "end");
      if (!isInfix || reader.isOpen || !isLeftOver) return [reader, cy];
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (error.habit) failure = error;
    }
  }
  return failure;
}

/** What is not CY among the statements of a line, as far as they can be read. */
export function* translateLine(
  source: SourceFile,
  line: number,
  definitions: Definitions,
): Generator<Translation> {
  const { text } = source;
  const atoms = atomsFrom(
    text,
    source.offset({ line: firstLineOf(source, line), column: 1 }),
    definitions.dashed,
  );
  for (let at = 0; atoms[at].kind !== "end"; ) {
    const { start } = atoms[at];
    // These end what an earlier line has begun.
    if (/^[}\]).]$/.test(atoms[at].text)) {
      at++;
      continue;
    }
    const read = readStatement(text, atoms, at, definitions);
    if (read instanceof Unreadable) {
      const end = atoms.slice(at).find(({ kind }) => kind === "end")?.start ?? start;
      if (read.habit) yield { start, end, habit: read.habit, changes: [], isOpen: false, isSure: false };
      return;
    }
    const [{ habits, closers, isOpen, isSure, last, at: next }, cy] = read;
    const isGlued = atoms.slice(at, next).some(({ isToken, kind }) => !isToken && kind !== "end");
    const habit = habits.toSorted((a, b) => b.weight - a.weight).at(0);
    const changes = [{ start, end: last.end, text: cy }, ...closers];
    if (habit || isGlued) yield { start, end: last.end, habit, changes, isOpen, isSure };
    at = next;
  }
}

/** Whether a line has a statement that is whole as another language would read it. */
export function isForeignLine(tree: TokenTree, line: number): boolean {
  if (tree.dialect !== "cy") return false;
  const translations = [...translateLine(tree.root.source, line, definitionsIn(tree))];
  return translations.some(({ habit, changes }) => habit && changes.length > 0);
}
