// Values that nothing uses. Most are meant as the result of their block, as they would be in other languages.
import type { CommandName } from "../commands/commands.js";
import { BLOCK, type Kinds, NONE, NUMBER } from "../commands/kinds.js";
import { type Application, type Expression, isCommand } from "../parse/ast.js";
import type { BlockToken } from "../parse/tokens.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic, Edit } from "../source/diagnostic.js";
import { lineOf, textOf } from "../source/file.js";
import { after, before, withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import { type Findings, MAX_WARNINGS } from "./findings.js";
import { ADVICE } from "./habits/words.js";
import { branchesOf, finalReturn, onlyComputes } from "./returns.js";
import type { Survey } from "./survey.js";
import { indentOf, isReturn, type Statement, type Syntax } from "./syntax.js";

const ARITHMETIC: CommandName[] = ["plus", "minus", "mul", "div", "mod"];

/** These take NOVALUE as an answer like any other. */
const TESTS: CommandName[] = ["orElse", "isNoValue", "nonEmpty", "returnValue", "returnNone", "returnTrue"];

class UnusedValues {
  /** The blocks that give nothing to a caller that uses what they give. */
  private readonly awaited = new Set<number>();
  /** The calls that always give a value. */
  private readonly giving = new Set<number>();
  private readonly answers = new Map<BlockToken | Application, boolean>();
  private readonly reported = new Set<Expression>();
  /** What each statement gives, by where it starts. */
  private readonly kinds = new Map<number, Kinds>();

  constructor(
    surveys: Survey[],
    private readonly syntax: Syntax,
    private readonly findings: Findings,
  ) {
    for (const survey of surveys) {
      for (const { node, statement, routine } of survey.uses) {
        if (node.kind !== "call" && node.at.start !== statement) continue;
        const kinds = survey.flow.values.get(node)?.kinds ?? 0;
        if (node.at.start === statement) this.kinds.set(statement, kinds);
        const [callee, other] = survey.calleesOf(node);
        if (!callee || other) continue;
        // A block that calls itself gives NOVALUE for that very reason.
        if (kinds & ~NONE && (callee === routine || !(kinds & NONE))) this.giving.add(node.at.start);
        const user = kinds === NONE ? syntax.parentOf(syntax.at(node.at)) : undefined;
        if (user && !isCommand(user, ...TESTS, "return", "list")) this.awaited.add(callee.at.start);
      }
    }
  }

  /** Asking again for each statement of a long select would take quadratic time. */
  private once(subject: BlockToken | Application, ask: () => boolean): boolean {
    if (!this.answers.has(subject)) this.answers.set(subject, ask());
    return this.answers.get(subject) as boolean;
  }

  private kindsOf({ token }: Expression): Kinds {
    return this.kinds.get(token.start) ?? 0;
  }

  *find(): Generator<[statement: number, warning: Diagnostic]> {
    let previous: Statement | undefined;
    for (const statement of this.syntax.statements.values()) {
      const before = statement.isFirst ? undefined : previous;
      previous = statement;
      const isClear =
        this.findings.isOpen(statement.start) && (!before || this.findings.isOpen(before.start));
      const warning =
        isClear &&
        this.isDropped(statement) &&
        !this.once(statement.block, () => this.syntax.mayBeSelect(statement.block)) &&
        this.explain(statement, before);
      if (warning) yield [statement.start, warning];
    }
  }

  private isDropped({ parts, block, isFirst, next, expressions }: Statement): boolean {
    const [head] = parts;
    if (parts.length > 1 || block.short || this.reported.has(head) || isCommand(head, "nothing"))
      return false;
    if (this.findings.showsValues && block.index < 0) return false;
    if (head.type === "block") return !isFirst && indentOf(head.token) === undefined;
    if (isCommand(head, "call")) return !next && this.isResult(head, block);
    // Of a list or a map, `-` removes.
    if (isCommand(head, "minus")) return this.kindsOf(head) === NUMBER;
    return expressions.every(onlyComputes) || isCommand(head, ...ARITHMETIC, "format");
  }

  /** A call may be there for its effect, so it takes a sign that its value is wanted. */
  private isResult(call: Expression, block: BlockToken): boolean {
    if (!this.giving.has(call.token.start)) return false;
    const choice = this.syntax.choiceOf(block);
    if (!choice) return this.awaited.has(block.start);
    const user = this.syntax.parentOf(choice);
    const givesValue = (branch: BlockToken): boolean => {
      const value = finalReturn(branch, this.syntax)?.value;
      return value !== undefined && !isCommand(value, "nothing");
    };
    return (
      user !== undefined &&
      !isCommand(user, ...TESTS) &&
      this.once(choice, () => branchesOf(choice, this.syntax).some(givesValue))
    );
  }

  /** Whether what the block returns goes anywhere, or would with a return around its choice. */
  private givesResult(block: BlockToken): boolean {
    if (block.index < 0 || this.syntax.isLoopBody(block)) return false;
    const choice = this.syntax.choiceOf(block);
    if (!choice || this.syntax.parentOf(choice)) return true;
    const statement = this.syntax.statements.get(choice.token.start);
    return statement !== undefined && !statement.next && this.givesResult(statement.block);
  }

  private returning(statements: Statement[], at: Expression): Diagnostic {
    const [short, give] = [this.findings.spell("shortBlock"), this.findings.spell("return")];
    const isShort = ({ isFirst, block }: Statement): boolean =>
      isFirst && short !== "" && !!this.syntax.choiceOf(block);
    const edits = statements.map(
      (each): Edit => (isShort(each) ? after(each.block, ":") : before(each.parts[0].extent, `${give} `)),
    );
    for (const { parts } of statements) this.reported.add(parts[0]);
    const hint = statements.every(isShort)
      ? `a branch gives its value if it starts with ${quoted(short)}: write ${quoted(`${short} ${textOf(at.extent)} }`)}`
      : `a block gives a value only by a return: write ${quoted(`${give} ${textOf(at.extent)}`)}`;
    return withFix(problems.unusedValue(at.extent, hint), "Return the value", edits);
  }

  private explain(statement: Statement, previous: Statement | undefined): Diagnostic {
    const { findings, syntax } = this;
    const { parts, block, next } = statement;
    const [head] = parts;
    const text = textOf(head.extent);
    if (head.type === "block") return problems.unusedValue(head.token, this.surplus(previous as Statement));
    if (head.type === "path" && this.kindsOf(head) === BLOCK) {
      const call = `${findings.spell("call")} ${text} ${findings.spell("emptyMap") || "[ ]"}`;
      return problems.unusedValue(head.extent, `a block runs only when it is called: ${quoted(call)}`);
    }
    const isBeside =
      previous && lineOf(previous.expressions.at(-1)?.token ?? head.token) === lineOf(head.token);
    const isSurplus = isBeside && head.type !== "application";
    if (!next && this.givesResult(block) && !(isSurplus && isReturn(previous.parts[0]))) {
      const choice = syntax.choiceOf(block);
      const lasts = (choice ? branchesOf(choice, syntax) : [block]).flatMap(
        (branch) => syntax.statements.get(syntax.unitsOf(branch).at(-1)?.first.start ?? -1) ?? [],
      );
      return this.returning(
        lasts.filter((last) => this.isDropped(last)),
        head,
      );
    }
    if (isSurplus) return problems.unusedValue(head.extent, this.surplus(previous));
    const [first] = head.type === "application" ? head.operands : [];
    const isUpdate = isCommand(head, ...ARITHMETIC) && first.type === "path";
    const keep = quoted(`${findings.spell("declare")} ${isUpdate ? textOf(first.extent) : "NAME"} ${text}`);
    const show = quoted(
      `${findings.spell(head.token.kind === "string" ? "print" : "show") || findings.spell("showClassic")} ${text}`,
    );
    const hint = isUpdate
      ? `it changes no name; to keep it, write ${keep}`
      : `to print it, write ${show}; to keep it, ${keep}`;
    return problems.unusedValue(head.extent, hint);
  }

  /** For what follows a statement that is already whole. */
  private surplus({ parts: [head] }: Statement): string {
    let last: Application | undefined;
    for (
      let part: Expression | undefined = head;
      part?.type === "application" && part.operands.length > 0;
      part = part.operands.at(-1)
    ) {
      if (isCommand(part, "list", "map")) break;
      last = part;
    }
    if (!last) return "remove it, or put a command before it";
    const command = last.token.command.spelling[this.findings.dialect];
    const operands = last.operands.map(({ extent }) => textOf(extent)).join(" ");
    const whole = `${quoted(textOf(last.extent))} is whole without it`;
    if (isCommand(last, ...ARITHMETIC, "and", "or")) {
      return `${whole}; for three operands, write the command twice: ${quoted(`${command} ${command} ${operands} ...`)}`;
    }
    if (isCommand(last, "declare"))
      return `${whole}; several values make a list, \`( ... )\`, and several words a string, \`"..."\``;
    if (isCommand(last, "pushTail", "pushHead")) return `${whole}; add one value at a time`;
    if (isCommand(last, "choose")) return `\`?\` takes two branches; for more, ${ADVICE.get("switch")}`;
    if (isCommand(last, "split")) return `${whole}; it splits at white space, and takes no other separator`;
    if (isCommand(last, "format"))
      return `${whole}; a format takes its values from names in its holes, \`\\(NAME)\``;
    const usage = last.token.command.usage.split(" | ")[0];
    return `${whole}, since it is written ${quoted(`${command} ${usage}`)}`;
  }
}

/**
 * This comes last, since most other mistakes leave a value over on their line. `noValue` is a use of NOVALUE
 * that is sure to fail; any other mistake can cause that, so it is reported only where there is none.
 */
export function checkUnusedValues(
  surveys: Survey[],
  syntax: Syntax,
  findings: Findings,
  noValue: [statement: number, warning: Diagnostic] | undefined,
): void {
  const lines = new Set(findings.warnings.map(({ span }) => span.start.line));
  const found: [number, Diagnostic][] = [];
  for (const [statement, warning] of new UnusedValues(surveys, syntax, findings).find()) {
    const { line } = warning.span.start;
    if ((warning.fix || !lines.has(line)) && found.push([statement, warning]) > MAX_WARNINGS) break;
    lines.add(line);
  }
  const cause = found[0]?.[1];
  if (noValue && findings.warnings.length === 0 && (!cause || cause.fix)) {
    const words = cause && {
      hint: cause.hint,
      fix: cause.fix,
      related: [{ message: cause.message, span: cause.span }],
    };
    found[0] = [noValue[0], { ...noValue[1], ...words }];
  }
  for (const [statement, warning] of found) findings.add(statement, warning);
}
