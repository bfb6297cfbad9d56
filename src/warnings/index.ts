// CY's warnings. They come from the program's syntax and from its analysis, whichever way
// it is compiled afterwards. A false alarm is worse than a missed one, so each check stays quiet in doubt.
import type { CheckOptions } from "../api.js";
import { type Analysed, settle } from "../lower/settle.js";
import { MAX_ERRORS } from "../parse/recover.js";
import { tokenize } from "../parse/tokenize.js";
import type { TokenTree } from "../parse/tokens.js";
import { badTarget, runOnComment } from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { Rejection } from "../source/problem.js";
import { checkComments } from "./comments.js";
import { checkCursor } from "./cursor.js";
import { Findings } from "./findings.js";
import { checkGrouping, checkPairing } from "./grouping.js";
import { analyseIdle } from "./idle.js";
import { KindCheck } from "./kinds.js";
import { checkLiterals } from "./literals.js";
import { Mentions } from "./mentions.js";
import { Names } from "./names.js";
import { doubtfulReadings } from "./readings.js";
import { type Diagnose, rehearsed } from "./rehearsal.js";
import { checkBooleanReturns, checkStatement } from "./returns.js";
import { checkShortCircuits } from "./short-circuit.js";
import { Stores } from "./stores.js";
import { checkStrings } from "./strings.js";
import { Survey } from "./survey.js";
import { Syntax } from "./syntax.js";
import { checkUnusedValues } from "./unused.js";

export interface WarningOptions extends CheckOptions {
  /** It is typed at a prompt, which shows the values of its statements and keeps its names. */
  isEntry?: boolean;
}

function checkSyntax(syntax: Syntax, findings: Findings): void {
  checkComments(syntax, findings);
  for (const statement of syntax.statements.values()) {
    if (statement.isGuessed) findings.close(statement.start);
    if (statement.isBad) findings.muddle(statement.expressions);
    checkGrouping(statement, syntax, findings);
  }
  for (const statement of syntax.statements.values()) {
    checkLiterals(statement, findings);
    checkStrings(statement, syntax, findings);
    checkStatement(statement, syntax, findings);
    checkShortCircuits(statement, syntax, findings);
  }
}

function inspect(analysed: Analysed, { isEntry = false, module = false }: WarningOptions): Diagnostic[] {
  const { parser } = analysed.lowering;
  const findings = new Findings(parser.tree.dialect, isEntry, isEntry || module);
  const doubtful = doubtfulReadings(analysed);
  const syntax = new Syntax(parser, new Set([...doubtful].map(({ at }) => at)));
  checkSyntax(syntax, findings);

  const mentions = new Mentions();
  const running = new Survey(analysed, doubtful, mentions);
  const idle = analyseIdle(analysed, syntax, findings, module);
  const surveys = idle
    ? [running, new Survey(idle, doubtfulReadings(idle), mentions, idle.slips)]
    : [running];
  const kinds = new KindCheck(syntax, findings);
  for (const survey of surveys) kinds.run(survey);
  checkPairing(syntax, findings);
  for (const survey of surveys) {
    const names = new Names(survey, syntax, findings);
    // After these there is no telling which name was meant to be set.
    if (!findings.has(runOnComment, badTarget)) names.checkReads();
    names.checkCalls();
    checkCursor(survey, findings);
    checkBooleanReturns(survey, syntax, findings);
    const stores = new Stores(survey, syntax, findings);
    stores.checkSpelling(kinds.firstNoValue?.[0]);
    stores.checkLost();
  }
  checkUnusedValues(surveys, syntax, findings, kinds.firstNoValue);
  return findings.warnings;
}

/** What is in doubt for a file that was taken for current CY: whether classic CY would complain less. */
function readsBetterAsClassic({ root: { source } }: TokenTree, count: number, diagnose: Diagnose): boolean {
  // Hardly a classic program neither sets a name nor prints.
  if (!/^[ \t]*(?:! +[A-Za-z]|` )/m.test(source.text)) return false;
  const { diagnostics } = diagnose(source);
  return diagnostics.length < count && diagnostics.every(({ severity }) => severity === "warning");
}

function diagnoser(
  lang: TokenTree["dialect"],
  { limits }: Analysed["lowering"],
  options: WarningOptions,
): Diagnose {
  return (source) => {
    const errors: Diagnostic[] = [];
    const tree = tokenize(source, errors, lang);
    return { tree, diagnostics: [...errors, ...inspect(settle(tree, limits), options)] };
  };
}

/** The lexical `errors` of a program and its warnings, with one diagnostic for each cause. */
export function diagnose(analysed: Analysed, errors: Diagnostic[], options: WarningOptions): Diagnostic[] {
  const { lowering } = analysed;
  const { tree } = lowering.parser;
  if (errors.length >= MAX_ERRORS) return errors;
  const found = [...errors, ...inspect(analysed, options)];
  if (found.length === 0) return found;
  try {
    const mayBeClassic = !options.lang && tree.dialect === "cy" && errors.length === 0;
    if (
      mayBeClassic &&
      readsBetterAsClassic(tree, found.length, diagnoser("cy-classic", lowering, options))
    ) {
      return found.map(({ fix, ...warning }) => ({
        ...warning,
        hint: "this reads as classic CY; compile with --lang cy-classic",
      }));
    }
    return rehearsed(tree, found, diagnoser(tree.dialect, lowering, options));
  } catch (error) {
    // Read another way, the program may be nested past the limit.
    if (error instanceof Rejection) return found;
    throw error;
  }
}
