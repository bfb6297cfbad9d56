// What the flow analysis knows of a program's keys. No other part of the editor's service reads the IR.
import { formatParts, pathSteps } from "../../../runtime/cy/words.js";
import { type Kinds, STRING } from "../../commands/kinds.js";
import type { Flow } from "../../lower/flow/flow.js";
import { blocksOf, listsOf, type MapPlace, mapsOf } from "../../lower/flow/places.js";
import { joinAll, type Value } from "../../lower/flow/value.js";
import { walk } from "../../lower/ir/nodes.js";
import type { MapLiteral, Node, Operation, Routine, Variable } from "../../lower/ir/types.js";
import type { BlockToken } from "../../parse/tokens.js";
import type { Range } from "../../source/file.js";

/** Stands for the maps that are made in one place. A namespace is one of them. */
export type Home = object;

/** All that a key may hold. */
export interface Holding {
  kinds: Kinds;
  /** Of its lists. */
  elements: Kinds;
  maps: Home[];
  blocks: BlockToken[];
}

/** A use of one key, which is spelled at `at` unless an eval or the compiler has made it. */
export interface Access {
  at: Range;
  key: string;
  maps: Home[];
  holds?: Holding;
  /** The interpreter may get one of the maps. */
  isLeaked: boolean;
}

/** Code that depends on how the keys of some maps are spelled, and does not spell them itself. */
export interface Watcher {
  at: Range;
  how: "eval" | "key" | "format" | "show" | "loop";
  maps: Home[];
  /** Undefined for any. */
  keys?: readonly string[];
}

export interface Facts {
  accesses: Access[];
  watchers: Watcher[];
  /** The value of each part of a path, by where that part ends. */
  paths: Map<number, Holding>;
  /** The first statement that is left to the interpreter, and the blocks that it may read anew. */
  interpreted?: Range;
  doubtful: Range[];
}

/** The keys that a format may read, unless it computes one. */
function keysIn(formats: readonly string[] | undefined): string[] | undefined {
  const holes = formats?.flatMap(formatParts).filter((part) => typeof part !== "string");
  const steps = holes?.flatMap(({ symbol }) => pathSteps(symbol));
  return steps?.some(({ computed }) => computed) ? undefined : steps?.map(({ key }) => key);
}

class FactFinder {
  readonly facts: Facts = { accesses: [], watchers: [], paths: new Map(), doubtful: [] };
  private readonly holdings = new Map<Value, Holding>();
  /** What each temporary was given, or nothing if it was given several things. */
  private readonly assigned = new Map<Variable, Node | undefined>();
  /** The map literals that become namespaces, which have no value of their own. */
  private readonly handed = new Map<Node, MapPlace[]>();
  private readonly unknown: readonly MapPlace[];

  constructor(private readonly flow: Flow) {
    this.unknown = mapsOf(flow.heap.unknown);
    for (const routine of flow.summaries.keys()) this.read(routine);
  }

  private namespacesOf(routine: Routine): MapPlace[] {
    return this.flow.namespacesOf(routine);
  }

  private mapsAt(node: Node): MapPlace[] {
    return this.handed.get(node) ?? mapsOf(this.flow.valueOf(node));
  }

  /** The map that stands for any would make one name of all that are spelled alike. */
  private homes(maps: MapPlace[]): Home[] {
    return maps.filter((map) => !this.unknown.includes(map));
  }

  private holding(node: Node): Holding | undefined {
    const value = this.flow.values.get(node);
    if (!value?.kinds) return undefined;
    const holding = this.holdings.get(value) ?? {
      kinds: value.kinds,
      elements: listsOf(value).reduce((kinds, list) => kinds | list.elements.value.kinds, 0),
      maps: this.homes(mapsOf(value)),
      blocks: blocksOf(value).flatMap(({ block }) => block?.token ?? []),
    };
    this.holdings.set(value, holding);
    return holding;
  }

  /** The maps in a value, at any depth. */
  private mapsIn(value: Value): Home[] {
    const values = new Set([value]);
    const maps = new Set<MapPlace>();
    for (const each of values) {
      for (const list of listsOf(each)) values.add(list.elements.value);
      for (const map of mapsOf(each)) {
        maps.add(map);
        values.add(map.values.value);
      }
    }
    return [...maps];
  }

  private access(at: Range, key: string, maps: MapPlace[], held: Node | undefined): void {
    const isLeaked = maps.some((map) => map.isLeaked);
    this.facts.accesses.push({
      at,
      key,
      maps: this.homes(maps),
      holds: held && this.holding(held),
      isLeaked,
    });
  }

