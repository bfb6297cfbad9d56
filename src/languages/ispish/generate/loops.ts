// REPEAT and MAP.
import type { Expression, Statement } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Range } from "../../../source/file.js";
import type { Recursion } from "../../recursion.js";
import { listKinds } from "../lower/facts.js";
import { GAPPED_LIST, LIST, type NodeOf, NUMBER } from "../lower/ir.js";
import { Commentary, withOwnFlag } from "./blocks.js";
import { type Context, checked, type Destination, DROP, wantsValue } from "./context.js";
import { listValue } from "./data.js";
import { emit, value } from "./nodes.js";
import { declareResult, enter, write } from "./scopes.js";

function countUp(at: Range, counter: Name, limit: Expression, body: Statement[], cx: Context): void {
  const start = b.declare("let", [b.id(counter), b.literal(0)]);
  cx.add(at, b.forLoop(start, b.binary("<", b.id(counter), limit), b.update("++", b.id(counter)), body));
}

export function* emitRepeat(node: NodeOf<"repeat">, to: Destination, cx: Context): Recursion<void> {
  const { at, count, nodes } = node;
  const times = cx.hold(at, checked(cx, at, count, yield* value(count, cx), [NUMBER, "asNumber"]), "times");
  if (cx.flag?.name) cx.set(at, b.id(cx.flag.name), b.literal(false));
  const last = wantsValue(to) ? (to.into ?? declareResult(at, cx, "lastPass")) : undefined;
  const counter = new Name("pass");
  const leave = (): Statement[] => [b.from(at, b.breakFrom())];
  const body = cx.nested();
  yield* withOwnFlag(node, body, leave, function* (pass): Recursion<void> {
    if (last) return pass.set(at, last.use(), yield* listValue(at, nodes, pass));
    const commentary = new Commentary();
    for (const item of nodes) {
      const start = pass.out.length;
      yield* emit(item, item === nodes.at(-1) ? { jump: { to: DROP, leave } } : DROP, pass);
      commentary.note(item, pass.out, start);
    }
  });
  countUp(at, counter, times, body.out, cx);
  if (last && !to.into) cx.deliver(node, last.use(), to);
}

export function* emitMap(node: NodeOf<"map">, to: Destination, cx: Context): Recursion<void> {
  const { at, list, scope, writes } = node;
  const items = cx.hold(at, checked(cx, at, list, yield* value(list, cx), [LIST, "asList"]), "items");
  const size = b.member(items, "length");
  const results = wantsValue(to) ? cx.hold(at, b.array([]), "results") : undefined;
  const counter = new Name("i");
  const body = cx.nested().withFlag(undefined);
  const cleanup = enter(at, scope, body);
  writes.forEach((target, index) => {
    write(target, [b.member(items, b.id(counter)), b.id(counter)][index] ?? b.literal(undefined), body);
  });
  if (results) body.add(at, b.statement(b.method(results, "push", [yield* value(node.body, body)])));
  else yield* emit(node.body, DROP, body);
  countUp(at, counter, size, body.out.concat(cleanup), cx);
  if (!results) return;
  cx.deliver(node, listKinds([node.body]) & GAPPED_LIST ? cx.helper(at, "makeList", [results]) : results, to);
}
