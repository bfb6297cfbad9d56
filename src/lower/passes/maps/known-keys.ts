// In an object, a key that is a number or one of a few known strings is read and written as a plain property.
import { MAP } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { type MapPlace, mapsOf } from "../../flow/places.js";
import { isInherited } from "../../ir/keys.js";
import { isOperation, walk } from "../../ir/nodes.js";
import type { Program } from "../../ir/types.js";

export function storeKnownKeys(program: Program, flow: Flow): void {
  const watched = new Set<string>();
  // A plain store does not tell the map's index of a new key, so the index has to look for it.
  const watch = (maps: MapPlace[], keys: readonly string[]): void => {
    for (const map of maps)
      for (const key of map.isIndexed ? keys : []) if (!map.alwaysHas(key)) watched.add(key);
  };
  for (const routine of program.routines) {
    walk(routine.body, (node) => {
      if (node.kind === "set") watch(flow.namespacesOf(routine, node), [node.name]);
      const isStore = node.kind === "store" && !node.isNew;
      if (node.table || (!isStore && !(isOperation(node, "step") && node.on === MAP))) return;
      const [container, { strings, isDigits }] = node.operands.map((operand) => flow.valueOf(operand));
      const maps = isStore ? mapsOf(container) : [];
      node.isOwnKey = strings
        ? !strings.some(isInherited)
        : isDigits && !maps.some(({ isIndexed }) => isIndexed);
      if (strings && node.isOwnKey) watch(maps, strings);
    });
  }
  program.watchedKeys = [...watched];
}
