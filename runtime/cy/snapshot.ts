// Undoes what an expression in a debugger has done to the program's lists and maps.
import { lookup, put, removeKey, sortedKeys } from "./maps.js";
import { type Dictionary, isList, isMap, type List, type Value } from "./values.js";

function listRestorer(list: List, elements: Value[]): () => void {
  const { head } = list;
  return () => {
    list.length = 0;
    for (const element of elements) list.push(element);
    if (list.head !== head) list.head = head;
  };
}

function mapRestorer(map: Dictionary, entries: Map<string, Value>): () => void {
  return () => {
    for (const key of sortedKeys(map)) if (!entries.has(key)) removeKey(map, key);
    for (const [key, value] of entries) put(map, key, value);
  };
}

/** Gives what puts back all that can be reached from `roots`. */
export function keepContainers(roots: Value[]): () => void {
  const reached = new Set(roots);
  const restorers: (() => void)[] = [];
  for (const value of reached) {
    let held: Iterable<Value> = [];
    if (isList(value)) {
      held = [...value];
      restorers.push(listRestorer(value, held as Value[]));
    } else if (isMap(value)) {
      const entries = new Map(sortedKeys(value).map((key) => [key, lookup(value, key)]));
      held = entries.values();
      restorers.push(mapRestorer(value, entries));
    }
    for (const each of held) if (typeof each === "object") reached.add(each);
  }
  return () => {
    for (const restore of restorers) restore();
  };
}
