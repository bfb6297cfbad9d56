// A map that serves as a table, with keys that come from data, is better off as a JavaScript Map, as an
// object would intern each new key; or as bytes, if it maps numbers to flags. The runtime's general
// functions know only objects, so this holds only for maps that none of them ever sees.
import { BOOLEAN, MAP, NONE, NUMBER } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { type MapPlace, mapsOf } from "../../flow/places.js";
import { joinAll } from "../../flow/value.js";
import { isOperation, walkAll } from "../../ir/nodes.js";
import type { Node, Program, Table } from "../../ir/types.js";

/** Commands that pass a map along without looking into it. */
const CARRIERS = ["orElse", "isNoValue", "pushHead", "pushTail", "contains"] as const;

/** The nodes that make or look into each map, and the other way round. */
interface Uses {
  ofMap: Map<MapPlace, Node[]>;
  ofNode: Map<Node, MapPlace[]>;
}

function looksInto(node: Node): boolean {
  if (node.kind === "operation") return !isOperation(node, ...CARRIERS);
  return node.kind === "loop" || node.kind === "store" || node.kind === "hasKey";
}

function findUses(program: Program, flow: Flow): Uses {
  const uses: Uses = { ofMap: new Map(), ofNode: new Map() };
  walkAll(program, (node) => {
    // A literal that is passed straight to a call has no value of its own.
    const isLiteral = node.kind === "map" && flow.values.has(node);
    if (!isLiteral && !(looksInto(node) && node.operands.length > 0)) return;
    const maps = mapsOf(flow.valueOf(isLiteral ? node : node.operands[0]));
    uses.ofNode.set(node, maps);
    for (const map of maps) if (!uses.ofMap.get(map)?.push(node)) uses.ofMap.set(map, [node]);
  });
  return uses;
}

/** The maps that meet `start` at some node, directly or not, and so must be of its sort; and those nodes. */
function groupOf(start: MapPlace, uses: Uses): [Set<MapPlace>, Node[]] {
  const [maps, nodes] = [new Set([start]), new Set<Node>()];
  for (const map of maps) {
    for (const node of uses.ofMap.get(map) ?? []) {
      if (!nodes.has(node)) for (const other of uses.ofNode.get(node) ?? []) maps.add(other);
      nodes.add(node);
    }
  }
  return [maps, [...nodes]];
}

function suitsMap(node: Node, flow: Flow): boolean {
  if (node.kind === "loop") return node.walk === "keys" || node.walk === "liveKeys";
  if (node.hasNumericKey) return false;
  if (node.kind === "store" || node.kind === "hasKey") return !node.isNew;
  if (node.kind !== "operation") return node.kind === "map";
  if (node.name === "nonEmpty") return !(flow.valueOf(node.operands[0]).kinds & ~(MAP | NONE));
  return node.on === MAP && isOperation(node, "step", "sizeOf", "minus");
}

function suitsBytes(node: Node): boolean {
  return node.kind === "map" ? node.keys.length === 0 : node.hasNumericKey === true && node.kind !== "hasKey";
}

function tableFor(maps: MapPlace[], nodes: Node[], flow: Flow): Table | undefined {
  const storesData = nodes.some((node) => node.kind === "store" && !node.isOwnKey);
  if (storesData && nodes.every((node) => suitsMap(node, flow))) return "map";
  if (!nodes.every(suitsBytes)) return undefined;
  const { kinds, low, high } = joinAll(maps.map(({ values }) => values.value));
  if (kinds === BOOLEAN) return "flags";
  return kinds === NUMBER && low >= 0 && high < 255 ? "bytes" : undefined;
}

export function chooseTables(program: Program, flow: Flow): void {
  const objects = new Set(flow.heap.inspectedMaps);
  for (const routine of program.routines) for (const map of flow.namespacesOf(routine)) objects.add(map);
  const uses = findUses(program, flow);
  for (const start of uses.ofMap.keys()) {
    const [group, nodes] = groupOf(start, uses);
    const maps = [...group];
    for (const map of maps) uses.ofMap.delete(map);
    const table = maps.some((map) => map.isLeaked || objects.has(map))
      ? undefined
      : tableFor(maps, nodes, flow);
    if (table) for (const node of nodes) node.table = table;
  }
}
