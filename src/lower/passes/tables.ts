// A map that serves as a table, with keys that come from data, is better off as a JavaScript Map: an
// object would intern each new key. The runtime's general functions know only objects, so this holds
// only for maps that none of them ever sees.
import { MAP } from "../../commands/kinds.js";
import type { Flow } from "../flow/flow.js";
import { type MapPlace, mapsOf } from "../flow/places.js";
import type { Node, Program } from "../ir.js";
import { isOperation, walkAll } from "../nodes.js";

/** Commands that pass a map along without looking into it. */
const CARRIERS = ["orElse", "isNoValue", "pushHead", "pushTail", "contains"] as const;

/** Whether the node has a form for a table as its first operand. */
function takesTable(node: Node): boolean {
  if (node.kind === "loop") return node.walk === "keys";
  if (node.kind === "store" || node.kind === "hasKey") return !node.isNew && !node.hasNumericKey;
  return isOperation(node, "step", "sizeOf", "minus") && node.on === MAP && !node.hasNumericKey;
}

function looksInto(node: Node): boolean {
  if (node.kind === "operation") return !isOperation(node, ...CARRIERS);
  return node.kind === "loop" || node.kind === "store" || node.kind === "hasKey";
}

export function chooseTables(program: Program, flow: Flow): void {
  const objects = new Set<MapPlace>([...flow.heap.inspectedMaps]);
  for (const { namespaces } of flow.summaries.values())
    for (const map of mapsOf(namespaces.value)) objects.add(map);
  const wanted = new Set<MapPlace>();
  const uses = new Map<Node, MapPlace[]>();
  const usesOf = new Map<MapPlace, MapPlace[][]>();

  walkAll(program, (node) => {
    const subject = node.kind === "map" ? node : looksInto(node) ? node.operands[0] : undefined;
    // A literal that is passed straight to a call has no value of its own.
    const maps = subject && (subject !== node || flow.values.has(node)) ? mapsOf(flow.valueOf(subject)) : [];
    if (maps.length === 0) return;
    uses.set(node, maps);
    for (const map of maps) {
      if (!usesOf.get(map)?.push(maps)) usesOf.set(map, [maps]);
      if (map.isLeaked || !(subject === node || takesTable(node))) objects.add(map);
      if (node.kind === "store" && !node.isPlain) wanted.add(map);
    }
  });

  // The maps that meet at one node must all be of one sort.
  const spread = (maps: Set<MapPlace>): void => {
    const seen = new Set<MapPlace[]>();
    for (const map of maps) {
      for (const use of usesOf.get(map) ?? []) {
        if (!seen.has(use)) for (const other of use) maps.add(other);
        seen.add(use);
      }
    }
  };
  spread(objects);
  spread(wanted);
  for (const [node, [map]] of uses) if (wanted.has(map) && !objects.has(map)) node.isTable = true;
}
