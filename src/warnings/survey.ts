// What the checks need to know of the IR, gathered in one walk. It changes nothing.
import { COMMANDS, resultKinds } from "../commands/commands.js";
import { ANY, BLOCK, BOOLEAN, type Kinds, LIST, MAP, NONE, NUMBER, STRING } from "../commands/kinds.js";
import type { Flow } from "../lower/flow/flow.js";
import { type MapPlace, mapsOf } from "../lower/flow/places.js";
import { CHECKED_KINDS } from "../lower/ir/checks.js";
import type { Node, Routine } from "../lower/ir/types.js";
import type { Analysed } from "../lower/settle.js";
import { type Mentions, testedBy } from "./mentions.js";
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

export class Survey {
  readonly flow: Flow;
  readonly root: Routine;
  readonly uses: Use[];
  /** The names that the program tests for NOVALUE in each namespace. */
  private readonly testedIn = new Map<MapPlace, Set<string>>();
  private readonly reaches = new Map<Routine, Reach>();

  /** `slips` are there only for the blocks that nothing calls: see idle.ts. */
  constructor(
    { program, flow }: Analysed,
    doubtful: Set<Routine>,
    readonly mentions: Mentions,
    readonly slips?: Set<string>,
  ) {
    [this.flow, this.root] = [flow, program.root];
    const uses: Use[] = [];
    for (const routine of program.routines)
      if (!slips || routine !== this.root) listUses(routine, flow, uses);
    for (const use of uses) this.note(use);
    this.uses = uses.filter(({ routine }) => !doubtful.has(routine));
    this.followCalls();
  }

  private note({ node, routine }: Use): void {
    const { mentions } = this;
    mentions.note(node);
    if (node.kind === "set") {
      if (this.evidentKinds(node.operands[0]) === ANY) mentions.computed.add(node.name);
      if (this.slips || !this.flow.values.has(node)) mentions.unreached.add(node.name);
    }
    for (const operand of testedBy(node)) {
      if (operand.kind !== "get") continue;
      for (const place of this.namespacesOf(routine)) {
        this.testedIn.set(place, (this.testedIn.get(place) ?? new Set<string>()).add(operand.name));
      }
    }
  }

  /** A call that may run one of several blocks selects, as a test of a tag does. */
  private followCalls(): void {
    const calls = new Map<Routine, [Routine, Reach][]>();
    for (const { node, routine, reach } of this.uses) {
      const callees = this.calleesOf(node);
      if (callees.length !== 1) continue;
      if (!calls.has(routine)) calls.set(routine, []);
      calls.get(routine)?.push([callees[0], reach]);
    }
    const waiting = this.slips ? [...this.flow.summaries.keys()] : [this.root];
    for (const routine of waiting) this.reaches.set(routine, SURE);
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

  mapsAt(node: Node): MapPlace[] {
    const value = this.flow.values.get(node);
    return value ? mapsOf(value) : [];
  }

  calleesOf(node: Node): Routine[] {
    return (node.kind === "call" && this.flow.calls.get(node)?.callees) || [];
  }

  isTestedIn(place: MapPlace, name: string): boolean {
    return this.testedIn.get(place)?.has(name) ?? false;
  }

  /** It reads a parameter or a key, which other callers or other data could leave out. */
  mayBeOptional(node: Node, use: Use): boolean {
    if (node.kind === "call") return false;
    return node.kind !== "get" || (use.routine !== this.root && this.mentions.keys.has(node.name));
  }

  /** It reads a name whose kinds the program spells out, so no data can change them. */
  hasOwnKinds(node: Node): boolean {
    if (node.kind !== "get") return false;
    return (
      this.mentions.names.has(node.name) &&
      !this.mentions.keys.has(node.name) &&
      !this.mentions.computed.has(node.name)
    );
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
