// What the checks need to know of the IR, gathered in one walk. It changes nothing.
import { COMMANDS, resultKinds } from "../commands/commands.js";
import { ANY, BLOCK, BOOLEAN, type Kinds, LIST, MAP, NONE, NUMBER, STRING } from "../commands/kinds.js";
import { Lowering } from "../lower/build/lowering.js";
import type { Flow } from "../lower/flow/flow.js";
import type { MapPlace } from "../lower/flow/places.js";
import { CHECKED_KINDS } from "../lower/ir/checks.js";
import type { Node, Routine } from "../lower/ir/types.js";
import type { Analysed } from "../lower/settle.js";
import { type Reach, SELECTED, SURE } from "./reach.js";
import { listUses, type Use } from "./uses.js";

const EVIDENT_KINDS: Partial<Record<Node["kind"], Kinds>> = {
  block: BLOCK,
  list: LIST,
  map: MAP,
  namespace: MAP,
  format: STRING,
  fill: STRING,
  set: NONE,
  store: NONE,
  enter: NONE,
};

/** The name that a node reads, or the last key of its path. */
export function lastKey(node: Node): string | undefined {
  if (node.kind === "get") return node.name;
  if (node.kind === "local") return node.variable.isTemporary ? undefined : node.variable.name;
  const key = node.kind === "operation" && node.name === "step" ? node.operands[1] : undefined;
  return key?.kind === "constant" ? `${key.value}` : undefined;
}

/** The nodes that this one asks whether they are NOVALUE. */
function testedBy(node: Node): Node[] {
  const either = (operand: Node): Node[] =>
    operand.kind === "operation" && operand.name === "orElse" ? operand.operands.flatMap(either) : [operand];
  if (node.kind === "hasName") return [{ ...node, kind: "get" }];
  const isTest =
    node.kind === "exit"
      ? node.when !== "always"
      : node.kind === "operation" && ["orElse", "isNoValue", "nonEmpty"].includes(node.name);
  return isTest ? either(node.operands[0]) : [];
}

export class Survey {
  readonly flow: Flow;
  readonly root: Routine;
  readonly uses: Use[];
  /** The names and keys that the program tests for NOVALUE, anywhere and in each namespace. */
  readonly tested = new Set<string>();
  private readonly testedIn = new Map<MapPlace, Set<string>>();
  /** The names that `=` sets, and the keys of map literals and of paths that are set. */
  readonly names = new Set<string>();
  readonly keys = new Set<string>();
  /** The names that are set to something whose kind is not evident. */
  private readonly computedNames = new Set<string>();
  private readonly reaches = new Map<Routine, Reach>();

  /** The blocks that never run are lowered on the side and listed too. */
  constructor({ lowering, program, flow }: Analysed, doubtful: Set<Routine>) {
    [this.flow, this.root] = [flow, program.root];
    const uses: Use[] = [];
    for (const routine of flow.summaries.keys()) listUses(routine, flow, uses);
    const aside = new Lowering(lowering.parser, lowering.limits, true);
    for (const use of uses) {
      const { node } = use;
      this.note(use);
      if (node.kind !== "block" || node.block.statements || node.block.pairs) continue;
      const block = aside.blockFor(node.block.token, node.block.name);
      if (!block.statements) listUses(aside.routineOf(block, "statements"), flow, uses);
    }
    this.uses = uses.filter(({ routine }) => !doubtful.has(routine));
    this.followCalls();
  }

  private note({ node, routine }: Use): void {
    if (node.kind === "set") {
      this.names.add(node.name);
      if (this.evidentKinds(node.operands[0]) === ANY) this.computedNames.add(node.name);
    } else if (node.kind === "map") for (const key of node.keys) this.keys.add(key);
    else if (node.kind === "store") {
      const [key] = node.operands[1].operands;
      if (key?.kind === "constant") this.keys.add(`${key.value}`);
    }
    for (const operand of testedBy(node)) {
      const key = lastKey(operand);
      if (key === undefined) continue;
      this.tested.add(key);
      if (operand.kind !== "get") continue;
      for (const place of this.namespacesOf(routine)) {
        this.testedIn.set(place, (this.testedIn.get(place) ?? new Set<string>()).add(key));
      }
    }
  }

  /** A call that may run one of several blocks selects, as a test of a tag does. */
  private followCalls(): void {
    const calls = new Map<Routine, [Routine, Reach][]>();
    for (const { node, routine, reach } of this.uses) {
      const callees = this.flow.calls.get(node)?.callees;
      if (callees?.length !== 1) continue;
      if (!calls.has(routine)) calls.set(routine, []);
      calls.get(routine)?.push([callees[0], reach]);
    }
    this.reaches.set(this.root, SURE);
    const waiting = [this.root];
    for (const caller of waiting) {
      for (const [callee, own] of calls.get(caller) ?? []) {
        const reach = Math.min(own, this.reaches.get(caller) ?? SELECTED);
        if (reach <= (this.reaches.get(callee) ?? SELECTED)) continue;
        this.reaches.set(callee, reach);
        waiting.push(callee);
      }
    }
  }

  /** From the start of the program. */
  reachOf({ routine, reach }: Use): Reach {
    return Math.min(reach, this.reaches.get(routine) ?? SELECTED);
  }

  namespacesOf(routine: Routine): MapPlace[] {
    return this.flow.namespacesOf(routine);
  }

  isTestedIn(place: MapPlace, name: string): boolean {
    return this.testedIn.get(place)?.has(name) ?? false;
  }

  /** It reads a parameter or a key, which other callers or other data could leave out. */
  mayBeOptional(node: Node, use: Use): boolean {
    if (node.kind === "call") return false;
    return node.kind !== "get" || (use.routine !== this.root && this.keys.has(node.name));
  }

  /** It reads a name whose kinds the program spells out, so no data can change them. */
  hasOwnKinds(node: Node): boolean {
    if (node.kind !== "get") return false;
    return this.names.has(node.name) && !this.keys.has(node.name) && !this.computedNames.has(node.name);
  }

  /** What the node's own form tells. */
  evidentKinds(node: Node): Kinds {
    switch (node.kind) {
      case "constant":
        if (node.value === undefined) return NONE;
        return typeof node.value === "string" ? STRING : typeof node.value === "boolean" ? BOOLEAN : NUMBER;
      case "operation":
        return resultKinds(COMMANDS[node.name]);
      case "check":
        return this.evidentKinds(node.operands[0]) & CHECKED_KINDS[node.name];
      case "assume":
        return this.evidentKinds(node.operands[0]);
      case "fail":
        return 0;
      default:
        return EVIDENT_KINDS[node.kind] ?? ANY;
    }
  }

  /** No kind at all, if the node is sure to fail. */
  kindsOf(node: Node): Kinds {
    return this.flow.values.get(node)?.kinds ?? this.evidentKinds(node);
  }
}
