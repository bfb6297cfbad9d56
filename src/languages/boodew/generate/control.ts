// The builtins that run code or jump: `?` becomes `if`, the loops become loops, and `do` a label.
import type * as js from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import { SIGNATURES } from "../parse/signatures.js";
import type { Builtin } from "../parse/tree.js";
import { type Destination, DISCARD, type Emitter, RETURN, type Scope } from "./emitter.js";
import type { RuntimeName } from "./module.js";
import { asCondition, asInteger, constant, type Operand } from "./operand.js";
import { byWayOfVariable, dropExtra, translate, variableOf } from "./translate.js";

/** A control statement whose tokens have been evaluated. */
interface Control extends Builtin {
  values: Operand[];
}

const CONTROLS = new Set(["?", "loop", "while", "do", "break", "continue", "return"]);

export function isControl(node: Builtin): boolean {
  return CONTROLS.has(node.name) && node.operands.length >= SIGNATURES[node.name].needs;
}

/** A body runs later than its token is evaluated, so if one is computed then all are pinned. */
function evaluate(e: Emitter, node: Builtin): Control {
  const { needs, runs = [] } = SIGNATURES[node.name];
  const count = Math.max(needs, ...runs.map((position) => position + 1));
  const values = dropExtra(e, e.values(node.operands), count, node.at);
  const waits = runs.some((position) => values[position] && !values[position].isStable);
  return { ...node, values: waits ? values.map((value) => e.pin(value, node.at)) : values };
}

function bodyValue(e: Emitter, node: Control, position: number, destination?: Destination): Operand {
  const { inlined, values, name, at } = node;
  const text = inlined[position];
  if (text) return translate(e, text);
  if (values[position])
    return e.afterCall(e.module.call(at, "runText", values[position].code), at, destination);
  return name === "?" && position === 2 ? constant(false) : { code: e.module.call(at, "missingArgument") };
}

function emitBody(e: Emitter, node: Control, position: number, destination: Destination): void {
  const text = node.inlined[position];
  if (text) e.into(text, destination);
  else e.deliver(bodyValue(e, node, position, destination), destination, node.at);
}

function scopeFor(e: Emitter, role: Scope["role"], node: Control, position: number): Scope {
  const calls = node.inlined[position]?.calls ?? position < node.values.length;
  return { role, isGuarded: calls && e.module.program.callsMayJump };
}

function withLabel({ label }: Scope, statement: js.Statement): js.Statement {
  return label ? b.labelled(label, statement) : statement;
}

/** Emits a list of statements, in a block of its own if a jump leaves it. */
function emitBlock(e: Emitter, { at }: Control, scope: Scope, body: js.Statement[]): void {
  if (scope.label) e.emit(at, withLabel(scope, b.block(body)));
  else e.append(body);
}

export function controlValue(e: Emitter, node: Builtin): Operand {
  if (node.name !== "?") return byWayOfVariable(e, node);
  const control = evaluate(e, node);
  const { at, values } = control;
  const test = asCondition(e.module, values[0], at);
  const results: Operand[] = [];
  const branches = [1, 2].map((position) => e.nested(() => results.push(bodyValue(e, control, position))));
  const kind = results[0].kind === results[1].kind ? results[0].kind : undefined;
  if (branches.every(({ length }) => length === 0)) {
    return { code: b.from(at, b.conditional(test, results[0].code, results[1].code)), kind };
  }
  const result = e.declare(at, "let", "result");
  const [yes, no] = branches.map((prelude, index) =>
    e.nested(() => {
      e.append(prelude);
      e.deliver(results[index], result, node.inlined[index + 1]?.at ?? at);
    }),
  );
  e.emit(at, b.ifElse(test, yes, no));
  return { code: result, kind, isStable: true };
}

export function emitControl(e: Emitter, node: Builtin, destination: Destination): void {
  const control = evaluate(e, node);
  if (node.name === "?") emitBranches(e, control, destination);
  else if (node.name === "do") emitDo(e, control, destination);
  else if (node.name === "loop" || node.name === "while") emitLoop(e, control, destination);
  else emitJump(e, control);
}

function emitBranches(e: Emitter, node: Control, destination: Destination): void {
  const test = asCondition(e.module, node.values[0], node.at);
  const [yes, no] = [1, 2].map((position) => e.nested(() => emitBody(e, node, position, destination)));
  const needsElse = yes.at(-1)?.type !== "ReturnStatement";
  e.emit(node.at, b.ifElse(test, yes, needsElse ? no : []));
  if (!needsElse) e.append(no);
}

