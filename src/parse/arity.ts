// What syntax alone says about the arity of `?`, `~` and eval.
import { integerToken, isSymbol } from "../../runtime/cy/words.js";
import { COMMANDS, type CommandName, type Dialect, resultKinds, SPELLINGS } from "../commands/commands.js";
import { ANY, BLOCK, type Kinds, NONE, NUMBER, STRING } from "../commands/kinds.js";
import type { Application, Expression } from "./ast.js";
import type { Token } from "./tokens.js";

/** What the flow analysis has learned of a site's first operand, in an earlier round. */
export type Verdict =
  { operand: "never a block" | "always a block" | "unknown" } | { operand: "one of"; texts: string[] };

/** By the index of the site's token. */
export type Verdicts = ReadonlyMap<number, Verdict>;

export function evidentKinds(expression: Expression): Kinds {
  switch (expression.type) {
    case "literal":
      return expression.token.kind === "number" ? NUMBER : STRING;
    case "block":
      return BLOCK;
    case "application":
      return resultKinds(expression.token.command);
    case "fault":
      return 0;
    default:
      return ANY;
  }
}

export function isLiteralBranch(token: Token | undefined): boolean {
  return token?.kind === "block" || (token?.kind === "command" && token.command.name === "nothing");
}

/** Whether a token would do nothing at all as a statement of its own. */
export function isInert(token: Token | undefined): boolean {
  return token?.kind === "symbol" ? !token.text.includes(".") : isLiteralBranch(token);
}

/** Whether a token is more likely an operand than the start of the next statement. */
export function looksLikeOperand(token: Token | undefined): boolean {
  if (token?.kind !== "command") return token !== undefined;
  const { name, returns } = token.command;
  return name === "nothing" || (resultKinds(token.command) !== NONE && !returns && name !== "loop");
}

/** The token that an eval makes of `text`, in the place of `at`. Undefined where that is an error. */
export function evaluatedToken(text: string, at: Token, dialect: Dialect): Token | undefined {
  const base = { source: at.source, start: at.start, end: at.end, index: at.index, comments: at.comments };
  const command = SPELLINGS[dialect].get(text);
  if (text[0] === "#" || command?.name === "block" || command?.name === "shortBlock") {
    return { ...base, kind: "command", command: COMMANDS.nothing };
  }
  if (command) return command.name === "blockEnd" ? undefined : { ...base, kind: "command", command };
  if (text[0] === '"' || text[0] === "'") return { ...base, kind: "string", value: text.slice(1) };
  if (isSymbol(text)) return { ...base, kind: "symbol", text };
  const value = text === "" ? 0 : integerToken(text);
  return value === undefined ? undefined : { ...base, kind: "number", value };
}

/** The arity of a token that just computes a value from its operands. */
export function plainArity(token: Token | undefined): number | undefined {
  if (token?.kind !== "command") return token && 0;
  return token.command.effect === "special" ? undefined : token.command.arity;
}

/** Whether the command fails whatever the values of its operands are. */
export function cannotFit({ token: { command }, operands }: Application): boolean {
  const kinds = operands.map(evidentKinds);
  return !command.signatures.some(({ operands }) => kinds.every((each, at) => each & operands[at]));
}

/** Whether only blanks stand before it on its line. */
function startsLine({ source, start }: Token): boolean {
  let at = start - 1;
  while (source.text[at] === " " || source.text[at] === "\t") at--;
  return source.text[at] === "\n";
}

/** The index after the operand that starts at `from`, if each eval in it makes a value. */
function likelyEnd(tokens: Token[], from: number, limit: number): number {
  let at = from;
  for (let owed = 1, brackets = 0; (owed > 0 || brackets > 0) && at < limit; at++) {
    const token = tokens[at];
    const command = token.kind === "command" ? token.command : undefined;
    const isEither = command?.name === "choose" || command?.name === "loop";
    if (brackets === 0)
      owed += (isEither && tokens[at + 1]?.kind === "block" ? 1 : (command?.arity ?? 0)) - 1;
    if (command?.name === "list" || command?.name === "map") brackets++;
    else if (command?.name === "listEnd" || command?.name === "mapEnd") brackets--;
  }
  return at;
}

/** A guess looks this many tokens ahead. */
const LOOKAHEAD = 100;

/**
 * Guesses how many operands an eval of an unknown string takes from the token `from` on: up to two of those that
 * its statement has to spare, once the commands around it have the `owed` ones. `within` is the bracket around them.
 */
export function likelyCount(
  tokens: Token[],
  from: number,
  owed: number,
  within: CommandName | undefined,
): number {
  const limit = Math.min(tokens.length, from + LOOKAHEAD);
  const starts: Token[] = [];
  for (let at = from; at < limit && looksLikeOperand(tokens[at]); at = likelyEnd(tokens, at, limit)) {
    const token = tokens[at];
    if (!within && starts.length >= owed && token.kind === "command" && startsLine(token)) break;
    starts.push(token);
  }
  const spare = starts.length - owed;
  const names = starts.map((token) => (token.kind === "command" ? token.command.name : undefined));
  // In a map the next token may be a key, and a list may be one of names.
  if (within === "map") return spare % 2 === 1 ? 1 : spare === 2 || starts[owed]?.kind === "number" ? 2 : 0;
  if (within === "list" && names.every((name) => name === "eval")) return 0;
  const last = names.at(-1);
  const isStatement = !within && (last === "choose" || last === "call" || last === "swap");
  return spare >= 2 ? 2 : spare === 1 && !isStatement ? 1 : 0;
}