  private watch(at: Range, how: Watcher["how"], maps: Home[], keys?: readonly string[]): void {
    if (maps.length > 0) this.facts.watchers.push({ at, how, maps, keys });
  }

  /** The node whose value this one only hands on. */
  private originOf(node: Node): Node {
    const from = node.kind === "local" ? this.assigned.get(node.variable) : node.operands[0];
    return from && (node.kind === "local" || node.kind === "check") ? this.originOf(from) : node;
  }

  /** For a node whose operands start with a map and a key. */
  private keyed({ at, operands: [map, key] }: Node, held?: Node): void {
    const origin = this.originOf(key);
    const { kinds, strings } = this.flow.valueOf(key);
    if (origin.kind === "constant" && typeof origin.value === "string") {
      this.access(origin.at, origin.value, this.mapsAt(map), held);
    } else if (kinds & STRING) this.watch(at, "key", this.mapsAt(map), strings);
  }

  private path(end: number, node: Node): void {
    const holding = this.holding(node);
    if (holding && !this.facts.paths.has(end)) this.facts.paths.set(end, holding);
  }

  private literal(node: MapLiteral): void {
    for (const [index, key] of node.keys.entries()) {
      this.access(node.keyPlaces?.[index] ?? node.at, key, this.mapsAt(node), node.operands[index]);
    }
  }

  private operation(node: Operation): void {
    const { name, at, culprits, operands } = node;
    if (name === "step" && culprits[1]?.end <= at.end) this.path(culprits[1].end, node);
    if (name === "step") this.keyed(node, node);
    else if (name === "minus") this.keyed(node);
    else if (name === "show" || name === "showClassic")
      this.watch(at, "show", this.mapsIn(this.flow.valueOf(operands[0])));
  }

  private read(routine: Routine): void {
    const { flow, facts } = this;
    const namespaces = this.namespacesOf(routine);
    let isDoubtful = namespaces.some((map) => map.isLeaked);
    walk(routine.body, (node) => {
      if (!flow.values.has(node) && !this.handed.has(node)) return;
      const { at, operands } = node;
      switch (node.kind) {
        case "get":
          this.path(at.end, node);
          return this.access(at, node.name, namespaces, node);
        case "set":
          return this.access(at, node.name, namespaces, operands[0]);
        case "open":
          return void this.handed.set(operands[0], namespaces);
        case "cursor":
          return this.path(at.end, node);
        case "assign":
          return void this.assigned.set(
            node.variable,
            this.assigned.has(node.variable) ? undefined : operands[0],
          );
        case "call": {
          const { callees = [], runsUnknown = false } = flow.calls.get(node) ?? {};
          const maps = callees.flatMap((callee) => this.namespacesOf(callee));
          if (operands[1]?.kind === "map")
            this.handed.set(operands[1], runsUnknown ? [...maps, ...this.unknown] : maps);
          return;
        }
        case "map":
          return this.literal(node);
        case "store":
        case "hasKey":
          return this.keyed(node, operands[2]);
        case "operation":
          return this.operation(node);
        case "loop":
          return this.watch(at, "loop", this.mapsAt(operands[0]));
        case "fill": {
          const seen = flow.heap.inspected.get(node) ?? flow.heap.unknown;
          return this.watch(at, "format", this.mapsIn(seen), keysIn(flow.valueOf(operands[0]).strings));
        }
        default:
          if (BLIND_TO_KEYS.has(node.kind)) return;
          isDoubtful = true;
          facts.interpreted ??= at;
          this.watch(at, "eval", [
            ...namespaces,
            ...this.mapsIn(joinAll(operands.map((each) => flow.valueOf(each)))),
          ]);
      }
    });
    if (isDoubtful) facts.doubtful.push(routine.at.source.range(routine.at.start, routine.close.end));
  }
}

/** A node of any kind that is neither here nor read above may do anything. */
const BLIND_TO_KEYS = new Set<Node["kind"]>([
  "constant",
  "block",
  "local",
  "namespace",
  "enter",
  // A swap tests for its name, and also sets it.
  "hasName",
  "setCursor",
  "arguments",
  "sequence",
  "if",
  "clearing",
  "check",
  "is",
  "assume",
  "list",
  "format",
  "scope",
  "exit",
  "repeat",
  "fail",
]);

export function factsOf(flow: Flow): Facts {
  return new FactFinder(flow).facts;
}