function emitDo(e: Emitter, node: Control, destination: Destination): void {
  const { at } = node;
  const scope = scopeFor(e, "do", node, 0);
  const result = scope.isGuarded && destination !== DISCARD ? e.declare(at, "let", "result") : undefined;
  const target = result ?? destination;
  scope.destination = target;
  if (scope.isGuarded) e.emit(at, b.statement(e.module.call(at, "enterDo")));
  const body = e.nested(() => emitBody(e, node, 0, target), scope);
  emitBlock(e, node, scope, body);
  if (!scope.isGuarded) return;
  const outcome = e.module.call(at, "leaveDo", ...(result ? [result] : []));
  e.deliver(e.afterCall(outcome, at, destination), destination, at);
}

/** One pass of a loop. A guarded pass is a block, after which the runtime says whether to go on. */
function emitPass(e: Emitter, node: Control, position: number, scope: Scope, last: Destination): void {
  const { at } = node;
  const body = e.nested(() => emitBody(e, node, position, last), scope);
  if (!scope.isGuarded) {
    e.append(body);
    return;
  }
  e.emit(at, b.statement(e.module.call(at, "enterPass")));
  emitBlock(e, node, scope, body);
  e.emit(at, b.ifElse(b.unary("!", e.module.call(at, "leavePass")), [b.breakFrom()]));
}

function countedLoop(e: Emitter, node: Control, scope: Scope, last: Destination): js.Statement {
  const { values, operands, at } = node;
  let variable = variableOf(e, values[0], operands[0].at);
  if (variable.type !== "Identifier") variable = e.declare(at, "const", "counter", variable);
  let count = asInteger(e.module, values[1], at);
  if (count.type !== "Literal") count = e.declare(at, "const", "count", count);
  const { constant: name } = values[0];
  const index = b.id(new Name(typeof name === "string" && /^[a-z]\w{0,30}$/.test(name) ? name : "index"));
  const body = e.nested(() => {
    e.statements.push(b.statement(b.method(variable, "setInteger", [index])));
    emitPass(e, node, 2, scope, last);
  });
  const start = b.declare("let", [index, b.literal(0)]);
  return b.forLoop(start, b.binary("<", index, count), b.update("++", index), body);
}

function whileLoop(e: Emitter, node: Control, scope: Scope, last: Destination): js.Statement {
  let test = b.literal(true);
  const body = e.nested(() => {
    e.scopes.push({ role: "condition", isGuarded: false });
    const condition = asCondition(e.module, bodyValue(e, node, 0), node.at);
    e.scopes.pop();
    if (e.statements.length === 0) test = condition;
    else e.emit(node.at, b.ifElse(b.unary("!", condition), [b.breakFrom()]));
    emitPass(e, node, 1, scope, last);
  });
  return b.whileLoop(test, body);
}

function emitLoop(e: Emitter, node: Control, destination: Destination): void {
  const { name, at } = node;
  const scope = scopeFor(e, "loop", node, name === "loop" ? 2 : 1);
  const last = destination === DISCARD ? DISCARD : e.declare(at, "let", "last", b.literal(false));
  const loop = b.from(at, (name === "loop" ? countedLoop : whileLoop)(e, node, scope, last));
  e.emit(at, scope.isGuarded ? loop : withLabel(scope, loop));
  if (scope.isGuarded) e.checkJump(at);
  if (last !== DISCARD) e.deliver({ code: last }, destination, at);
}

const JUMP_STARTERS: Record<string, RuntimeName> = {
  break: "startBreak",
  continue: "startContinue",
  return: "startReturn",
};

function emitJump(e: Emitter, { name, values, at }: Control): void {
  const target = e.scopes.findLast(({ role }) => role === (name === "return" ? "do" : "loop"));
  if (!target || target.isGuarded) {
    e.emit(at, b.statement(e.module.call(at, JUMP_STARTERS[name], ...values.map(({ code }) => code))));
    const unwinding = e.unwinding();
    if (unwinding) e.statements.push(unwinding);
  } else if (target.destination) {
    e.deliver(values[0], target.destination, at);
    if (target.destination !== RETURN) e.emit(at, b.breakFrom(e.labelOf(target)));
  } else {
    const isInnermost = target === e.scopes.findLast(({ role }) => role !== "do");
    e.emit(
      at,
      (name === "break" ? b.breakFrom : b.continueWith)(isInnermost ? undefined : e.labelOf(target)),
    );
  }
}
