// The meaning of texts, calls and the builtins that run nothing.
import type * as js from "estree";
import { decodeUtf8 } from "../../../../runtime/shared/bytes.js";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import { lineOf, type Range, textOf } from "../../../source/file.js";
import { SIGNATURES } from "../parse/signatures.js";
import type { Builtin, Call, Node, Template, Text } from "../parse/tree.js";
import { controlValue, isControl } from "./control.js";
import { type Destination, DISCARD, type Emitter, RETURN } from "./emitter.js";
import {
  asInteger,
  asNumber,
  asText,
  constant,
  isNumeric,
  joined,
  MAX_ARGUMENTS,
  type Operand,
} from "./operand.js";

/** Emits what must come first, and gives the value. `destination` is a hint, where it is known. */
export function translate(e: Emitter, start: Node, destination?: Destination): Operand {
  let node = start;
  while (node.type === "text" && node.statements.length > 0 && !mayEndEarly(node)) {
    for (const statement of node.statements.slice(0, -1)) e.into(statement, DISCARD);
    node = node.statements[node.statements.length - 1];
  }
  switch (node.type) {
    case "literal":
      return constant(node.value, e.module.string(node.value));
    case "template":
      return template(e, node, e.values(node.holes));
    case "text":
      return node.statements.length === 0 ? constant(false) : byWayOfVariable(e, node);
    case "call":
      return call(e, node, e.values([node.head, ...node.args]), destination);
    case "deepGroup":
      return e.afterCall(
        e.module.call(node.at, "runText", e.module.string(node.text.value)),
        node.at,
        destination,
      );
    case "bareWord":
      for (const argument of node.args) e.into(argument, DISCARD);
      return constant(node.word.value);
    case "unclosed":
      for (const earlier of node.before) e.into(earlier, DISCARD);
      return { code: e.module.call(node.at, "missingBracket", b.literal(node.missing)) };
    case "builtin":
      return isControl(node) ? controlValue(e, node) : builtin(e, node, e.values(node.operands), destination);
  }
}

/** The value of a node that only statements can compute. */
export function byWayOfVariable(e: Emitter, node: Node): Operand {
  const result = e.declare(node.at, "let", "result");
  e.into(node, result);
  return { code: result, isStable: true };
}

function hasFixedPoint(node: Node): node is Call & { fixedPoint: string } {
  return node.type === "call" && node.fixedPoint !== undefined;
}

function mayEndEarly({ statements }: Text): boolean {
  return statements.slice(0, -1).some(hasFixedPoint);
}

/** The words of a `#` statement that runs nothing. */
function commentOf(node: Node): string | undefined {
  if (node.type !== "builtin" || node.name !== "#") return undefined;
  const { operands, at } = node;
  if (!operands.every(({ type }) => type === "literal")) return undefined;
  const [first] = operands;
  return operands.length === 1 && first.type === "literal" ? decodeUtf8(first.value) : textOf(at).slice(1);
}

export function emitText(e: Emitter, text: Text, destination: Destination): void {
  const { statements, at } = text;
  if (statements.length === 0) e.deliver(constant(false), destination, at);
  const label = mayEndEarly(text) && destination !== RETURN ? new Name("text") : undefined;
  let remarks: string[] = [];
  const write = (): void => {
    for (let index = 0; index < statements.length && !e.hasLeft; index++) {
      const statement = statements[index];
      const first = e.statements.length;
      if (index === statements.length - 1) e.into(statement, destination);
      else if (hasFixedPoint(statement)) emitEarlyEnd(e, statement, destination, label);
      else e.into(statement, DISCARD);
      const comment = commentOf(statement);
      if (comment) remarks.push(comment);
      const emitted = e.statements[first];
      if (!emitted) continue;
      // A breakpoint belongs on the statement's own line, whichever of its tokens comes first in the code.
      emitted.origin = { at: statement.at };
      if (remarks.length > 0) emitted.remarks = [...remarks, ...(emitted.remarks ?? [])];
      remarks = [];
    }
  };
  if (label) e.emit(at, b.labelled(label, b.block(e.nested(write))));
  else write();
}

/** A statement of one computed token, with more statements after it. */
function emitEarlyEnd(
  e: Emitter,
  node: Call & { fixedPoint: string },
  destination: Destination,
  label: Name | undefined,
): void {
  const { at, fixedPoint } = node;
  const head = e.pin(translate(e, node.head), at, "head");
  const ending = e.nested(() => {
    e.deliver(constant(fixedPoint, e.module.fixedPoint(fixedPoint)), destination, at);
    if (label) e.emit(at, b.breakFrom(label));
  });
  e.emit(at, b.ifElse(b.binary("===", asText(e.module, head, at), e.module.fixedPoint(fixedPoint)), ending));
  e.deliver(e.afterCall(e.module.call(at, "call", head.code), at, DISCARD), DISCARD, at);
}

