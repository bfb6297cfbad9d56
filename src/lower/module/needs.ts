// What a block needs from its caller: the names that it may read before it sets them, and their kinds.
// Given the analysis, the names are sure. The kinds are a guess from use, which an entry tests.
import { COMMANDS, type Signature } from "../../commands/commands.js";
import { ANY, BLOCK, type Kinds, LIST, MAP, NONE, STRING } from "../../commands/kinds.js";
import type { Flow } from "../flow/flow.js";
import { ofConstant } from "../flow/value.js";
import { CHECKED_KINDS } from "../ir/checks.js";
import type { Call, Exit, Label, Node, Operation, Routine, Variable } from "../ir/types.js";
import { Uses } from "./uses.js";

export interface Need {
  /** With NOVALUE, if the block tests for that. */
  kinds: Kinds;
  /** Each read may come after the block has set it. */
  isOptional: boolean;
}

export interface Needs {
  names: Map<string, Need>;
  /** The block reads no other name, and no swap asks whether one of these is there. */
  isComplete: boolean;
}

/** Calls are followed this deep, and a block's for this many nodes in all. */
const DEEPEST_CALL = 8;
const WORK = 100_000;

/** As a set of names, for a place that no path reaches. */
const ALL = -1n;

const EVIDENT_KINDS: Partial<Record<Node["kind"], Kinds>> = {
  list: LIST,
  map: MAP,
  format: STRING,
  block: BLOCK,
};

/** One walk over a block, and over those that it runs in its own namespace. */
class Survey {
  private readonly read = new Set<string>();
  private readonly required = new Set<string>();
  private readonly tested = new Set<string>();
  private uses = new Uses();
  /** The uses on paths that have returned, and so meet no later one. */
  private readonly returned = new Uses();
  /** The names that are surely set here, each as its bit. */
  private set = 0n;
  private readonly bits = new Map<string, bigint>();
  private readonly setAtExits = new Map<Label, bigint>();
  /** For a name or a temporary: the needed name that it was last given, or else the kinds of its value. */
  private readonly holders = new Map<string | Variable, string | Kinds>();
  private readonly running: Routine[] = [];
  private isComplete = true;
  private work = 0;

  /** `earlier` is what a first walk has found, as one use may tell what another means. */
  constructor(
    private readonly finder: NeedFinder,
    private readonly earlier?: Needs,
  ) {}

  of(routine: Routine): Needs {
    this.run(routine);
    this.uses.or(this.returned);
    const need = (name: string): Need => ({
      kinds: this.uses.kindsOf(name) | (this.tested.has(name) ? NONE : 0),
      isOptional: this.tested.has(name) || !this.required.has(name),
    });
    return {
      names: new Map([...this.read].sort().map((name) => [name, need(name)])),
      isComplete: this.isComplete,
    };
  }

  private run(routine: Routine): void {
    // Inside itself, a routine finds no fewer names set.
    if (this.running.includes(routine)) return;
    if (this.running.length > DEEPEST_CALL || this.work > WORK) {
      this.isComplete = false;
      return;
    }
    this.running.push(routine);
    this.visit(routine.body);
    this.running.pop();
  }

  private isSet(name: string): boolean {
    return this.set === ALL || (this.set & (this.bits.get(name) ?? 0n)) !== 0n;
  }

  private holderOf(node: Node): string | Kinds | undefined {
    if (node.kind === "get") return this.isSet(node.name) ? this.holders.get(node.name) : node.name;
    if (node.kind === "local") return this.holders.get(node.variable);
    return node.kind === "check" || node.kind === "assume" ? this.holderOf(node.operands[0]) : undefined;
  }

  /** The kinds that a node seems to give. */
  private kindsOf(node: Node): Kinds {
    if (node.kind === "constant") return ofConstant(node.value).kinds;
    if (node.kind === "operation")
      return this.signaturesOf(node, ANY).reduce((all, { result }) => all | result, 0);
    const holder = this.holderOf(node) ?? EVIDENT_KINDS[node.kind] ?? ANY;
    return typeof holder === "string" ? (this.earlier?.names.get(holder)?.kinds ?? ANY) : holder;
  }

  private signaturesOf({ name, operands }: Operation, wanted: Kinds): readonly Signature[] {
    const { signatures } = COMMANDS[name];
    if (signatures.length === 1) return signatures;
    const kinds = operands.map((operand) => this.kindsOf(operand));
    const [, key] = operands;
    if (name === "step" && key.kind === "constant" && /^[a-z]/i.test(`${key.value}`)) kinds[0] &= MAP;
    const fitting = signatures.filter(
      (signature) =>
        signature.result & wanted && kinds.every((each, index) => each & signature.operands[index]),
    );
    return fitting.length > 0 ? fitting : signatures;
  }

