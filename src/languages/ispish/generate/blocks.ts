// Blocks, tuples and exits. An exit only sets a flag, but where the block would test it next it is a jump.
import type { Statement } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Recursion } from "../../recursion.js";
import { ANY_EXIT, NO_EXIT, NOTHING, type Node, type NodeOf } from "../lower/ir.js";
import { type Context, type Destination, DROP, type Flag, type Jump, wantsValue } from "./context.js";
import { emit } from "./nodes.js";
import { declareResult, enter, thenCleanUp } from "./scopes.js";

/** For each node, whether its value may be the last that is not nothing when the sequence ends. */
function findValued(nodes: Node[], to: Destination, endsAtExits: boolean): boolean[] {
  const valued = nodes.map(() => false);
  if (!wantsValue(to)) return valued;
  let isOpen = true;
  for (let index = nodes.length - 1; index >= 0; index--) {
    const { kinds, exit } = nodes[index];
    isOpen ||= endsAtExits && exit === ANY_EXIT;
    valued[index] = isOpen && kinds !== NOTHING;
    isOpen &&= (kinds & NOTHING) !== 0;
  }
  return valued;
}

/** Keeps the comments of forms, as comments of their statements. */
export class Commentary {
  private waiting: string[] = [];

  /** `start` is where the node's statements begin in `out`. */
  note({ type, remarks = [], closingRemark }: Node, out: Statement[], start: number): void {
    // The comments of a word go with its function.
    if (type !== "to") for (const remark of remarks) this.waiting.push(remark);
    if (out.length === start) return;
    if (this.waiting.length > 0) out[start].remarks = this.waiting.concat(out[start].remarks ?? []);
    if (closingRemark !== undefined) out[out.length - 1].closingRemarks = [closingRemark];
    this.waiting = [];
  }
}

/** Generates `body` with a flag of its own, and afterwards runs `leave` if that is set. */
export function* withOwnFlag(
  node: Node,
  cx: Context,
  leave: () => Statement[],
  body: (cx: Context) => Recursion<void>,
): Recursion<void> {
  const flag: Flag = {};
  const inner = cx.nested().withFlag(flag);
  yield* body(inner);
  if (flag.name) cx.add(node.at, b.declare("let", [b.id(flag.name), b.literal(false)]));
  cx.addAll(inner.out);
  if (flag.name) cx.add(node.at, b.ifElse(b.id(flag.name), leave()));
}

/** Whether several nodes may give the value, which must then be gathered before it is returned. */
function mustGather(valued: boolean[], to: Destination): boolean {
  return to.returns === true && valued.slice(0, -1).includes(true);
}

export function* emitBlock(node: NodeOf<"block">, to: Destination, cx: Context): Recursion<void> {
  const cleanup = enter(node.at, node.scope, cx);
  // With nothing left to do, nothing will look at the flag either.
  const around = to.isLast ? cx.withFlag(undefined) : cx;
  yield* thenCleanUp(node, cleanup, to, cx, (inner) => blockBody(node, inner, around));
}

function* blockBody({ at, nodes }: NodeOf<"block">, final: Destination, cx: Context): Recursion<void> {
  const valued = findValued(nodes, final, true);
  const result = mustGather(valued, final) ? declareResult(at, cx) : undefined;
  const to: Destination = result ? { into: result, isFresh: true } : final;
  let label: Name | undefined;
  const leave = (): Statement[] => {
    if (final.isLast) return [b.from(at, b.returns(result?.use()))];
    label ??= new Name("block");
    return [...cx.raise(at), b.from(at, b.breakFrom(label))];
  };
  const jump: Jump = (!final.isLast && final.jump) || {
    to: { into: to.into, returns: to.returns, isLast: to.isLast },
    leave,
  };

  const body = cx.nested();
  const commentary = new Commentary();
  let { isFresh } = to;
  for (const [index, node] of nodes.entries()) {
    const start = body.out.length;
    const isFinal = index === nodes.length - 1;
    const own = { ...(valued[index] && to), isFresh, isLast: isFinal && to.isLast };
    const ignoresExit = node.exit === NO_EXIT || (isFinal && final.isLast);
    if (ignoresExit) yield* emit(node, { ...own, jump: undefined }, body.withFlag(undefined));
    else if (isFinal && !node.clears) yield* emit(node, { ...own, jump: final.jump }, body);
    else yield* withOwnFlag(node, body, jump.leave, (inner) => emit(node, { ...own, jump }, inner));
    isFresh &&= !valued[index];
    commentary.note(node, body.out, start);
  }
  if (label) cx.add(at, b.labelled(label, b.block(body.out)));
  else cx.addAll(body.out);
  if (result) cx.add(at, b.returns(result.use()));
}

export function* emitTuple({ at, nodes }: NodeOf<"tuple">, final: Destination, cx: Context): Recursion<void> {
  const valued = findValued(nodes, final, false);
  const result = mustGather(valued, final) ? declareResult(at, cx) : undefined;
  let isFresh = result !== undefined || final.isFresh;
  for (const [index, node] of nodes.entries()) {
    const to = { into: result ?? final.into, returns: !result && final.returns, isFresh };
    yield* emit(node, valued[index] ? { ...to, isLast: to.returns } : DROP, cx);
    isFresh &&= !valued[index];
  }
  if (result) cx.add(at, b.returns(result.use()));
}

export function* emitScoped(node: NodeOf<"scoped">, to: Destination, cx: Context): Recursion<void> {
  const cleanup = enter(node.at, node.scope, cx);
  const ignoring = cx.withFlag(undefined);
  yield* thenCleanUp(node, cleanup, { ...to, jump: undefined }, cx, (inner) =>
    emit(node.body, inner, ignoring),
  );
}

export function* emitExit(
  { at, operand, clears }: NodeOf<"exit">,
  to: Destination,
  cx: Context,
): Recursion<void> {
  if (!to.jump || clears) {
    cx.addAll(cx.raise(at));
    return yield* emit(operand, { ...to, jump: undefined }, cx);
  }
  yield* emit(operand, to.jump.to, cx.withFlag(undefined));
  const hasReturned = to.jump.to.returns && !(operand.kinds & NOTHING);
  if (!hasReturned) cx.addAll(to.jump.leave().map((statement) => ({ ...statement, origin: { at } })));
}
