// The statements of a program, those in blocks that never run too, and what surrounds each expression.
import { resultKinds } from "../commands/commands.js";
import { BLOCK, BOOLEAN, NONE } from "../commands/kinds.js";
import { evidentKinds, looksLikeOperand } from "../parse/arity.js";
import { type Application, type Expression, expressionsIn, isCommand, type Unit } from "../parse/ast.js";
import { parseOutline } from "../parse/outline.js";
import type { Parser } from "../parse/parser.js";
import type { BlockToken, Token } from "../parse/tokens.js";
import { type Range, textOf } from "../source/file.js";

/** A statement, or a pair of a select. */
export interface Statement {
  start: number;
  parts: Expression[];
  /** All that is in it, in source order, outside its blocks. */
  expressions: Expression[];
  block: BlockToken;
  isFirst: boolean;
  next: Unit | undefined;
  /** Its arities are a guess, or it may be the tail of a statement whose arities are. */
  isGuessed: boolean;
  /** It has a token with an error, or may be the tail of a statement that has. */
  isBad: boolean;
}

export function isReturn(expression: Expression): expression is Application {
  return expression.type === "application" && !!expression.token.command.returns && !expression.evaluated;
}

/** A command that is there only for its effect, such as `=` or `;`. */
export function givesNothing(expression: Expression): boolean {
  if (expression.type !== "application") return false;
  return resultKinds(expression.token.command) === NONE && expression.operands.length > 0;
}

/** The number of blanks before it, if nothing else is on its line. */
export function indentOf({ source, start }: Range): number | undefined {
  let at = start;
  while (source.text[at - 1] === " " || source.text[at - 1] === "\t") at--;
  return at === 0 || source.text[at - 1] === "\n" ? start - at : undefined;
}

function hasGuess({ sites }: Unit): boolean {
  return sites.some(
    ({ site }) =>
      site?.settlement === "forked" ||
      site?.settlement === "guarded" ||
      site?.settlement === "interpreted" ||
      site?.choices?.length === 0,
  );
}

function isStrayCloser(expression: Expression): boolean {
  return expression.type === "fault" && expression.reason === "stray-closer";
}

export class Syntax {
  /** By where they start, block by block. */
  readonly statements = new Map<number, Statement>();
  /** The symbols that stand for themselves, as the target of `=` or as a key, and the short strings. */
  readonly names = new Set<string>();
  readonly strings = new Set<string>();
  private readonly values = new Map<string, Expression[]>();
  private readonly parents = new Map<Expression, Application>();
  private readonly byStart = new Map<number, Expression>();
  /** The select that each branch of a pair is in. */
  private readonly selects = new Map<Token, BlockToken>();
  private readonly outlines: ReturnType<typeof parseOutline>;

  /** The `doubtful` blocks may not be selects, even if they were parsed as such. */
  constructor(parser: Parser, doubtful: Set<Range>) {
    this.outlines = parseOutline(parser.tree, parser);
    for (const [block, { units, reading }] of this.outlines) {
      const isMisread = reading === "pairs" && doubtful.has(block);
      let [isAdrift, hadGuess, isBad] = [false, false, false];
      units.forEach((unit, index) => {
        const { first, parts } = unit;
        const expressions = expressionsIn(parts);
        const goesOn = isAdrift && looksLikeOperand(first) && indentOf(first) === undefined;
        // An eval may have opened the bracket that this closes.
        isAdrift = hasGuess(unit) || goesOn || (hadGuess && expressions.some(isStrayCloser));
        hadGuess ||= isAdrift;
        isBad &&= first.kind !== "command" || looksLikeOperand(first) || expressions.some(isStrayCloser);
        isBad = (isBad && indentOf(first) === undefined) || unit.tokens.some((token) => token.isBad);
        for (const expression of expressions) this.note(expression);
        if (parts[1]) this.selects.set(parts[1].token, block);
        this.statements.set(first.start, {
          start: first.start,
          parts,
          expressions,
          block,
          isFirst: index === 0,
          next: units[index + 1],
          isGuessed: isAdrift || isMisread || isBad,
          isBad,
        });
      });
    }
  }

  private note(expression: Expression): void {
    if (expression.type !== "fault") this.byStart.set(expression.token.start, expression);
    const { type, token } = expression;
    if (type === "name") this.names.add(token.text);
    else if (token.kind === "string" && token.value.length < 100) this.strings.add(token.value);
    if (expression.type !== "application") return;
    for (const operand of expression.operands) this.parents.set(operand, expression);
    const [target, value] = isCommand(expression, "declare") ? expression.operands : [];
    if (target?.type !== "name") return;
    if (!this.values.get(target.token.text)?.push(value)) this.values.set(target.token.text, [value]);
  }

  /** For a name that is set in one place, and elsewhere at most added to, the value there; else the expression itself. */
  sourceOf(expression: Expression): Expression {
    const values = expression.type === "path" ? this.values.get(expression.token.text) : undefined;
    const isAddedTo = (value: Expression): boolean =>
      isCommand(value, "plus") &&
      value.operands.some(({ token }) => textOf(token) === textOf(expression.token));
    return values && values.length < 20 && values.slice(1).every(isAddedTo) ? values[0] : expression;
  }

  unitsOf(block: BlockToken): Unit[] {
    return this.outlines.get(block)?.units ?? [];
  }

  /** Where the statements or pairs start that follow the one at `start` in its block. */
  *followersOf(start: number): Generator<number> {
    for (
      let next = this.statements.get(start)?.next;
      next;
      next = this.statements.get(next.first.start)?.next
    ) {
      yield next.first.start;
    }
  }

  parentOf(expression: Expression | undefined): Application | undefined {
    return expression && this.parents.get(expression);
  }

  /** The expression that starts where `range` does. */
  at(range: Range): Expression | undefined {
    return range.end > range.start ? this.byStart.get(range.start) : undefined;
  }

  /** The `?` that has it in place as a branch, of its own or of a pair. */
  choiceOf(block: BlockToken): Application | undefined {
    const owner = this.parentOf(this.at(block));
    if (owner)
      return isCommand(owner, "choose", "if") && owner.operands[0].token !== block ? owner : undefined;
    const select = this.selects.get(block);
    const choice = select && this.parentOf(this.at(select));
    return choice && isCommand(choice, "choose", "select") ? choice : undefined;
  }

  /** It is read as statements, but may be meant as the pairs of a select. */
  mayBeSelect(block: BlockToken): boolean {
    const units = this.unitsOf(block);
    if (block.index < 0 || units.length % 2 === 1 || this.isLoopBody(block) || this.choiceOf(block))
      return false;
    return units.every(
      ({ parts: [head] }, at) =>
        evidentKinds(head) & (at % 2 === 0 ? BOOLEAN : BLOCK) || isCommand(head, "nothing"),
    );
  }

  /** It is written in place as the body of a loop. */
  isLoopBody(block: BlockToken): boolean {
    const owner = this.parentOf(this.at(block));
    return owner !== undefined && isCommand(owner, "loop", "each", "while");
  }
}
