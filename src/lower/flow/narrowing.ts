// What a test or a check that has passed tells about the names, paths and variables in it.
import type { CommandName } from "../../commands/commands.js";
import { BOOLEAN, type Kinds, LIST, NONE, NUMBER, STRING } from "../../commands/kinds.js";
import { isQuiet } from "../ir/effects.js";
import { isOperation } from "../ir/nodes.js";
import type { Node, Operation } from "../ir/types.js";
import { CURSOR, type Path } from "./facts.js";
import { justBelow } from "./interval.js";
import type { Point } from "./point.js";
import {
  join,
  MISSING,
  MISSING_KEY,
  only,
  type Value,
  valueIn,
  within,
  withoutString,
  withStrings,
} from "./value.js";

type Comparison = "less" | "atMost" | "greater" | "atLeast" | "equal" | "unequal";

/** For each comparison: its opposite, and the same with its operands swapped. */
const COMPARISONS: Record<Comparison, [Comparison, Comparison]> = {
  less: ["atLeast", "greater"],
  atMost: ["greater", "atLeast"],
  greater: ["atMost", "less"],
  atLeast: ["less", "atMost"],
  equal: ["unequal", "equal"],
  unequal: ["equal", "unequal"],
};

function isComparison(name: CommandName): name is Comparison {
  return name in COMPARISONS;
}

function compared(value: Value, comparison: Comparison, other: Value): Value {
  if (comparison === "equal") return within(withStrings(value, other.strings), other.low, other.high);
  if (!(other.kinds & NUMBER)) return comparison === "unequal" ? withoutString(value, other) : value;
  const [below, above] = [justBelow(other.high), 0 - justBelow(-other.low)];
  switch (comparison) {
    case "less":
      return within(value, -Infinity, below);
    case "atMost":
      return within(value, -Infinity, other.high);
    case "greater":
      return within(value, above, Infinity);
    case "atLeast":
      return within(value, other.low, Infinity);
    case "unequal":
      if (other.low !== other.high) return value;
      return within(
        value,
        value.low === other.low ? above : -Infinity,
        value.high === other.high ? below : Infinity,
      );
  }
}

export class Narrowing {
  constructor(private readonly point: Point) {}

  private valueOf(node: Node): Value {
    return this.point.flow.valueOf(node);
  }

  /** For a node that has just been evaluated, and only reads a name or the cursor and then literal keys of maps. */
  pathOf(node: Node): Path | undefined {
    const [first, key] = node.operands;
    if (node.kind === "check" || node.kind === "assume") return this.pathOf(first);
    if (node.kind === "get" || node.kind === "cursor") return [node.kind === "get" ? node.name : CURSOR];
    if (!isOperation(node, "step") || key.kind !== "constant" || typeof key.value !== "string")
      return undefined;
    const start = this.valueOf(first).kinds & LIST ? undefined : this.pathOf(first);
    return start && [...start, key.value];
  }

  /** `node` has just been evaluated, with nothing after it that could have changed what it reads. */
  private restrict(node: Node, change: (value: Value) => Value): void {
    const { point } = this;
    if (node.kind === "check" || node.kind === "assume") this.restrict(node.operands[0], change);
    else if (node.kind === "local" || node.kind === "cursor") {
      const key = node.kind === "local" ? node.variable : CURSOR;
      const [old, value] = [point.state.get(key), change(point.state.get(key))];
      if (value !== old) point.state.set(key, value);
    } else if (node.kind === "get") {
      const held = point.name(node.name);
      const old = valueIn(held);
      const value = change(old);
      const mayBeMissing = held.kinds & MISSING && value.kinds & NONE;
      if (value !== old) point.know(node.name, mayBeMissing ? join(value, MISSING_KEY) : value);
    } else {
      const path = this.pathOf(node);
      const old = path && (point.recall(path) ?? this.valueOf(node));
      if (path && old && change(old) !== old) point.learn(path, change(old));
    }
  }

  toKinds(node: Node, kinds: Kinds): void {
    this.restrict(node, (value) => only(value, kinds));
  }

  /** The operation has not failed, so its operands were of these kinds. */
  afterOperation({ operands }: Operation, kinds: (index: number) => Kinds): void {
    operands.forEach((operand, index) => {
      const isNews = (this.valueOf(operand).kinds & ~kinds(index)) !== 0;
      if (isNews && operands.slice(index + 1).every(isQuiet)) this.toKinds(operand, kinds(index));
    });
  }

  /** `node` has given NOVALUE, or has not. */
  byPresence(node: Node, isPresent: boolean): void {
    if (!isOperation(node, "nonEmpty")) return this.toKinds(node, isPresent ? ~NONE : NONE);
    const [operand] = node.operands;
    if (this.valueOf(operand).kinds === BOOLEAN) this.byTest(operand, isPresent);
    else if (isPresent) {
      const zero = within(this.valueOf(operand), 0, 0);
      this.restrict(operand, (value) => compared(only(value, ~NONE), "unequal", zero));
    }
  }

  byTest(test: Node, outcome: boolean): void {
    if (isQuiet(test)) this.byQuietTest(test, outcome);
  }

  private byQuietTest(test: Node, outcome: boolean): void {
    const [a, b] = test.operands;
    if (test.kind === "check" || test.kind === "assume") this.byQuietTest(a, outcome);
    else if (test.kind === "is") this.toKinds(a, outcome ? test.kinds : ~test.kinds);
    if (test.kind !== "operation") return;
    const { name } = test;
    if (name === "not") this.byQuietTest(a, !outcome);
    else if (name === "isNoValue") this.byPresence(a, !outcome);
    else if (name === "and" || name === "or") {
      const sides = [a, b].map((side) => (): void => this.byQuietTest(side, outcome));
      if ((name === "and") === outcome) for (const side of sides) side();
      else this.point.state.fork(sides);
    } else if (name === "contains" && outcome) {
      const elements = this.point.flow.heap.elements(this.valueOf(a));
      this.restrict(b, (value) => compared(only(value, NUMBER | STRING), "equal", elements));
    } else if (isComparison(name)) {
      const comparison = outcome ? name : COMPARISONS[name][0];
      this.restrict(a, (value) => compared(value, comparison, this.valueOf(b)));
      this.restrict(b, (value) => compared(value, COMPARISONS[comparison][1], this.valueOf(a)));
    }
  }
}
