import type { CommandName } from "../commands/commands.js";
import type { Range } from "../source/file.js";
import type { BlockToken, CommandToken, NumberToken, StringToken, SymbolToken, Token } from "./tokens.js";

interface Base {
  /** From its first token to its last. */
  extent: Range;
  /** Its token came from an eval of a literal string, and covers both. */
  evaluated?: boolean;
}

export interface Literal extends Base {
  type: "literal";
  token: NumberToken | StringToken;
}

export interface Path extends Base {
  type: "path";
  token: SymbolToken;
}

/** A symbol that stands for itself: the target of `=`, or a key in a map literal. */
export interface Name extends Base {
  type: "name";
  token: SymbolToken;
}

/** Its tokens are parsed apart, as statements or as pairs, once it is known how it is run. */
export interface Block extends Base {
  type: "block";
  token: BlockToken;
}

/** For a list the operands are its elements, and for a map its keys and values in turn. */
export interface Application extends Base {
  type: "application";
  token: CommandToken;
  operands: Expression[];
  /** For `?`, `~` and eval. */
  site?: Site;
}

export type FaultReason = "missing-operand" | "never-closed" | "stray-closer" | "needs-symbol" | "bad-eval";

/** Fails when it is reached. For what is missing, `token` is the command that lacks it. */
export interface Fault extends Base {
  type: "fault";
  token: Token;
  reason: FaultReason;
}

export type Expression = Literal | Path | Name | Block | Application | Fault;

/**
 * How the arity of a `?`, `~` or eval was settled.
 * - evident: its first operand's own form tells.
 * - either: both readings end the statement with the same effect, so one test at run time serves.
 * - assumed: a guess, which the flow analysis must confirm.
 * - forked: each reading is compiled, as its unit's `course` has them.
 * - guarded: a guess that is tested ahead of the statement, which is interpreted if the test fails.
 * - interpreted: the statement is always interpreted.
 */
export type Settlement = "evident" | "either" | "assumed" | "forked" | "guarded" | "interpreted";

export interface Site {
  settlement: Settlement;
  /** For an eval: the strings that it is assumed to be given, each with the token that it makes. */
  choices?: [string, Token][];
  /** How many operands may follow the first, where that is not known but all cases are. */
  counts?: number[];
  /** Up to the end of its first operand, its statement has no effect and reads no cursor that a swap has set. */
  isCalm?: boolean;
  /** Why it is interpreted. */
  reason?: string;
}

export type Reading = "statements" | "pairs";

/** A statement, or a pair of a select: the least that the fallback interpreter takes. */
export interface Unit {
  /** The statement, or the condition and the branch. */
  parts: Expression[];
  first: Token;
  /** Its tokens, with each block as one. */
  tokens: Token[];
  /** The index of the token after it. */
  end: number;
  /** Its `?`, `~` and evals, outside the blocks in it. */
  sites: Application[];
  /** Its readings, if a site is forked. */
  course?: Course;
  /** In a reading that is not the likely one: it is sure to fail, so its last tokens were left out. */
  isDoomed?: boolean;
}

/** How a unit goes on: by one of several ways, or to its end and maybe to further units that this reading has. */
export interface Course {
  unit: Unit;
  fork?: Fork;
  next?: Course;
}

export interface Fork {
  site: Application;
  /** The commands that wait for it, outermost first. */
  spine: Application[];
  /** By the number of operands that follow the first. */
  ways: Map<number, Course>;
}

export function isCommand(application: Application, ...names: CommandName[]): boolean;
export function isCommand(expression: Expression, ...names: CommandName[]): expression is Application;
export function isCommand(expression: Expression, ...names: CommandName[]): boolean {
  return expression.type === "application" && names.includes(expression.token.command.name);
}

/** The expression and all its operands, outermost first. It does not enter blocks. */
export function expressionsIn(roots: Expression[]): Expression[] {
  const all: Expression[] = [];
  const waiting = roots.toReversed();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    all.push(next);
    if (next.type !== "application") continue;
    for (let i = next.operands.length - 1; i >= 0; i--) waiting.push(next.operands[i]);
  }
  return all;
}
