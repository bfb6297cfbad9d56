// How a node uses each of its operands, as far as the form of a map or of a key matters.
import type { PlainName } from "../../../commands/commands.js";
import { MAP } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import type { MapPlace } from "../../flow/places.js";
import { checksPresence } from "../../ir/checks.js";
import { isOperation } from "../../ir/nodes.js";
import type { Node, Program } from "../../ir/types.js";

const CARRYING_NODES = new Set<Node["kind"]>([
  "assign",
  "set",
  "setCursor",
  "sequence",
  "scope",
  "exit",
  "repeat",
  "list",
  "map",
]);

const CARRIED_OPERANDS: Partial<Record<PlainName, number[]>> = {
  orElse: [0, 1],
  isNoValue: [0],
  pushHead: [1],
  pushTail: [1],
};

/** Whether the node only passes that operand on, drops it, or tests it for NOVALUE. In doubt it does not. */
export function carries(node: Node, index: number): boolean {
  switch (node.kind) {
    case "operation":
      return CARRIED_OPERANDS[node.name]?.includes(index) ?? false;
    case "check":
      return checksPresence(node.name);
    case "store":
      return index === 2;
    case "if":
    case "loop":
    case "invoke":
      return index > 0;
    default:
      return CARRYING_NODES.has(node.kind);
  }
}

/** Whether its first operand is sure to be a map, and its second a key that it reads, writes, removes or tests for. */
export function takesKey(node: Node): boolean {
  return node.kind === "store"
    ? !node.isNew
    : node.kind === "hasKey" || (isOperation(node, "step", "minus") && node.on === MAP);
}

/** The maps that any routine may run in. */
export function namespacesIn({ routines }: Program, flow: Flow): Set<MapPlace> {
  return new Set(routines.flatMap((routine) => flow.namespacesOf(routine)));
}

/** Joins the places that meet at some node, directly or not. */
export class Groups {
  private readonly groups = new Map<MapPlace, MapPlace[]>();

  of(place: MapPlace): MapPlace[] {
    const group = this.groups.get(place) ?? [place];
    this.groups.set(place, group);
    return group;
  }

  meet(places: MapPlace[]): void {
    for (const place of places) {
      const [smaller, larger] = [this.of(place), this.of(places[0])].sort((a, b) => a.length - b.length);
      if (smaller === larger) continue;
      for (const moved of smaller) {
        larger.push(moved);
        this.groups.set(moved, larger);
      }
    }
  }

  all(): Set<MapPlace[]> {
    return new Set(this.groups.values());
  }
}
