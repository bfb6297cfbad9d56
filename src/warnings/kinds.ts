// Operands that are always of the wrong kind, and printf formats that do not fit theirs.
import { parsePrintf } from "../../runtime/cy/printf.js";
import type { CommandName } from "../commands/commands.js";
import { NONE, NUMBER, STRING } from "../commands/kinds.js";
import type { Format, Node } from "../lower/ir/types.js";
import { type Expression, isCommand } from "../parse/ast.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { textOf } from "../source/file.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import { isBranch, lackOf, looksLikeNextStatement } from "./grouping.js";
import { explainMismatch } from "./kind-message.js";
import { lastKey } from "./mentions.js";
import { type Case, findMismatch, type Mismatch } from "./mismatch.js";
import { SELECTED, SURE } from "./reach.js";
import type { Survey } from "./survey.js";
import type { Syntax } from "./syntax.js";
import type { Use } from "./uses.js";

/** The commands that are statements as often as they are operands. */
const RUNNING: CommandName[] = ["call", "choose", "if", "select", "loop", "each", "while", "swap"];

export class KindCheck {
  /** Not yet among the findings: see `checkUnusedValues`. */
  firstNoValue: [statement: number, warning: Diagnostic] | undefined;

  constructor(
    private readonly syntax: Syntax,
    private readonly findings: Findings,
  ) {}

  run(survey: Survey): void {
    for (const use of survey.uses) {
      const { node, statement } = use;
      if (!this.findings.isOpen(statement)) continue;
      if (node.kind === "format") this.checkFormat(node, use, survey);
      const mismatch = findMismatch(node, (operand) => survey.kindsOf(operand));
      if (mismatch) this.judge(mismatch, use, survey);
    }
  }

  private checkFormat({ parts, operands }: Format, use: Use, survey: Survey): void {
    const holes = parts.filter((part) => typeof part !== "string");
    holes.forEach(({ printf, culprit }, index) => {
      if (printf === undefined) return;
      const kinds = survey.kindsOf(operands[index]);
      if (kinds === STRING && (survey.reachOf(use) !== SELECTED || !parsePrintf(printf))) {
        this.findings.add(use.statement, problems.ignoredFormat(culprit, textOf(culprit), printf));
      } else if (kinds & NUMBER && !parsePrintf(printf)) {
        const hint =
          "a format holds at most one of `%d` `%i` `%u` `%x` `%X` `%o` `%c`, and `%%` for a percent sign";
        this.findings.add(
          use.statement,
          problems.badHole(culprit, `${quoted(printf)} is no format for a number`, hint),
        );
      }
    });
  }

  /** Whether data of another sort, which this program never makes, could give the node another kind. */
  private dependsOnData(node: Node, { region }: Use, survey: Survey): boolean {
    if (node.kind === "check" && node.name === "cursor") {
      return !region.loop || survey.kindsOf(region.loop.operands[0]) !== NUMBER;
    }
    const isPlain =
      node.kind === "constant" || (node.kind !== "local" && !(survey.evidentKinds(node) & NONE));
    return !isPlain && !survey.hasOwnKinds(node);
  }

  /** It is most likely a word of another language, and what follows it no branch but its operand. */
  private isUnheardOf({ token }: Expression, { mentions, slips }: Survey): boolean {
    return token.kind === "symbol" && !slips && !token.text.includes(".") && !mentions.writes.has(token.text);
  }

  private judge(mismatch: Mismatch, use: Use, survey: Survey): void {
    const { syntax, findings } = this;
    const { node, statement } = use;
    const { culprit, found, grounds, operand } = mismatch;
    const [user, starter] = [syntax.at(node.at), syntax.at(culprit)];
    const written = starter?.extent.end === culprit.end ? starter : undefined;
    const isTestOrBranch = node.kind === "check" && (node.name === "asBoolean" || node.name === "asBlock");
    const isOfPair = isTestOrBranch && written && !syntax.parentOf(written);
    const owner = user?.type === "application" && !isOfPair ? user : undefined;
    const isEvident = findMismatch(node, (each) => survey.evidentKinds(each)) !== undefined;
    const key = (found !== NONE && lastKey(node)) || lastKey(operand);
    const problem: Case = {
      ...mismatch,
      node,
      owner,
      written,
      isEvident,
      key,
      isKeyAName: key !== undefined && (key === "_" || syntax.names.has(key)),
      container: node.kind === "operation" ? textOf(node.culprits[0]) : "",
      sourceOf: (expression) => syntax.sourceOf(expression),
    };

    if (owner && written && isCommand(written, ...RUNNING) && syntax.parentOf(written) === owner) {
      const isSwallowed = found === NONE && looksLikeNextStatement(culprit, owner);
      if (isSwallowed || isBranch(owner, written)) {
        findings.addLast(statement, lackOf(owner, written, findings));
        return;
      }
    }
    if (owner && isBranch(owner, written ?? owner.operands[0]) && this.isUnheardOf(owner.operands[0], survey))
      return;
    if (found === NONE && !isEvident) this.judgeNoValue(problem, use, survey);
    else if (
      isEvident ||
      survey.reachOf(use) !== SELECTED ||
      !grounds.some((ground) => this.dependsOnData(ground, use, survey))
    ) {
      // One name of the wrong kind is one mistake, however often it is used so.
      const cause = `${use.routine.at.start} ${lastKey(operand) ?? culprit.start} ${found} ${mismatch.wanted}`;
      if (findings.isNew(cause)) findings.add(statement, explainMismatch(problem, findings));
      findings.close(statement);
      // Conditions and branches have swapped places from here on.
      if (isOfPair) for (const pair of syntax.followersOf(statement)) findings.close(pair);
    }
  }

  private judgeNoValue(problem: Case, use: Use, survey: Survey): void {
    const { tested, keys, names } = survey.mentions;
    const key = lastKey(problem.operand);
    if (this.firstNoValue || survey.slips || (key !== undefined && tested.has(key))) return;
    const reach = survey.reachOf(use);
    const isUnheardOf = key !== undefined && !keys.has(key) && !names.has(key);
    const near = isUnheardOf ? this.findings.speller.nearest(key, keys) : undefined;
    const givesNone = problem.written !== undefined && isCommand(problem.written, ...RUNNING);
    const store = this.syntax.parentOf(problem.owner);
    const isUpdate =
      !!store && isCommand(store, "declare") && textOf(store.operands[0].extent) === textOf(problem.culprit);
    if (reach === SURE || ((near || givesNone || isUpdate) && reach !== SELECTED)) {
      this.firstNoValue = [use.statement, explainMismatch({ ...problem, near, isUpdate }, this.findings)];
    }
  }
}
