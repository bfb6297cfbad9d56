// A key that is one of a few known strings is read and written as a plain property.
import { MAP } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { type MapPlace, mapsOf } from "../../flow/places.js";
import type { Value } from "../../flow/value.js";
import { isOperation, walk } from "../../ir/nodes.js";
import type { Program } from "../../ir/types.js";

/** What every plain object has from Object.prototype. */
export function isInherited(key: string): boolean {
  return /^(?:constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(?:Locale)?String|valueOf|__\w+__)$/.test(
    key,
  );
}

function plainKeys({ strings }: Value): readonly string[] | undefined {
  return strings?.some(isInherited) ? undefined : strings;
}

export function storeKnownKeys(program: Program, flow: Flow): void {
  const watched = new Set<string>();
  // A plain store does not tell the map's index of a new key, so the index has to look for it.
  const watch = (maps: MapPlace[], keys: readonly string[]): void => {
    for (const map of maps) {
      for (const key of map.isIndexed ? keys : []) if (!map.alwaysHas(key)) watched.add(key);
    }
  };
  for (const routine of program.routines) {
    const namespaces = flow.namespacesOf(routine);
    walk(routine.body, (node) => {
      if (node.kind === "set") watch(namespaces, [node.name]);
      const isStore = node.kind === "store" && !node.isNew;
      if (!isStore && !(isOperation(node, "step") && node.on === MAP)) return;
      const keys = plainKeys(flow.valueOf(node.operands[1]));
      node.isOwnKey = keys !== undefined;
      if (keys && isStore) watch(mapsOf(flow.valueOf(node.operands[0])), keys);
    });
  }
  program.watchedKeys = [...watched];
}
