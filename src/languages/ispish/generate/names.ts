// Reading, calling, binding and defining names.
import type { Expression } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Range } from "../../../source/file.js";
import type { Recursion } from "../../recursion.js";
import { CODE, DATA, kindsAt, LIST, NOTHING, type Node, type NodeOf, type Place } from "../lower/ir.js";
import { type Context, checked, type Destination, DROP, wantsValue } from "./context.js";
import { emit, value, values } from "./nodes.js";
import { write } from "./scopes.js";

/** The most arguments that are written out in a call; engines allow 65,535. */
const MAX_ARGUMENTS = 1000;

/** What a name is bound to. A bare name must not hold nothing, but a colon may read that. */
function lookUp(at: Range, place: Place, isBare: boolean, cx: Context): Expression {
  const { module, frame } = cx;
  const { name, variable, isBound, isDefined } = place;
  const [code] = name.words;
  if (!name.isVariable && !code) return cx.helper(at, "notFound", []);
  const word = (): Expression =>
    isDefined && name.words.length === 1 ? module.code(code) : module.wordSlot(name);
  let found = !name.isVariable ? word() : variable ? frame.variable(variable) : module.slot(name);
  b.from(at, found, { name: name.text });
  if (name.isVariable && code && !isBound) found = cx.helper(at, "variableOrWord", [found, word()]);
  if (isBare && kindsAt(place) & NOTHING) return cx.helper(at, "lookUpValue", [found]);
  return isBound || isDefined ? found : cx.helper(at, "lookUp", [found]);
}

function runInPlace(at: Range, found: Expression, cx: Context): Expression {
  const run = cx.helper(at, "runInPlace", [found]);
  // As a statement it also keeps its place among the reads of variables, which it may bind.
  if (!cx.flag || !cx.module.program.passesExits) return cx.hold(at, run);
  cx.set(at, b.id(cx.module.passedFlag), cx.flagVariable(cx.flag));
  const result = cx.hold(at, run);
  cx.set(at, cx.flagVariable(cx.flag), b.id(cx.module.passedFlag));
  return result;
}

export function readValue({ at, place }: NodeOf<"read">, isUsed: boolean, cx: Context): Expression {
  const found = lookUp(at, place, false, cx);
  if (!(kindsAt(place) & CODE)) return found;
  if (isUsed) cx.module.useValueOf(place.name);
  return runInPlace(at, found, cx);
}

/** The callee and the arguments of a call, of which the callee is found first. */
function* operands(node: NodeOf<"call">, args: Node[], cx: Context): Recursion<[Expression, Expression[]]> {
  const found = lookUp(node.at, node.place, true, cx);
  const before = cx.nested();
  const given = yield* values(args, before);
  const isFixed = found.type === "Identifier" && !node.place.name.isVariable;
  const callee = before.out.length > 0 && !isFixed ? cx.hold(node.at, found, "callee") : found;
  cx.addAll(before.out);
  return [callee, given];
}

function callTuple(
  { at, args }: NodeOf<"call">,
  callee: Expression,
  given: Expression[],
  cx: Context,
): Expression {
  const [own, extras] = [given.slice(0, args.length), given.slice(args.length)];
  return cx.helper(at, "callTuple", [callee, b.array(own), b.array(extras)]);
}

/** `(NAME ... { ... })`, where the blocks run at once if the name turns out to hold data. */
function* tupleWithBlocks(node: NodeOf<"call">, cx: Context): Recursion<Expression> {
  const { at, place, args, extras } = node;
  const callee = cx.hold(at, lookUp(at, place, true, cx), "callee");
  const given: Expression[] = [];
  for (const [index, part] of args.concat(extras).entries()) {
    if (index < args.length || part.type !== "code") {
      given.push(cx.hold(part.at, yield* value(part, cx)));
      continue;
    }
    const argument = new Name("argument");
    cx.add(part.at, b.declare("let", [b.id(argument), cx.module.code(part.code)]));
    const asData = cx.nested();
    asData.set(part.at, b.id(argument), runInPlace(part.at, b.id(argument), asData));
    cx.add(part.at, b.ifElse(b.binary("!==", b.unary("typeof", callee), b.literal("function")), asData.out));
    given.push(b.id(argument));
  }
  return callTuple(node, callee, given, cx);
}

export function* callValue(node: NodeOf<"call">, isUsed: boolean, cx: Context): Recursion<Expression> {
  const { at, place, args, extras } = node;
  const { name } = place;
  const found = kindsAt(place);
  if (isUsed) cx.module.useValueOf(name);
  if (found & DATA && extras.some(({ type }) => type === "code")) return yield* tupleWithBlocks(node, cx);

  const [callee, given] = yield* operands(node, args.concat(extras), cx);
  if (given.length === 0 && !(found & CODE)) return callee;
  if (found & DATA && extras.length > 0) {
    return callTuple(node, callee, given, cx);
  }
  const list = given.length > MAX_ARGUMENTS ? [b.spread(b.array(given))] : given;
  const suffices = place.isBound || name.arity <= given.length;
  if (found === CODE && suffices) return b.from(at, b.call(callee, list));
  return b.from(at, b.call(cx.module.linker.use("callName"), [callee, ...list]));
}

export function* emitLet(node: NodeOf<"let">, to: Destination, cx: Context): Recursion<void> {
  write(node.write, yield* value(node.value, cx), cx, node.at);
  cx.deliver(node, cx.frame.variable(node.write.variable), to);
}

export function* emitUnpack(node: NodeOf<"unpack">, to: Destination, cx: Context): Recursion<void> {
  const { at, writes, value: source } = node;
  if (source.type === "list" && !wantsValue(to)) {
    // No list is built, but every item is evaluated before the first is bound.
    const items: Expression[] = [];
    for (const item of source.nodes.slice(0, writes.length)) items.push(cx.hold(at, yield* value(item, cx)));
    for (const item of source.nodes.slice(writes.length)) yield* emit(item, DROP, cx);
    for (const [index, target] of writes.entries())
      write(target, items[index] ?? b.literal(undefined), cx, at);
    return;
  }
  const found =
    source.type === "code"
      ? cx.helper(at, "unpackBlock", [])
      : checked(cx, at, source, yield* value(source, cx), [LIST, "asList"]);
  const list = cx.hold(at, found, "items");
  for (const [index, target] of writes.entries()) write(target, b.member(list, b.literal(index)), cx, at);
  cx.deliver(node, list, to);
}

export function emitTo({ at, name, nameAt, code }: NodeOf<"to">, cx: Context): void {
  const { module } = cx;
  if (!name.needsWordSlot) return;
  cx.set(
    at,
    module.wordSlot(name),
    cx.helper(at, "defineWord", [module.wordSlot(name), module.code(code)], nameAt),
  );
}