  private visit(node: Node, wanted: Kinds = ANY, isTested = false): void {
    const [first, second, third] = node.operands;
    this.work++;
    switch (node.kind) {
      case "hasName":
        if (this.isSet(node.name)) return;
        this.isComplete = false;
        this.read.add(node.name);
        this.tested.add(node.name);
        return;
      case "get":
      case "local": {
        if (node.kind === "get" && !this.isSet(node.name)) {
          this.read.add(node.name);
          if (!this.bits.has(node.name)) this.required.add(node.name);
        }
        const name = this.holderOf(node);
        if (typeof name !== "string") return;
        this.uses.add(name, wanted);
        if (isTested) this.tested.add(name);
        return;
      }
      case "assign":
        return this.hold(node.variable, first);
      case "set":
        this.hold(node.name, first);
        if (!this.bits.has(node.name)) this.bits.set(node.name, 1n << BigInt(this.bits.size));
        this.set |= this.bits.get(node.name) as bigint;
        return;
      case "check":
        return this.visit(first, CHECKED_KINDS[node.name] & ANY);
      case "assume":
        return this.visit(first, wanted);
      case "operation":
        return this.operation(node, wanted);
      case "if":
        this.visit(first);
        // The test of a `?` or a `~` for a block, which its operand seldom is.
        return this.either([() => this.visit(second), () => this.visit(third)], first.kind === "is");
      case "loop":
        this.visit(first);
        return this.either([() => this.visit(second), () => {}]);
      case "repeat":
        this.visit(first);
        this.set = ALL;
        return;
      case "scope":
        this.setAtExits.set(node.label, ALL);
        this.visit(first);
        this.set &= this.setAtExits.get(node.label) as bigint;
        return;
      case "exit":
        return this.exit(node);
      case "call":
        return this.call(node);
      default:
        for (const operand of node.operands) this.visit(operand);
    }
  }

  private hold(holder: string | Variable, value: Node): void {
    this.visit(value);
    this.holders.set(holder, this.holderOf(value) ?? this.kindsOf(value));
  }

  private operation(node: Operation, wanted: Kinds): void {
    const signatures = this.signaturesOf(node, wanted);
    const tests = node.name === "isNoValue" || node.name === "nonEmpty" || node.name === "orElse";
    node.operands.forEach((operand, index) => {
      const kinds = signatures.reduce((all, { operands }) => all | operands[index], 0);
      this.visit(operand, node.name === "orElse" ? wanted : kinds, tests && index === 0);
    });
  }

  /** Takes one of several ways. */
  private either(ways: (() => void)[], isFirstUnlikely = false): void {
    const [set, uses, taken] = [this.set, this.uses, new Uses()];
    let setAfter = ALL;
    ways.forEach((way, index) => {
      [this.set, this.uses] = [set, new Uses()];
      way();
      setAfter &= this.set;
      if (index > 0 || !isFirstUnlikely) taken.or(this.uses);
    });
    [this.set, this.uses] = [setAfter, uses.and(taken)];
  }

  private exit({ label, when, operands: [value] }: Exit): void {
    if (when === "value" && value.kind === "if" && label === this.running[0].label) {
      const [test, ...arms] = value.operands;
      this.visit(test);
      const before = this.uses;
      this.uses = new Uses();
      this.either(arms.map((arm) => () => this.visit(arm)));
      this.returned.or(this.uses.narrowedBy(before));
      this.uses = before;
    } else this.visit(value, ANY, when !== "always");
    this.setAtExits.set(label, this.set & (this.setAtExits.get(label) ?? ALL));
    if (when === "always") this.set = ALL;
  }

  private call(node: Call): void {
    const [block, map] = node.operands;
    const { callees = [] } = this.finder.flow?.callOf(node) ?? {};
    this.visit(block);
    if (map.kind === "namespace")
      this.either([
        ...callees.map((callee) => () => this.run(callee)),
        ...(callees.length > 0 ? [] : [(): void => {}]),
      ]);
    else if (map.kind !== "map" || callees.length !== 1) this.visit(map);
    else {
      const needs = this.finder.soFar(callees[0]);
      map.operands.forEach((operand, index) => {
        const { kinds = ANY } = needs?.names.get(map.keys[index]) ?? {};
        this.visit(operand, kinds, kinds !== ANY && (kinds & NONE) !== 0);
      });
    }
  }
}

export class NeedFinder {
  private readonly found = new Map<Routine, Needs | undefined>();
  private depth = 0;

  /** Without `flow`, no call is followed. */
  constructor(readonly flow?: Flow) {}

  needsOf(routine: Routine): Needs {
    this.depth++;
    this.found.set(routine, undefined);
    const first = new Survey(this).of(routine);
    this.found.set(routine, first);
    const needs = new Survey(this, first).of(routine);
    this.found.set(routine, needs);
    this.depth--;
    return needs;
  }

  /** For a callee, which may be in the middle of its own survey. */
  soFar(routine: Routine): Needs | undefined {
    return this.found.has(routine) || this.depth > DEEPEST_CALL
      ? this.found.get(routine)
      : this.needsOf(routine);
  }
}
