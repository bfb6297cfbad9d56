// The cursor becomes a variable wherever one loop or swap is all that a read can see. The global cursor
// is then set only where something still reads it.
import { NONE, NUMBER } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import type { Origin } from "../../flow/places.js";
import * as ir from "../../ir/nodes.js";
import type { Node, Program, Variable } from "../../ir/types.js";

function expandClearing({ at, operands: [loop, subject] }: Node, flow: Flow): Node {
  const { kinds } = flow.valueOf(subject);
  if (kinds === NUMBER) return loop;
  const clear = ir.simple("setCursor", at, ir.constant(at));
  const then = kinds & NUMBER ? ir.branch(at, ir.is(at, NUMBER, subject), ir.constant(at), clear) : clear;
  if (flow.valueOf(loop).kinds === NONE) return ir.sequence(at, [loop, then]);
  return ir.holding(at, "result", loop, (result) => ir.sequence(at, [then, result()]));
}

export function expandClearings(program: Program, flow: Flow): void {
  ir.rewriteAll(program, (node) => (node.kind === "clearing" ? expandClearing(node, flow) : undefined));
}

export function localiseCursor(program: Program, flow: Flow): void {
  const published = new Set<Origin>([flow.escapedCursor]);
  const variables = new Map<Node, Variable>();
  ir.rewriteAll(program, (node) => {
    if (node.kind !== "cursor") return undefined;
    if (flow.valueOf(node).kinds === NONE) return ir.constant(node.at);
    const origins = flow.cursorReads.get(node) ?? [];
    const source = origins.length === 1 ? origins[0].node : undefined;
    if (!source || source.kind === "clearing") {
      for (const origin of origins) published.add(origin);
      return undefined;
    }
    const variable = variables.get(source) ?? ir.temporary(source.kind === "loop" ? "_" : "old");
    variables.set(source, variable);
    return ir.local(node.at, variable);
  });
  for (const origin of published) for (const input of origin.inputs) published.add(input);

  ir.rewriteAll(program, (node) => {
    if (node.kind !== "loop" && node.kind !== "setCursor" && node.kind !== "clearing") return undefined;
    const publishes = published.has(flow.originAt(node));
    const variable = variables.get(node);
    const { at, operands } = node;
    if (node.kind === "loop") return Object.assign(node, { variable, publishes });
    if (node.kind === "clearing") return publishes ? undefined : operands[0];
    if (!variable) return publishes ? undefined : operands[0];
    const keep = ir.assign(at, variable, operands[0]);
    return publishes ? ir.sequence(at, [keep, ir.simple("setCursor", at, ir.local(at, variable))]) : keep;
  });
}