function call(e: Emitter, node: Call, operands: Operand[], destination: Destination | undefined): Operand {
  const { module } = e;
  const { at, fixedPoint } = node;
  const [head, ...args] = operands.map(({ code }) => code);
  let code: js.Expression;
  if (fixedPoint !== undefined) code = module.call(at, "callUnless", head, module.fixedPoint(fixedPoint));
  else if (args.length > MAX_ARGUMENTS) code = module.call(at, "callWith", head, b.array(args));
  else code = module.call(at, "call", head, ...args);
  return e.afterCall(code, at, destination);
}

function template(e: Emitter, { pieces, at }: Template, holes: Operand[]): Operand {
  const parts = holes.flatMap((hole, index) => [hole, constant(pieces[index + 1])]);
  return joined(e.module, [constant(pieces[0]), ...parts], at);
}

/** Evaluates the arguments after the first `count`, which a builtin ignores, and gives the others. */
export function dropExtra(e: Emitter, operands: Operand[], count: number, at: Range): Operand[] {
  const [used, extra] = [operands.slice(0, count), operands.slice(count)];
  if (extra.every(({ isStable }) => isStable)) return used;
  const pinned = used.map((operand) => e.pin(operand, at));
  for (const operand of extra) e.deliver(operand, DISCARD, at);
  return pinned;
}

export function variableOf(e: Emitter, name: Operand, at: Range): js.Expression {
  if (typeof name.constant === "string") return e.module.variable(name.constant, at);
  const [first, suffix, ...rest] = name.parts ?? [];
  const prefix = first?.constant;
  if (typeof prefix !== "string" || /\d$/.test(prefix) || !suffix || rest.length > 0) {
    return e.module.call(at, "variable", asText(e.module, name, at));
  }
  const family = e.module.family(prefix);
  const { code, integer, read } = suffix;
  if (read) return b.from(read.at, b.method(family, "atValueOf", [read.variable]));
  return b.from(at, b.method(family, integer ? "atInteger" : "at", [integer ?? code]));
}

function builtin(e: Emitter, node: Builtin, all: Operand[], destination: Destination | undefined): Operand {
  const { module } = e;
  const { name, at } = node;
  const { needs } = SIGNATURES[name];
  if (all.length < needs) {
    dropExtra(e, all, 0, at);
    return { code: module.call(at, "missingArgument") };
  }
  const [first, second = constant(false)] = dropExtra(e, all, name === "var" ? 2 : needs, at);
  switch (name) {
    case "#":
      return constant(false);
    case "^":
      return first;
    case "..":
      return joined(module, [first, second], at);
    case "echo":
      return { code: module.call(at, "echo", first.text ?? first.code), kind: first.kind };
    case "int": {
      const integer = asInteger(module, first, at);
      return { code: b.call(b.id("String"), [integer]), kind: "string", integer };
    }
    case "$": {
      const variable = variableOf(e, first, node.operands[0].at);
      return { code: b.from(at, b.method(variable, "get", [])), read: { variable, at } };
    }
    case "var": {
      const variable = variableOf(e, first, node.operands[0].at);
      if (second.integer && destination === DISCARD) {
        return { code: b.from(at, b.method(variable, "setInteger", [second.integer])) };
      }
      return { code: b.from(at, b.method(variable, "set", [second.code])), kind: second.kind };
    }
    default:
      return operator(e, node, first, second);
  }
}

function operator(e: Emitter, { name, operands, at }: Builtin, first: Operand, second: Operand): Operand {
  // Both tokens come before either conversion, which shows if the first fails and the second acts.
  const [, later] = operands;
  const mayShow = later.acts || lineOf({ ...at, start: later.at.end - 1 }) !== lineOf(at);
  const mustWait = mayShow && !isNumeric(first) && !second.isStable;
  const [left, right] = [first, second].map((operand) => (mustWait ? e.pin(operand, at) : operand));
  const sign = (name === "==" || name === "!=" ? `${name}=` : name) as js.BinaryOperator;
  const code = b.binary(sign, asNumber(e.module, left, at), asNumber(e.module, right, at));
  return { code: b.from(at, code), kind: SIGNATURES[name].gives };
}
