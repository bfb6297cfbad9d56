// Gives each statement of the source a place at which a debugger can stop.
import type * as js from "estree";
import { lineOf, type Range } from "../../source/file.js";
import * as b from "../js/builders.js";
import type { Writer } from "./writer.js";

/** For the debug adapter: the variable of each function that holds its namespace, as of its latest statement. */
export const HERE = "$here";

/** Whether a breakpoint on `statement` is hit once each time that it runs, and is shown on the line of `at`. */
function stopsOnce(statement: js.Statement, at: Range): boolean {
  if (statement.starts && lineOf(statement.starts) !== lineOf(at)) return false;
  if (statement.type === "LabeledStatement") return stopsOnce(statement.body, at);
  if (statement.type === "BlockStatement") return stopsOnce(statement.body[0], at);
  return statement.type === "IfStatement"
    ? statement.test.type !== "Literal"
    : statement.type !== "WhileStatement";
}

export function emptyStep(): js.Statement {
  return b.statement(b.unary("void", b.literal(0)));
}

/**
 * The statement at `at` has become those from the index `from` on. If it has no stop of its own, it shares
 * the next one; only unoptimised code gets an empty step for it.
 */
export function markStart(w: Writer, from: number, at: Range): void {
  const { stopsEverywhere, isDebugged } = w.module.program;
  if (isDebugged) {
    const noting = b.statement(b.from(at, b.assign(b.id(HERE), w.namespace())));
    w.list.splice(from, 0, noting, { ...emptyStep(), starts: at });
    return;
  }
  if (stopsEverywhere && !(w.list[from] && stopsOnce(w.list[from], at))) w.list.splice(from, 0, emptyStep());
  const first: js.Statement | undefined = w.list[from];
  if (!first) w.skipped.push(at);
  else if (first.starts) b.alsoFrom(at, first);
  else first.starts = at;
}

/** Drops the places that no function has taken. Also gives the statements that have no code after them. */
export function withoutEmpty(statements: js.Statement[]): [js.Statement[], Range[]] {
  const skipped: Range[] = [];
  const kept = statements.filter((statement) => {
    const { type, starts, alsoFrom = [] } = statement;
    if (type === "EmptyStatement") for (const at of alsoFrom.concat(starts ?? [])) skipped.push(at);
    else if (skipped.length > 0) statement.alsoFrom = [...skipped.splice(0), ...alsoFrom];
    return type !== "EmptyStatement";
  });
  return [kept, skipped];
}
