// The engine reads a property fast only where few shapes of object meet, and each key that an object gains
// gives it another shape. So a record is made with all the keys that it will get, and with those of the
// records that it meets. Such a key holds `undefined` until it is set; or `null`, which the runtime takes for
// missing, if anything could see that it is there. A key that is removed holds `null` too.
import { MAP, NONE } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { type MapPlace, mapsOf } from "../../flow/places.js";
import { isDigits, isInherited } from "../../ir/keys.js";
import { isOperation, walk, walkAll } from "../../ir/nodes.js";
import type { MapLiteral, Node, Program, Routine } from "../../ir/types.js";
import { testedKeys } from "../names/frames.js";
import { Groups, namespacesIn } from "./uses.js";

/** The engine copes with this many shapes at one place. */
const FEW_SHAPES = 4;

/** A read or a write of a plain property. */
interface Access {
  node: Node;
  places: MapPlace[];
  keys: readonly string[];
}

/** Digits may be read as a number, which would not expect a vacant key. */
function mayBeVacant(key: string): boolean {
  return !isInherited(key) && !isDigits(key);
}

/** The place of the literal that makes a routine's namespace, if the node has such a literal and one routine. */
function namespaceMade(node: Node, routine: Routine, flow: Flow): [Node, Routine] | undefined {
  // An owner's map has its own reserved names.
  if (node.kind === "open") return routine.binding.kind === "owner" ? undefined : [node.operands[0], routine];
  if (node.kind !== "call") return undefined;
  const { callees = [], runsUnknown } = flow.callOf(node) ?? {};
  const [, map] = node.operands;
  return map && callees.length === 1 && !runsUnknown ? [map, callees[0]] : undefined;
}

function survey({ routines, isModule }: Program, flow: Flow): [Access[], Map<MapPlace, MapLiteral[]>] {
  const accesses: Access[] = [];
  const literals = new Map<MapPlace, MapLiteral[]>();
  const addLiteral = (node: Node, place: MapPlace | undefined): void => {
    // A module's calls copy the top level's names as they are.
    if (node.kind !== "map" || !place || node.table || (place.isLeaked && isModule)) return;
    if (!literals.get(place)?.push(node)) literals.set(place, [node]);
  };
  for (const routine of routines) {
    walk(routine.body, (node) => {
      if (node.kind === "get" || node.kind === "set")
        accesses.push({ node, places: flow.namespacesOf(routine, node), keys: [node.name] });
      else if ((node.kind === "store" || isOperation(node, "step")) && node.isOwnKey) {
        const [map, key] = node.operands.map((operand) => flow.valueOf(operand));
        accesses.push({ node, places: mapsOf(map), keys: key.strings ?? [] });
      } else if (node.kind === "map" && flow.values.has(node))
        addLiteral(node, mapsOf(flow.valueOf(node))[0]);
      const made = namespaceMade(node, routine, flow);
      const namespace = made && (flow.heap.placeOf(made[1]) as MapPlace | undefined);
      // In one that has leaked, each read of a name would have to allow for `null`.
      if (made && !namespace?.isLeaked) addLiteral(made[0], namespace);
    });
  }
  return [accesses, literals];
}

/** The keys that each place is to be made with, in order. */
function chooseShapes(
  accesses: Access[],
  literals: Map<MapPlace, MapLiteral[]>,
  most: number,
): Map<MapPlace, string[]> {
  const own = new Map([...literals].map(([place, all]) => [place, new Set(all.flatMap(({ keys }) => keys))]));
  const groups = new Groups();
  for (const { node, places, keys } of accesses) {
    const made = places.filter((place) => own.has(place));
    groups.meet(made);
    if (keys.length === 1 && (node.kind === "set" || node.kind === "store"))
      for (const place of made) own.get(place)?.add(keys[0]);
  }
  const shapes = new Map<MapPlace, string[]>();
  for (const group of groups.all()) {
    const keysOf = (place: MapPlace): string[] => [...(own.get(place) ?? [])];
    const grows = group.some((place) =>
      literals.get(place)?.some(({ keys }) => keys.length < keysOf(place).length),
    );
    if (!grows && new Set(group.map((place) => JSON.stringify(keysOf(place)))).size <= FEW_SHAPES) continue;
    const all = [...new Set(group.flatMap(keysOf))];
    for (const place of group) {
      const shape = all.length <= most ? all : keysOf(place);
      if (shape.length <= most && shape.every(mayBeVacant)) shapes.set(place, shape);
    }
  }
  return shapes;
}

/** Has each removal of a known key from records leave `null`, and gives the keys that they may leave so. */
function vacateRemoved(program: Program, flow: Flow): Map<MapPlace, Set<string>> {
  const vacant = new Map<MapPlace, Set<string>>();
  if (!flow.commands.has("minus")) return vacant;
  const namespaces = namespacesIn(program, flow);
  walkAll(program, (node) => {
    if (!isOperation(node, "minus") || node.on !== MAP || node.table) return;
    const [places, keys] = [mapsOf(flow.valueOf(node.operands[0])), flow.valueOf(node.operands[1]).strings];
    // An index of a map's size and order would not hear of it.
    if (!keys?.every(mayBeVacant) || places.some((place) => place.isIndexed || namespaces.has(place))) return;
    node.isOwnKey = true;
    for (const place of places) vacant.set(place, new Set([...(vacant.get(place) ?? []), ...keys]));
  });
  return vacant;
}

export function shapeRecords(program: Program, flow: Flow): void {
  const [accesses, literals] = survey(program, flow);
  const shapes = chooseShapes(accesses, literals, flow.limits.recordKeys);
  const vacant = vacateRemoved(program, flow);
  if (shapes.size + vacant.size === 0) return;
  const tested = testedKeys(program, flow);
  // Leaked maps may all be one another.
  const inLeaked = new Set<string>();
  for (const [place, keys] of shapes) {
    const seen = keys.filter((key) => !place.isMadeWith(key) && (place.isExposed || tested(place).has(key)));
    vacant.set(place, new Set([...(vacant.get(place) ?? []), ...seen]));
    if (place.isLeaked) for (const key of seen) inLeaked.add(key);
    for (const literal of literals.get(place) ?? []) literal.shape = { keys, vacant: seen };
  }
  for (const { node, places, keys } of accesses) {
    if ((node.kind !== "get" && !isOperation(node, "step")) || !(flow.valueOf(node).kinds & NONE)) continue;
    node.mayBeVacant = places.some((place) =>
      keys.some((key) => (place.isLeaked ? inLeaked : vacant.get(place))?.has(key)),
    );
  }
}
