// What a test or a check that has passed tells about the variables in it.
import { BLOCK, BOOLEAN, type Kinds, LIST, MAP, NONE, NUMBER, STRING } from "../../commands/kinds.js";
import { isQuiet } from "../ir/effects.js";
import type { CheckName, Node, Operation } from "../ir/types.js";
import { justBelow } from "./interval.js";
import type { State } from "./state.js";
import { only, type Value, within } from "./value.js";

export const CHECKED_KINDS: Record<CheckName, Kinds> = {
  asNumber: NUMBER,
  asString: STRING,
  asBoolean: BOOLEAN,
  asList: LIST,
  asMap: MAP,
  asBlock: BLOCK,
  asCondition: BOOLEAN,
  asLoopable: NUMBER | LIST | MAP,
  asTarget: MAP,
  asText: NUMBER | STRING,
  present: ~NONE,
  cursor: ~NONE,
};

type Comparison = "less" | "atMost" | "greater" | "atLeast" | "equal" | "unequal";

/** For each comparison: its opposite, and the same with its operands swapped. */
const COMPARISONS: Record<string, [Comparison, Comparison] | undefined> = {
  less: ["atLeast", "greater"],
  atMost: ["greater", "atLeast"],
  greater: ["atMost", "less"],
  atLeast: ["less", "atMost"],
  equal: ["unequal", "equal"],
  unequal: ["equal", "unequal"],
};

function compared(value: Value, comparison: string, other: Value): Value {
  if (!(other.kinds & NUMBER)) return value;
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
    case "equal":
      return within(value, other.low, other.high);
    default:
      if (other.low !== other.high) return value;
      return within(
        value,
        value.low === other.low ? above : -Infinity,
        value.high === other.high ? below : Infinity,
      );
  }
}

export class Narrowing {
  constructor(
    private readonly state: State,
    private readonly valueOfNode: (node: Node) => Value,
  ) {}

  /** `node` has just been evaluated, with nothing after it that could have assigned a variable. */
  private restrict(node: Node, change: (value: Value) => Value): void {
    if (node.kind === "check") this.restrict(node.operands[0], change);
    else if (node.kind === "local") this.state.set(node.variable, change(this.state.get(node.variable)));
  }

  toKinds(node: Node, kinds: Kinds): void {
    this.restrict(node, (value) => only(value, kinds));
  }

  /** The operation has not failed, so its operands were of these kinds. */
  afterOperation({ operands }: Operation, kinds: (index: number) => Kinds): void {
    operands.forEach((operand, index) => {
      const isVariable = operand.kind === "local" || operand.kind === "check";
      if (isVariable && operands.slice(index + 1).every(isQuiet)) this.toKinds(operand, kinds(index));
    });
  }

  /** `node` has given NOVALUE, or has not. */
  byPresence(node: Node, isPresent: boolean): void {
    if (node.kind !== "operation" || node.name !== "nonEmpty") {
      this.toKinds(node, isPresent ? ~NONE : NONE);
      return;
    }
    const [operand] = node.operands;
    if (this.valueOfNode(operand).kinds === BOOLEAN) this.byTest(operand, isPresent);
    else if (isPresent) {
      const zero = within(this.valueOfNode(operand), 0, 0);
      this.restrict(operand, (value) => compared(only(value, ~NONE), "unequal", zero));
    }
  }

  byTest(test: Node, outcome: boolean): void {
    if (isQuiet(test)) this.byQuietTest(test, outcome);
  }

  private byQuietTest(test: Node, outcome: boolean): void {
    const [a, b] = test.operands;
    if (test.kind === "check") this.byQuietTest(a, outcome);
    else if (test.kind === "is") this.toKinds(a, outcome ? test.kinds : ~test.kinds);
    if (test.kind !== "operation") return;
    if (test.name === "not") this.byQuietTest(a, !outcome);
    else if (test.name === "isNoValue") this.byPresence(a, !outcome);
    else if (test.name === (outcome ? "and" : "or")) {
      this.byQuietTest(a, outcome);
      this.byQuietTest(b, outcome);
    }
    const comparison = outcome ? test.name : COMPARISONS[test.name]?.[0];
    const mirrored = comparison && COMPARISONS[comparison]?.[1];
    if (!mirrored) return;
    this.restrict(a, (value) => compared(value, comparison, this.valueOfNode(b)));
    this.restrict(b, (value) => compared(value, mirrored, this.valueOfNode(a)));
  }
}
