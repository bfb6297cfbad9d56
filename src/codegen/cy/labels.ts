// A scope that is left early needs a label, unless its exits can be turned into `if`s around the rest.
import type * as js from "estree";
import * as b from "../js/builders.js";
import type { Name } from "../js/names.js";
import { negate } from "./expressions.js";

/** More exits than this would nest too deeply to be easier to read than the label. */
const NESTED_EXITS = 3;

/** What a bare `if` does before it ends in `break label`. */
function beforeBreak(statement: js.Statement, label: Name): js.Statement[] | undefined {
  if (
    statement.type !== "IfStatement" ||
    statement.alternate ||
    statement.consequent.type !== "BlockStatement"
  )
    return undefined;
  const { body } = statement.consequent;
  const last = body.at(-1);
  const isBare =
    last?.type === "BreakStatement" &&
    last.label?.variable === label &&
    !last.remarks &&
    !last.closingRemarks;
  return isBare ? body.slice(0, -1) : undefined;
}

/** `breaks` is the number of `break label` in the statements. */
export function withLabel(label: Name, breaks: number, statements: js.Statement[]): js.Statement[] {
  const exits = [...statements.keys()].filter((index) => beforeBreak(statements[index], label));
  if (exits.length < breaks || breaks > NESTED_EXITS) {
    const [only] = statements;
    const isLoop = statements.length === 1 && /^(For|While)/.test(only.type) && !only.remarks;
    return [b.labelled(label, isLoop ? only : b.block(statements))];
  }
  for (const index of exits.reverse()) {
    const exit = statements[index] as js.IfStatement;
    const [leaving, rest] = [beforeBreak(exit, label) as js.Statement[], statements.splice(index + 1)];
    Object.assign(
      exit,
      leaving.length > 0 ? b.ifElse(exit.test, leaving, rest) : b.ifElse(negate(exit.test), rest),
    );
  }
  return statements;
}
