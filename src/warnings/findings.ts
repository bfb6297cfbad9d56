import { COMMANDS, type CommandName, type Dialect } from "../commands/commands.js";
import type { Expression } from "../parse/ast.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { Speller } from "./spelling.js";

export const MAX_WARNINGS = 200;

/** The warnings of one program, with one for each cause. A statement is known by the offset of its start. */
export class Findings {
  readonly warnings: Diagnostic[] = [];
  readonly speller = new Speller();
  /** The symbols of statements that are grouped wrongly, which may have been meant to set them. */
  readonly muddled = new Set<string>();
  private readonly closed = new Set<number>();
  private readonly causes = new Set<unknown>();

  constructor(
    readonly dialect: Dialect,
    /** The values of the top level's statements are shown, and its names are there for others to read. */
    readonly showsValues: boolean,
    readonly keepsNames: boolean,
  ) {}

  get isFull(): boolean {
    return this.warnings.length >= MAX_WARNINGS;
  }

  has(...problems: { code: string }[]): boolean {
    return this.warnings.some(({ code }) => problems.some((problem) => problem.code === code));
  }

  /** Empty if the dialect lacks the command. */
  spell(name: CommandName): string {
    return COMMANDS[name].spelling[this.dialect];
  }

  muddle(expressions: Expression[]): void {
    const words = expressions.flatMap(
      ({ token }) => (token.kind === "symbol" && token.text.match(/\w+/g)) || [],
    );
    for (const word of words) this.muddled.add(word);
  }

  /** Nothing more is said of a statement that is faulty already, or whose grouping is a guess. */
  close(statement: number): void {
    this.closed.add(statement);
  }

  isOpen(statement: number): boolean {
    return !this.isFull && !this.closed.has(statement);
  }

  /** True the first time that it is asked about a cause. */
  isNew(cause: unknown): boolean {
    return this.causes.size < this.causes.add(cause).size;
  }

  add(statement: number, warning: Diagnostic): void {
    const { code, span } = warning;
    if (this.isOpen(statement) && this.isNew(`${code} ${span.start.line}:${span.start.column}`)) {
      this.warnings.push(warning);
    }
  }

  /** For a fault that could be the cause of any other in its statement. */
  addLast(statement: number, warning: Diagnostic): void {
    this.add(statement, warning);
    this.close(statement);
  }
}
