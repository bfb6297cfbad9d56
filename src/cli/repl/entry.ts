// Reads what was typed: whether it is finished, and its tokens for the interpreter.
import type { Entry } from "../../../runtime/session.js";
import type { Value } from "../../../runtime/values.js";
import { NONE } from "../../commands/kinds.js";
import type { Verdict } from "../../parse/arity.js";
import { expressionsIn } from "../../parse/ast.js";
import { Parser } from "../../parse/parser.js";
import type { BlockToken, Token, TokenTree } from "../../parse/tokens.js";
import { openBlock, openComment, openString } from "../../source/catalogue/cy.js";
import { displayText } from "../../source/decode.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { type Range, textOf } from "../../source/file.js";

/** Whether more text could mend all of these errors. */
export function areAllOpenings(errors: Diagnostic[]): boolean {
  return errors.every(({ code }) => [openBlock, openComment, openString].some((open) => open.code === code));
}

function verdictOn(value: Value, isEval: boolean): Verdict | undefined {
  if (isEval) return typeof value === "string" ? { operand: "one of", texts: [value] } : undefined;
  if (value === undefined) return undefined;
  return { operand: typeof value === "function" ? "always a block" : "never a block" };
}

/** Whether a command still lacks an operand. `peek` settles the arities that depend on a variable. */
export function lacksOperand(tree: TokenTree, peek: (symbol: string) => Value): boolean {
  const verdicts = new Map<number, Verdict>();
  tree.root.tokens.forEach((token, at, tokens) => {
    const operand = tokens[at + 1];
    if (token.kind !== "command" || operand?.kind !== "symbol") return;
    const verdict = verdictOn(peek(operand.text), token.command.name === "eval");
    if (verdict) verdicts.set(token.index, verdict);
  });
  const last = new Parser(tree, verdicts).unitsOf(tree.root, "statements").at(-1);
  const faults = [...expressionsIn(last?.parts ?? [])].filter((expression) => expression.type === "fault");
  return (
    faults.length > 0 && faults.every(({ reason }) => ["missing-operand", "never-closed"].includes(reason))
  );
}

/** NOVALUE is news from a name or a pop, but not from a statement that is run for its effect. */
function showsNoValue(token: Token): boolean {
  if (token.kind !== "command" || token.command.name === "nothing") return true;
  const { effect, signatures } = token.command;
  return effect !== "special" && signatures.every(({ result }) => result !== NONE);
}

export function toEntry({ root }: TokenTree, showsValues: boolean): Entry {
  const { name, text } = root.source;
  const shows: boolean[] = [];
  const entry: Entry = {
    name,
    text: displayText(text),
    texts: [],
    extents: [],
    names: {},
    showsNoValue: showsValues ? shows : undefined,
  };
  const add = (word: string, { start, end }: Range, isShown: boolean): void => {
    entry.texts.push(word);
    entry.extents.push(start, end - start);
    shows.push(isShown);
  };
  const addBlock = ({ tokens, close }: BlockToken): void => {
    tokens.forEach((token, at) => {
      add(token.kind === "string" ? `"${token.value}` : textOf(token), token, showsNoValue(token));
      if (token.kind !== "block") return;
      const [declaration, target] = [tokens[at - 2], tokens[at - 1]];
      const isDeclared = declaration?.kind === "command" && declaration.command.name === "declare";
      if (isDeclared && target.kind === "symbol") entry.names[token.index] = target.text;
      addBlock(token);
    });
    add("}", close, false);
  };
  addBlock(root);
  return entry;
}
