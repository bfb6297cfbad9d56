// The state of the attempt to read one statement as its author meant it.
import type { Change } from "../../source/fix.js";
import { quoted } from "../../source/problem.js";
import type { Atom } from "./atoms.js";
import type { Definitions } from "./definitions.js";
import { ADVICE, adviceOn } from "./words.js";

/** One way in which the text is not CY. The message is that of the weightiest. */
export interface Habit {
  at: Atom;
  message: string;
  weight: number;
  /** What the reader should know besides the CY for it. */
  note?: string;
}

export const [PUNCTUATION, FORM, WORD] = [1, 2, 3];

/** The attempt is over. With a `habit`, its note is the advice that can be given all the same. */
export class Unreadable {
  constructor(readonly habit?: Habit) {}
}

export class Reader {
  readonly habits: Habit[] = [];
  /** Closing braces, for what indentation ends. */
  readonly closers: Change[] = [];
  /** A block goes on past this line, so whatever is missing may follow. */
  isOpen = false;
  /** The CY follows from the text alone, with no guess. */
  isSure = true;
  private brackets = 0;

  /** With `isInfix`, an operator after an operand belongs to it, and does not start the next. */
  constructor(
    readonly text: string,
    private readonly atoms: Atom[],
    public at: number,
    readonly definitions: Definitions,
    public isInfix: boolean,
  ) {}

  /** Inside brackets, lines do not end. */
  get next(): Atom {
    while (this.brackets > 0 && this.atoms[this.at].text === "\n") this.at++;
    return this.atoms[this.at];
  }

  get last(): Atom {
    return this.atoms[this.at - 1];
  }

  ahead(count: number): Atom {
    return this.atoms[Math.min(this.at + count, this.atoms.length - 1)];
  }

  /** Nothing more of the statement is on this line. */
  get isAtEnd(): boolean {
    const { kind, text, isGlued } = this.next;
    const isSemicolon = text === ";" && (isGlued || /^(?:end|comment)$/.test(this.ahead(1).kind));
    return this.isOpen || kind === "end" || kind === "comment" || text === "}" || isSemicolon;
  }

  take(): Atom {
    if (this.next.kind === "end") this.giveUp();
    return this.atoms[this.at++];
  }

  skip(...texts: string[]): boolean {
    return texts.includes(this.next.text) && this.take() !== undefined;
  }

  expect(...texts: string[]): void {
    if (!this.skip(...texts)) this.giveUp();
  }

  inBrackets<Result>(read: () => Result): Result {
    this.brackets++;
    const result = read();
    this.brackets--;
    return result;
  }

  /** Reads a part that is written as in another language. */
  withInfix<Result>(isInfix: boolean, read: () => Result): Result {
    const outer = this.isInfix;
    this.isInfix = isInfix;
    const result = read();
    this.isInfix = outer;
    return result;
  }

  /** The word belongs to another language, unless the program defines it. */
  isForeign({ text }: Atom): boolean {
    return !this.definitions.names.has(text);
  }

  notice(at: Atom, weight: number, message: string, note?: string): void {
    this.habits.push({ at, weight, message, note });
  }

  noticeWord(at: Atom, note?: string): void {
    this.notice(at, WORD, `CY has no ${quoted(at.text)}`, note);
  }

  advise(at: Atom, message: string, note: string): never {
    throw new Unreadable({ at, weight: WORD, message, note });
  }

  /** What is known of the last foreign word may still be of help. */
  giveUp(): never {
    const word = this.habits.findLast(({ weight, at }) => weight === WORD && adviceOn(at.text));
    throw new Unreadable(word && { ...word, note: ADVICE.get(word.at.text) ?? adviceOn(word.at.text) });
  }
}
