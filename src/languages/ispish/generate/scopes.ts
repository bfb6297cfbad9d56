// Entering and leaving a scope, and binding its variables.
import type { Expression, Statement } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Range } from "../../../source/file.js";
import type { Recursion } from "../../recursion.js";
import {
  isDeclaredByWrite,
  isShared,
  type Node,
  type Scope,
  savedBy,
  savesAllLent,
  type Write,
} from "../lower/ir.js";
import { type Context, type Destination, Result, wantsValue } from "./context.js";
import { type Module, spell } from "./module.js";

/** Saves the slots that a scope binds and declares its own variables. Gives the statements that end it. */
export function enter(at: Range, scope: Scope, cx: Context): Statement[] {
  const { frame, module } = cx;
  for (const variable of scope.variables) {
    const { name, outer, inherits } = variable;
    if (isShared(variable) || isDeclaredByWrite(variable)) continue;
    const hidden = inherits ? (outer ? frame.variable(outer) : module.slot(name)) : undefined;
    cx.add(at, b.declare("let", [frame.variable(variable), hidden]));
  }
  const cleanup: Statement[] = savedBy(scope).map(({ name }) => {
    const saved = cx.hold(at, module.slot(name), `${spell(name.text)}Outside`);
    return b.from(at, b.statement(b.assign(module.slot(name), saved)));
  });
  if (savesAllLent(scope)) {
    module.saveLent ??= new Name("saveLent");
    const restore = cx.hold(at, b.call(b.id(module.saveLent), []), "restore");
    cleanup.push(b.from(at, b.statement(b.call(restore, []))));
  }
  return cleanup;
}

/** Declares the function that saves all the lent names, and gives one that restores them. */
export function lentSaver(name: Name, module: Module): Statement {
  const { lent } = module.program;
  const saved = new Name("saved");
  const restores = lent.map((each, index) =>
    b.statement(b.assign(module.slot(each), b.member(b.id(saved), b.literal(index)))),
  );
  return b.functionDeclaration(
    b.id(name),
    [],
    [
      b.declare("const", [b.id(saved), b.array(lent.map((each) => module.slot(each)))]),
      b.returns(b.arrow([], restores)),
    ],
  );
}

export function write(
  { at, variable, isFirst }: Write,
  value: Expression,
  cx: Context,
  word: Range = at,
): void {
  const target = b.from(at, cx.frame.variable(variable), { name: variable.name.text });
  if (!isFirst || !isDeclaredByWrite(variable)) cx.set(word, target, value);
  else if (variable.writes > 1) cx.add(word, b.declare("let", [target, value]));
  else {
    cx.frame.constants.add(target.variable);
    cx.add(word, b.declare("const", [target, value]));
  }
}

/** Runs `body` and then `cleanup`. The body gets a destination that lets it neither return nor jump. */
export function* thenCleanUp(
  node: Node,
  cleanup: Statement[],
  to: Destination,
  cx: Context,
  body: (to: Destination) => Recursion<void>,
): Recursion<void> {
  if (cleanup.length === 0) return yield* body(to);
  const into = to.into ?? (wantsValue(to) ? declareResult(node.at, cx) : undefined);
  yield* body({ into, isFresh: to.isFresh || to.returns });
  cx.addAll(cleanup);
  if (into !== undefined && to.returns) cx.add(node.at, b.returns(into.use()));
}

export function declareResult(at: Range, cx: Context, wish = "result"): Result {
  const result = new Result(wish);
  result.declare(at, cx);
  return result;
}
