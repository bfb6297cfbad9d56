// Reads what was typed: whether it is finished, and its tokens for the interpreter.
import type { Entry, Session } from "../../runtime/cy/session.js";
import type { Value } from "../../runtime/cy/values.js";
import { printable } from "../../runtime/shared/frame.js";
import type { Dialect } from "../commands/commands.js";
import { NONE } from "../commands/kinds.js";
import type { Verdict } from "../parse/arity.js";
import { type Application, expressionsIn } from "../parse/ast.js";
import { flatten, tokenColumns } from "../parse/flatten.js";
import { Parser } from "../parse/parser.js";
import { tokenize } from "../parse/tokenize.js";
import type { Token, TokenTree } from "../parse/tokens.js";
import { withSource } from "../pipeline.js";
import { openBlock, openComment, openString } from "../source/catalogue/cy.js";
import { wrongKind } from "../source/catalogue/cy-warnings.js";
import { displayText } from "../source/decode.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { SourceFile } from "../source/file.js";
import { quoted } from "../source/problem.js";
import { isForeignLine } from "../warnings/habits/index.js";
import { EntryCheck } from "./entry-check.js";

export interface Submission {
  name: string;
  source: string | Uint8Array;
  /** A `partial` entry may go on in the next line, and a `file` shows no values. */
  kind: "partial" | "final" | "file";
}

export interface EntryReading {
  /** Undefined if it is unfinished, or cannot be meant. */
  run: (() => undefined) | undefined;
  isUnfinished: boolean;
  /** What it lacks, unless that is plain to see. */
  awaited?: string;
  diagnostics: Diagnostic[];
}

function unfinished(awaited: string | undefined): EntryReading {
  return { run: undefined, isUnfinished: true, awaited, diagnostics: [] };
}

function refused(diagnostics: Diagnostic[]): EntryReading {
  return { run: undefined, isUnfinished: false, diagnostics };
}

/** More text could mend these. */
const OPENINGS = [openBlock.code, openComment.code, openString.code];

const ENDINGS: Record<string, string | undefined> = {
  comment: "the comment goes on until a second `#`",
  string: "the string goes on until its closing quote",
};

function verdictOn(value: Value, isEval: boolean): Verdict | undefined {
  if (isEval) return typeof value === "string" ? { operand: "one of", texts: [value] } : undefined;
  if (value === undefined) return undefined;
  return { operand: typeof value === "function" ? "always a block" : "never a block" };
}

function describeLack({ token, operands }: Application, dialect: Dialect): string {
  const { name, spelling, usage } = token.command;
  const command = quoted(spelling[dialect]);
  if (name === "list" || name === "map")
    return `the ${name} goes on until ${name === "list" ? "`)`" : "`]`"}`;
  const isSecond =
    (name === "choose" || name === "if") && operands[1]?.type !== "fault" && operands.length === 3;
  if (isSecond) return `${command} awaits its second branch; \`.\` is an empty one`;
  return `${command} awaits an operand: ${quoted(`${spelling[dialect]} ${usage.split(" | ")[0]}`)}`;
}

/** What the last command still lacks, if anything. `peek` settles the arities that depend on a variable. */
function lackIn(tree: TokenTree, peek: (symbol: string) => Value): string | undefined {
  const verdicts = new Map<number, Verdict>();
  tree.root.tokens.forEach((token, at, tokens) => {
    const operand = tokens[at + 1];
    if (token.kind !== "command" || operand?.kind !== "symbol") return;
    const verdict = verdictOn(peek(operand.text), token.command.name === "eval");
    if (verdict) verdicts.set(token.index, verdict);
  });
  const last = new Parser(tree, verdicts).unitsOf(tree.root, "statements").at(-1);
  const expressions = expressionsIn(last?.parts ?? []);
  const faults = expressions.filter((expression) => expression.type === "fault");
  if (faults.some(({ reason }) => reason !== "missing-operand" && reason !== "never-closed"))
    return undefined;
  const owner = expressions.find((each) => each.type === "application" && each.operands.includes(faults[0]));
  return owner?.type === "application" ? describeLack(owner, tree.dialect) : undefined;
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
    ...tokenColumns(tokens),
    names: Object.fromEntries(tokens.flatMap(({ name }, index) => (name ? [[index, name]] : []))),
    showsNoValue: showsValues ? tokens.map(({ token }) => showsNoValue(token)) : undefined,
  };
}

export class EntryReader {
  private readonly check: EntryCheck;

  constructor(
    private readonly dialect: Dialect,
    private readonly session: Session,
  ) {
    this.check = new EntryCheck(dialect, session);
  }

  read({ name, source, kind }: Submission): EntryReading {
    const { result, diagnostics } = withSource(source, { filename: name }, (file) =>
      this.readFile(file, kind),
    );
    return result ?? refused(diagnostics);
  }

  private readFile(file: SourceFile, kind: Submission["kind"]): EntryReading {
    const errors: Diagnostic[] = [];
    const tree = tokenize(file, errors, this.dialect);
    const last = tree.lexemes.at(-1);
    const isPartial = kind === "partial";
    // What is in an open string or comment is no error yet.
    const openAt = last && !last.closed ? last.start : Infinity;
    const isOpening = ({ code, span }: Diagnostic): boolean =>
      OPENINGS.includes(code) || file.offset(span.start) > openAt;
    if (isPartial && errors.length > 0 && errors.every(isOpening))
      return unfinished(last?.closed ? undefined : ENDINGS[last?.kind ?? "word"]);
    const lack = isPartial && errors.length === 0 && lackIn(tree, (symbol) => this.session.peek(symbol));
    // `1 + 2` lacks an operand too, but nobody is about to type it.
    if (lack && last && !isForeignLine(tree, file.position(last.start).line)) return unfinished(lack);
    const diagnostics = this.check.check(file);
    if (lack || errors.length > 0) return refused(diagnostics.length > 0 ? diagnostics : errors);
    const run = (): undefined => {
      this.session.evaluate(toEntry(tree, kind !== "file"));
      this.check.learn(tree);
    };
    return { run, isUnfinished: false, diagnostics };
  }
}

/** A warning as a hint under the report of the failure that it foretold. */
export function briefly({ code, message, hint }: Diagnostic): string {
  const isKnown = code === wrongKind.code && !hint?.startsWith("write");
  return `  hint: ${printable([!isKnown && message, hint].filter(Boolean).join("; "))}\n`;
}
