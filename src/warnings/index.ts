// CY's warnings. They come from the program's syntax and from its analysis, whichever way
// it is compiled afterwards. A false alarm is worse than a missed one, so each check stays quiet in doubt.
import type { CheckOptions } from "../api.js";
import { type Analysed, settle } from "../lower/settle.js";
import { tokenize } from "../parse/tokenize.js";
import { badTarget, runOnComment } from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { SourceFile } from "../source/file.js";
import { Rejection } from "../source/problem.js";
import { checkComments } from "./comments.js";
import { checkCursor } from "./cursor.js";
import { Findings } from "./findings.js";
import { checkGrouping, checkPairing } from "./grouping.js";
import { KindCheck } from "./kinds.js";
import { checkLiterals } from "./literals.js";
import { Names } from "./names.js";
import { doubtfulReadings } from "./readings.js";
import { checkBooleanReturns, checkStatement } from "./returns.js";
import { checkShortCircuits } from "./short-circuit.js";
import { Survey } from "./survey.js";
import { Syntax } from "./syntax.js";

function checkSyntax(syntax: Syntax, findings: Findings): void {
  checkComments(syntax, findings);
  for (const statement of syntax.statements.values()) {
    if (statement.isGuessed) findings.close(statement.start);
    checkGrouping(statement, syntax, findings);
  }
  for (const statement of syntax.statements.values()) {
    checkLiterals(statement, findings);
    checkStatement(statement, syntax, findings);
    checkShortCircuits(statement, syntax, findings);
  }
}

function inspect(analysed: Analysed): Diagnostic[] {
  const { parser } = analysed.lowering;
  const findings = new Findings(parser.tree.dialect);
  const doubtful = doubtfulReadings(analysed);
  const syntax = new Syntax(parser, new Set([...doubtful].map(({ at }) => at)));
  checkSyntax(syntax, findings);

  const survey = new Survey(analysed, doubtful);
  const names = new Names(survey, findings);
  const kinds = new KindCheck(survey, syntax, findings);
  kinds.run(survey);
  checkPairing(syntax, findings);
  // After these there is no telling which name was meant to be set.
  if (!findings.has(runOnComment, badTarget)) names.checkReads();
  names.checkCalls();
  checkCursor(survey, findings);
  checkBooleanReturns(survey, syntax, findings);

  if (kinds.firstNoValue && findings.warnings.length === 0) findings.add(...kinds.firstNoValue);
  return findings.warnings;
}

/** What the file draws as classic CY, or undefined if it cannot be read so. */
function asClassic(source: SourceFile): Diagnostic[] | undefined {
  const errors: Diagnostic[] = [];
  try {
    const tree = tokenize(source, errors, "cy-classic");
    return errors.length > 0 ? undefined : inspect(settle(tree));
  } catch (error) {
    if (error instanceof Rejection) return undefined;
    throw error;
  }
}

/** For a file that was taken for current CY: points to the flag wherever classic CY would not complain. */
function suggestClassic(source: SourceFile, warnings: Diagnostic[]): void {
  const classic = warnings.length > 0 ? asClassic(source) : undefined;
  if (!classic) return;
  const identify = ({ code, span: { start } }: Diagnostic): string => `${code} ${start.line}:${start.column}`;
  const shared = new Set(classic.map(identify));
  for (const warning of warnings) {
    if (shared.has(identify(warning))) continue;
    warning.hint = `${warning.hint} (if this is classic CY, compile with --lang cy-classic)`;
  }
}

export function findWarnings(analysed: Analysed, { lang }: CheckOptions): Diagnostic[] {
  const { root, dialect } = analysed.lowering.parser.tree;
  const warnings = inspect(analysed);
  if (!lang && dialect === "cy") suggestClassic(root.source, warnings);
  return warnings;
}
