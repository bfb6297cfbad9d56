// The statements of a program, those in blocks that never run too, and what surrounds each expression.
import { resultKinds } from "../commands/commands.js";
import { NONE } from "../commands/kinds.js";
import { looksLikeOperand } from "../parse/arity.js";
import { type Application, type Expression, expressionsIn, isCommand, type Unit } from "../parse/ast.js";
import { parseOutline } from "../parse/outline.js";
import type { Parser } from "../parse/parser.js";
import type { BlockToken } from "../parse/tokens.js";
import type { Range } from "../source/file.js";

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
}

export function isReturn(expression: Expression): expression is Application {
  return isCommand(expression, "return", "returnValue", "returnNone", "returnTrue") && !expression.evaluated;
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
      site?.settlement === "guarded" || site?.settlement === "interpreted" || site?.choices?.length === 0,
  );
}

function isStrayCloser(expression: Expression): boolean {
  return expression.type === "fault" && expression.reason === "stray-closer";
}

export class Syntax {
  /** By where they start, block by block. */
  readonly statements = new Map<number, Statement>();
  private readonly parents = new Map<Expression, Application>();
  private readonly byStart = new Map<number, Expression>();
  private readonly outlines: ReturnType<typeof parseOutline>;

  /** The `doubtful` blocks may not be selects, even if they were parsed as such. */
  constructor(parser: Parser, doubtful: Set<Range>) {
    this.outlines = parseOutline(parser.tree, parser);
    for (const [block, { units, reading }] of this.outlines) {
      const isMisread = reading === "pairs" && doubtful.has(block);
      let [isAdrift, hadGuess] = [false, false];
      units.forEach((unit, index) => {
        const { first, parts } = unit;
        const expressions = [...expressionsIn(parts)];
        const goesOn = isAdrift && looksLikeOperand(first) && indentOf(first) === undefined;
        // An eval may have opened the bracket that this closes.
        isAdrift = hasGuess(unit) || goesOn || (hadGuess && expressions.some(isStrayCloser));
        hadGuess ||= isAdrift;
        for (const expression of expressions) this.note(expression);
        const place = { block, isFirst: index === 0, next: units[index + 1] };
        this.statements.set(first.start, {
          start: first.start,
          parts,
          expressions,
          ...place,
          isGuessed: isAdrift || isMisread,
        });
      });
    }
  }

  private note(expression: Expression): void {
    if (expression.type !== "fault") this.byStart.set(expression.token.start, expression);
    if (expression.type !== "application") return;
    for (const operand of expression.operands) this.parents.set(operand, expression);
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

  /** It is written in place as the body of a loop. */
  isLoopBody(block: BlockToken): boolean {
    const owner = this.parentOf(this.at(block));
    return owner !== undefined && isCommand(owner, "loop", "each", "while");
  }
}
