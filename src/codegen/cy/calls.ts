import type * as js from "estree";
import { walk } from "../../lower/ir/nodes.js";
import type { Call, Interpret, Invoke, Routine } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { expression, operandsOf } from "./expressions.js";
import { reordersOperands } from "./shape.js";
import { write } from "./statements.js";
import type { Writer } from "./writer.js";

/** The function and the other operands. With a target, the block operand is evaluated only for what it does. */
function calleeAndRest(w: Writer, { target, operands }: Call | Invoke, kept?: number): js.Expression[] {
  if (!target) return operandsOf(w, operands, kept);
  const [block, ...rest] = operands;
  write(w, block, { store: "drop", ends: [], breaks: [] });
  return [b.from(block.at, w.module.refer(target), { name: target.name }), ...operandsOf(w, rest, kept)];
}

/** Notes that the host of a nested guest runs it, and so whatever that calls. */
function reach({ module, routine, reached }: Writer, guest: Routine): void {
  const waiting = routine.binding.kind === "guest" ? [] : [guest];
  for (const next of waiting) {
    if (!module.isNested(next) || reached.has(next)) continue;
    reached.add(next);
    walk(next.body, (node) => {
      if (node.kind === "call" && node.target) waiting.push(node.target);
    });
  }
}

export function callBlock(w: Writer, node: Call): js.Expression {
  const { at, reading, target, mayBeLeaked, operands } = node;
  if (reading === "pairs" && mayBeLeaked && w.module.leaksToInterpreter) {
    w.module.usesInterpreter = true;
    return b.from(at, w.helper("interpretSelect", expression(w, operands[0])), { hidden: true });
  }
  const [value, ...map] = calleeAndRest(w, node);
  const mayBeForeign = mayBeLeaked && node.isBranch && w.module.program.isModule;
  const block = mayBeForeign ? b.from(at, w.helper("asOwnBlock", value)) : value;
  w.mayHaveRunGuest = true;
  if (target) reach(w, target);
  const callee = reading === "pairs" && !target ? b.member(block, "select") : block;
  // Only a caller that roams can have its own namespace changed by the callee.
  if (w.routine.binding.kind !== "roaming" || !operands[1] || operands[1].kind === "map")
    return b.call(callee, map);
  return operands[1].kind === "namespace"
    ? b.call(callee, [...map, b.literal(true)])
    : w.helper("callIn", callee, ...map);
}

export function invoke(w: Writer, node: Invoke): js.Expression {
  const { names, signature } = node;
  const [callee, ...given] = calleeAndRest(
    w,
    node,
    reordersOperands(node) ? node.operands.length : undefined,
  );
  const args: (js.Expression | undefined)[] = signature.names.map((name) => given[names.indexOf(name)]);
  while (args.length > 0 && !args.at(-1)) args.pop();
  return b.call(
    callee,
    args.map((value) => value ?? b.literal(undefined)),
  );
}

export function callInterpreter(w: Writer, { at, reading, start, stops }: Interpret): js.Expression {
  w.module.usesInterpreter = true;
  if (reading === "result") return w.module.linker.use("interpreted");
  const name = ({ statements: "interpret", value: "interpretValue", pairs: "interpretPairs" } as const)[
    reading
  ];
  // The interpreter reports its own place.
  return b.from(at, w.helper(name, ...[start, ...stops].map(b.literal)), { hidden: true });
}
