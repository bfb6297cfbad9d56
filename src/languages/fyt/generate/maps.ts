// Map literals and patterns.
import type * as js from "estree";
import * as b from "../../../codegen/js/builders.js";
import { isOnly, MAP } from "../lower/flow-graph.js";
import type { MapLiteral, Node, Operation, Unpack } from "../lower/ir.js";
import type { Generator } from "./generate.js";

const STRUCT_ENTRIES = 4;

/** A key as it compares, if it is written out. */
function constantKey(key: Node): string | number | undefined {
  return key.type === "number" || key.type === "string" || key.type === "symbol" ? key.value : undefined;
}

/** `items` are the keys and values in turn, compiled. */
export function mapLiteral({ out }: Generator, node: MapLiteral, items: js.Expression[]): js.Expression {
  const keys = node.items.filter((_, at) => at % 2 === 0);
  const constants = keys.map(constantKey);
  const values = items.filter((_, at) => at % 2 === 1);
  if (constants.every((key, at) => Object.is(key, at))) return b.array(values);
  if (constants.includes(undefined) || new Set(constants).size < keys.length) {
    return out.call(node.at, "mapOf", [b.array(items)]);
  }
  const spelling = JSON.stringify(
    keys.map((key, at) => [key.type, constants[at], Object.is(constants[at], -0)]),
  );
  const wish = `${constants.slice(0, 2).join("_").slice(0, 30)}_keys`;
  const shared = out.constant(spelling, wish, () =>
    b.construct(out.linker.use("Keys"), [b.array(items.filter((_, at) => at % 2 === 0))]),
  );
  const isSmall = keys.length <= STRUCT_ENTRIES;
  const args = isSmall ? [shared, ...values] : [shared, b.array(values)];
  return b.from(node.at, b.construct(out.linker.use(isSmall ? "Struct" : "Table"), args));
}

/** The operands of `+ map [ key => value ]`, which needs no second map. */
export function singleEntry({ plan }: Generator, { operator, left, right }: Operation): Node[] | undefined {
  const isSingle = operator === "+" && right.type === "map" && right.items.length === 2;
  return isSingle && isOnly(plan.possible(left), MAP) ? [left, ...right.items] : undefined;
}

export function unpack(generator: Generator, node: Unpack): js.Expression {
  const { out, plan, variables } = generator;
  const { at } = node;
  const value = generator.value(node.value);
  const map = out.hold(
    at,
    isOnly(plan.possible(node.value), MAP) ? value : out.call(at, "unpackable", [value]),
    "map",
  );
  for (const { key, target } of node.items) {
    const item = out.call(at, "unpack", [map, generator.value(key)]);
    out.add(at, out.drop(target ? variables.assign(target, item, at) : item));
    if (!target)
      out.add(at, b.statement(out.fail(at, "a pattern can assign only to names, and does not nest")));
  }
  return map;
}
