// The statements that store a value somewhere other than in a variable.
import type * as js from "estree";
import { isInherited } from "../../lower/ir/keys.js";
import { hostOf, simple } from "../../lower/ir/nodes.js";
import type { BlockValue, MapLiteral, NameAccess, NodeOf, Open } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { expression, operandsOf } from "./expressions.js";
import { objectLiteral, store } from "./maps.js";
import { emptyStep } from "./stops.js";
import { assignment, type Writer } from "./writer.js";

function setName(w: Writer, { at, name, operands }: NameAccess): js.Expression {
  const [map, value] = operandsOf(w, [simple("namespace", at), operands[0]]);
  if (isInherited(name)) return w.helper("put", map, b.literal(name), value);
  return assignment(b.member(map, name, { at, name }), value);
}

function open(w: Writer, { operands: [literal], reserved }: Open): js.Statement {
  const map = objectLiteral(w, literal as MapLiteral);
  // With all its names there from the start, the object never changes its shape.
  for (const name of reserved) map.properties.push(b.property(name, b.literal(undefined)));
  return w.routine.binding.kind === "roaming"
    ? b.statement(w.helper("enter", map))
    : b.declare(w.routine.binding.kind === "moving" ? "let" : "const", [w.namespace(), map]);
}

function enter(w: Writer, map: js.Expression): js.Expression {
  return w.routine.binding.kind === "moving" ? b.assign(w.namespace(), map) : w.helper("enter", map);
}

export function effect(
  w: Writer,
  node: NodeOf<"open" | "set" | "store" | "enter" | "setCursor">,
): js.Statement {
  if (node.kind === "open") return open(w, node);
  if (node.kind === "set") return b.statement(setName(w, node));
  if (node.kind === "store") return b.statement(store(w, node));
  const value = expression(w, node.operands[0]);
  return b.statement(
    node.kind === "enter" ? b.from(node.at, enter(w, value)) : b.assign(w.module.linker.use("_"), value),
  );
}

/**
 * Keeps the place of `= name { ... }` for its function, so that this stays a statement at which a debugger
 * can stop. A nested guest may be called earlier, through the value that another run of its host has made.
 * Its function is then hoisted, and the statement is an empty step.
 */
export function writeDefinition(w: Writer, { at, block }: BlockValue): void {
  const { statements: routine, pairs, isLeaked } = block;
  if (!routine || pairs || isLeaked || w.list !== w.top || w.definitions.has(routine)) return;
  if (w.routine !== (w.module.isNested(routine) ? hostOf(routine) : w.module.program.root)) return;
  if (w.reached.has(routine)) return w.add(b.from(at, emptyStep()));
  const place: js.Statement = { type: "EmptyStatement", origin: { at } };
  w.definitions.set(routine, place);
  w.add(place);
}
