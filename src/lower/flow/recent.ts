// The heap knows only what a name may ever hold. Just after a name has been set or tested, more is known,
// until something happens that could change it. This is what lets `? @ operators word { ` word a b } .`
// compile, whatever else `word` may be.
import { NUMBER, STRING } from "../../commands/kinds.js";
import { isQuiet } from "../ir/effects.js";
import { isOperation } from "../ir/nodes.js";
import type { Node } from "../ir/types.js";
import type { Heap } from "./heap.js";
import { CURSOR } from "./state.js";
import { join, only, type Value, withStrings } from "./value.js";

type Subject = string | typeof CURSOR;

/** Kinds of node after which any name, and the cursor, may be something else. */
const UNSETTLING = new Set<Node["kind"]>([
  "store",
  "call",
  "invoke",
  "apply",
  "interpret",
  "open",
  "enter",
  "setCursor",
  "clearing",
]);

function subjectOf(node: Node): Subject | undefined {
  if (node.kind === "check") return subjectOf(node.operands[0]);
  return node.kind === "get" ? node.name : node.kind === "cursor" ? CURSOR : undefined;
}

export class Recent {
  private readonly known = new Map<Subject, Value>();
  private readonly learned: Subject[] = [];

  constructor(
    private readonly heap: Heap,
    private readonly valueOfNode: (node: Node) => Value,
  ) {}

  get(subject: Subject): Value | undefined {
    return this.known.get(subject);
  }

  set(subject: Subject, value: Value): void {
    this.known.set(subject, value);
    this.learned.push(subject);
  }

  clear(): void {
    if (this.known.size > 0) this.known.clear();
  }

  /** To be told of each node once it has been evaluated. */
  after(node: Node): void {
    const mayRemoveKey = isOperation(node, "minus") && this.valueOfNode(node.operands[0]).refs.length > 0;
    if (mayRemoveKey || UNSETTLING.has(node.kind)) this.clear();
  }

  /** Walks code that may be skipped or left early, so that what it learns does not outlive it. */
  confine(walk: () => Value): Value {
    const mark = this.learned.length;
    const value = walk();
    for (const subject of this.learned.splice(mark)) this.known.delete(subject);
    return value;
  }

  byTest(test: Node, outcome: boolean): void {
    const [subject, value] = this.match(test, outcome) ?? [];
    if (subject !== undefined && value && isQuiet(test)) this.set(subject, value);
  }

  /** What a subject must be, if this outcome of the test means that it equals one of a few strings. */
  private match(test: Node, outcome: boolean): [Subject, Value] | undefined {
    const [a, b] = test.operands;
    if (test.kind === "check" || test.kind === "assume") return this.match(a, outcome);
    if (test.kind !== "operation") return undefined;
    if (test.name === "not") return this.match(a, !outcome);
    if (test.name === "contains" && outcome) return this.among(b, this.heap.elements(this.valueOfNode(a)));
    if (test.name === (outcome ? "equal" : "unequal"))
      return this.among(a, this.valueOfNode(b)) ?? this.among(b, this.valueOfNode(a));
    if (test.name !== "and" && test.name !== "or") return undefined;
    const [first, second] = [this.match(a, outcome), this.match(b, outcome)];
    if ((test.name === "and") === outcome) return first ?? second;
    return first && first[0] === second?.[0] ? [first[0], join(first[1], second[1])] : undefined;
  }

  private among(node: Node, { strings }: Value): [Subject, Value] | undefined {
    const subject = subjectOf(node);
    const value = this.valueOfNode(node);
    if (subject === undefined || !strings || !(value.kinds & STRING)) return undefined;
    return [subject, withStrings(only(value, NUMBER | STRING), strings)];
  }
}
