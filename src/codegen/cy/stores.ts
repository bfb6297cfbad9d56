// The statements that store a value somewhere other than in a variable.
import type * as js from "estree";
import { simple } from "../../lower/ir/nodes.js";
import type { BlockValue, KeyAccess, MapLiteral, NameAccess, Node, Open } from "../../lower/ir/types.js";
import { isInherited } from "../../lower/passes/collections/known-keys.js";
import * as b from "../js/builders.js";
import { expression, mapLiteral, operandsOf } from "./expressions.js";
import { hostOf } from "./module.js";
import { property } from "./operations.js";
import { emptyStep } from "./stops.js";
import { assignment, type Writer } from "./writer.js";

function setName(w: Writer, { at, name, operands }: NameAccess): js.Expression {
  const [map, value] = operandsOf(w, [simple("namespace", at), operands[0]]);
  if (isInherited(name)) return w.helper("put", map, b.literal(name), value);
  return assignment(b.member(map, name, { at, name }), value);
}

function store(w: Writer, { at, operands, isNew, isOwnKey, table, culprit }: KeyAccess): js.Expression {
  const [map, key, value] = operandsOf(w, operands);
  if (table === "map") return b.from(at, b.method(map, "set", [key, value]));
  if (table) return b.from(at, w.helper(table === "flags" ? "setFlag" : "setByte", map, key, value));
  if (isOwnKey) return assignment(property(map, key), value);
  return b.from(at, w.helper(isNew ? "putNew" : "put", map, key, value), { operands: [culprit] });
}

function open(w: Writer, { operands: [literal], reserved }: Open): js.Statement {
  const map = mapLiteral(w, literal as MapLiteral);
  // With all its names there from the start, the object never changes its shape.
  for (const name of reserved) map.properties.push(b.property(name, b.literal(undefined)));
  return w.routine.binding.kind === "roaming"
    ? b.statement(w.helper("enter", map))
    : b.declare("const", [w.namespace(), map]);
}

export function writeEffect(w: Writer, node: Node): void {
  if (node.kind === "open") w.add(open(w, node));
  else if (node.kind === "set") w.add(b.statement(setName(w, node)));
  else if (node.kind === "store") w.add(b.statement(store(w, node)));
  else w.add(b.statement(b.assign(w.module.linker.use("_"), expression(w, node.operands[0]))));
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
