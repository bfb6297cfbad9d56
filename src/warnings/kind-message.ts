// Words a wrong kind.
import { describeKinds, MAP, NONE, STREAM } from "../commands/kinds.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { textOf } from "../source/file.js";
import { withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import { type Advice, adviceFor } from "./kind-advice.js";
import { type Case, isKey } from "./mismatch.js";

function need(problem: Case, findings: Findings): string {
  const { node, owner, wanted, found } = problem;
  if (isKey(problem)) return "a key of a map must be a string";
  if (node.kind === "check" && node.name === "asTarget") return "only a key of a map can be assigned";
  if (node.kind === "check" && node.name === "asText") return "a hole needs a number or a string";
  if (node.kind === "operation" && node.name === "step") {
    return wanted & MAP ? "a step needs a list or a map" : "an index of a list must be a number";
  }
  if (found === STREAM && node.kind === "operation" && node.name === "show")
    return "`;;` cannot show a stream";
  const who = owner ? quoted(owner.token.command.spelling[findings.dialect]) : "a select";
  return `${who} needs ${describeKinds(wanted)} here`;
}

export function explainMismatch(problem: Case, findings: Findings): Diagnostic {
  const { culprit, found, isEvident, written } = problem;
  const verb = written?.type === "application" && written.operands.length > 0 ? "gives" : "is";
  const always =
    isEvident || problem.operand.kind === "constant" ? verb : verb === "is" ? "is always" : "always gives";
  const kinds =
    found !== NONE && found & NONE ? `${describeKinds(found & ~NONE)} or NOVALUE` : describeKinds(found);
  const fact = `${quoted(textOf(culprit))} ${always} ${kinds}`;
  const [hint, title, ...edits] = [adviceFor(problem, findings)].flat() as Exclude<Advice, string>;
  const warning = problems.wrongKind(culprit, need(problem, findings), fact, hint);
  return title ? withFix(warning, title, edits) : warning;
}
