// Reads what was typed: whether it is finished, and its tokens for the interpreter.
import type { Entry } from "../../runtime/cy/session.js";
import type { Value } from "../../runtime/cy/values.js";
import type { Dialect } from "../commands/commands.js";
import { NONE } from "../commands/kinds.js";
import type { Verdict } from "../parse/arity.js";
import { expressionsIn } from "../parse/ast.js";
import { flatten } from "../parse/flatten.js";
import { Parser } from "../parse/parser.js";
import { tokenize } from "../parse/tokenize.js";
import type { Token, TokenTree } from "../parse/tokens.js";
import { withSource } from "../pipeline.js";
import { openBlock, openComment, openString } from "../source/catalogue/cy.js";
import { displayText } from "../source/decode.js";
import { type Diagnostic, hasErrors } from "../source/diagnostic.js";

export interface Submission {
  name: string;
  source: string | Uint8Array;
  /** A `partial` entry may go on in the next line, and a `file` shows no values. */
  kind: "partial" | "final" | "file";
}

export interface EntryReading {
  /** Undefined if it is unfinished, or has an error. */
  entry: Entry | undefined;
  isUnfinished: boolean;
  diagnostics: Diagnostic[];
}

/** Whether more text could mend all of these errors. */
function areAllOpenings(errors: Diagnostic[]): boolean {
  return errors.every(({ code }) => [openBlock, openComment, openString].some((open) => open.code === code));
}

function verdictOn(value: Value, isEval: boolean): Verdict | undefined {
  if (isEval) return typeof value === "string" ? { operand: "one of", texts: [value] } : undefined;
  if (value === undefined) return undefined;
  return { operand: typeof value === "function" ? "always a block" : "never a block" };
}

/** Whether a command still lacks an operand. `peek` settles the arities that depend on a variable. */
function lacksOperand(tree: TokenTree, peek: (symbol: string) => Value): boolean {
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
function showsNoValue(token: Token | undefined): boolean {
  if (token?.kind !== "command" || token.command.name === "nothing") return true;
  const { effect, signatures } = token.command;
  return effect !== "special" && signatures.every(({ result }) => result !== NONE);
}

function toEntry({ root }: TokenTree, showsValues: boolean): Entry {
  const tokens = flatten(root);
  return {
    name: root.source.name,
    text: displayText(root.source.text),
    texts: tokens.map(({ text }) => text),
    extents: tokens.flatMap(({ range }) => [range.start, range.end - range.start]),
    names: Object.fromEntries(tokens.flatMap(({ name }, index) => (name ? [[index, name]] : []))),
    showsNoValue: showsValues ? tokens.map(({ token }) => showsNoValue(token)) : undefined,
  };
}

/** `peek` gives the value that a symbol has before the entry runs. */
export function readEntry(
  { name, source, kind }: Submission,
  dialect: Dialect,
  peek: (symbol: string) => Value,
): EntryReading {
  const { result: entry, diagnostics } = withSource(source, { filename: name }, (file, found) => {
    const tree = tokenize(file, found, dialect);
    if (hasErrors(found)) return undefined;
    return kind === "partial" && lacksOperand(tree, peek) ? undefined : toEntry(tree, kind !== "file");
  });
  return { entry, isUnfinished: !entry && kind === "partial" && areAllOpenings(diagnostics), diagnostics };
}
