// What syntax alone says about the arity of `?`, `~` and eval.
import { integerToken, isSymbol } from "../../runtime/cy/words.js";
import { COMMANDS, type Dialect, resultKinds, SPELLINGS } from "../commands/commands.js";
import { ANY, BLOCK, type Kinds, NONE, NUMBER, STRING } from "../commands/kinds.js";
import type { Expression } from "./ast.js";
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

/** Whether a token would do nothing at all as a statement of its own. */
export function isInert(token: Token | undefined): boolean {
  if (token?.kind === "symbol") return !token.text.includes(".");
  return token?.kind === "block" || (token?.kind === "command" && token.command.name === "nothing");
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

/** The arity that the tokens share, if each just computes a value from its operands. */
export function sharedArity(tokens: (Token | undefined)[]): number | undefined {
  const arities = new Set(
    tokens.map((token) => {
      if (token?.kind !== "command") return token && 0;
      return token.command.effect === "special" ? undefined : token.command.arity;
    }),
  );
  return arities.size === 1 ? [...arities][0] : undefined;
}
