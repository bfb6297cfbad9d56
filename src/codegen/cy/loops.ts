import type * as js from "estree";
import { mayAssign } from "../../lower/ir/effects.js";
import { isOperation, some } from "../../lower/ir/nodes.js";
import type { Loop, Node, Operation, Repeat, Walk } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { Name } from "../js/names.js";
import { expression, negate } from "./expressions.js";
import type { Helper } from "./module.js";
import { type Destination, write } from "./statements.js";
import type { Writer } from "./writer.js";

const ITERATORS: Partial<Record<Walk, Helper>> = {
  liveList: "liveElements",
  keys: "keysOf",
  liveKeys: "liveKeys",
  unsortedKeys: "presentKeys",
  steady: "steadyValues",
  any: "cursorValues",
};

const TABLE_ITERATORS: Partial<Record<Walk, Helper>> = {
  keys: "tableKeys",
  liveKeys: "liveTableKeys",
  unsortedKeys: "presentKeys",
};

/** Whatever ends with the loop, a plain `break` ends. */
function inBody({ ends }: Destination): Destination {
  return { store: "drop", ends: [], breaks: ends };
}

function isLoneBreak(statement: js.Statement): boolean {
  const [only, ...rest] = statement.type === "BlockStatement" ? statement.body : [];
  return only?.type === "BreakStatement" && !only.label && !only.remarks && rest.length === 0;
}

export function writeRepeat(w: Writer, { at, operands: [body] }: Repeat, to: Destination): void {
  const statements = w.nested(() => write(w, body, inBody(to)));
  const [first] = statements;
  const isCondition = first?.type === "IfStatement" && !first.alternate && isLoneBreak(first.consequent);
  if (!isCondition) {
    w.add(b.from(at, b.whileLoop(b.literal(true), statements)));
    return;
  }
  const test = Object.assign(negate(first.test), { starts: first.starts });
  for (const skipped of first.alsoFrom ?? []) b.alsoFrom(skipped, test);
  const loop = b.from(at, b.whileLoop(test, statements.slice(1)));
  const comments = [...(first.remarks ?? []), ...(first.closingRemarks ?? [])];
  w.add(comments.length > 0 ? Object.assign(loop, { remarks: comments }) : loop);
}

/** In the head of a `for`, a new `_` would already hide this one. */
function readsCursor(node: Node): boolean {
  return some(node, (part) => part.kind === "local" && part.variable.name === "_");
}

class LoopWriter {
  /** The name of the element, if anything needs it. It is `_` unless that would hide another. */
  private readonly element: Name | undefined;

  constructor(
    private readonly w: Writer,
    private readonly node: Loop,
    private readonly to: Destination,
  ) {
    const { variable, publishes, walk } = node;
    const wish = walk === "upward" || walk === "downward" || walk === "count" ? "n" : "item";
    const named = variable && !variable.isTemporary ? undefined : wish;
    this.element = variable ? w.module.nameOf(variable, named) : publishes ? new Name(wish) : undefined;
    if (variable) w.bind(variable);
  }

  /** The subject as a name or a literal that does not change while the loop runs. */
  private stableSubject(wish: string, subject = this.node.operands[0]): () => js.Expression {
    const { w } = this;
    const value = expression(w, subject);
    const isVariable =
      subject.kind === "local" && !readsCursor(subject) && !mayAssign(this.node, subject.variable);
    return isVariable || subject.kind === "constant" ? () => ({ ...value }) : w.hold(wish, value);
  }

  /** `value` is the element, unless the loop's head declares it. */
  private body(value?: js.Expression): js.Statement[] {
    const { w, node, element } = this;
    return w.nested(() => {
      if (element && value) w.add(b.declare("const", [b.id(element), value]));
      if (element && node.publishes) w.add(b.statement(b.assign(w.module.linker.use("_"), b.id(element))));
      write(w, node.operands[1], inBody(this.to));
    });
  }

  private counting(
    index: Name,
    from: js.Expression,
    end: js.Expression,
    value?: js.Expression,
  ): js.Statement {
    const test = b.binary("<", b.id(index), end);
    return b.forLoop(
      b.declare("let", [b.id(index), from]),
      test,
      b.update("++", b.id(index)),
      this.body(value),
    );
  }

  /** The end is fixed, as a copy would not see what the body pushes. */
  private overView({ at, isNative, operands }: Operation): js.Statement {
    const { w } = this;
    const list = this.stableSubject("list", operands[0]);
    const from = b.alsoFrom(at, this.stableSubject("from", operands[1])());
    const end = w.hold("end", b.member(list(), "length"));
    const first = isNative ? from : b.binary("+", w.helper("headOf", list()), from);
    const index = new Name("i");
    return this.counting(index, first, end(), b.member(list(), b.id(index)));
  }

  statement(): js.Statement {
    const { w, node, element } = this;
    const [subject] = node.operands;
    if (isOperation(subject, "cutFrom") && subject.isView) return this.overView(subject);
    switch (node.walk) {
      case "upward": {
        const end = this.stableSubject("end")();
        return this.counting(element ?? new Name("i"), b.literal(0), end);
      }
      case "downward": {
        const index = element ?? new Name("i");
        const count = this.stableSubject("times")();
        const from = count.type === "UnaryExpression" ? count.argument : b.unary("-", count);
        const test = b.binary(">", b.id(index), b.literal(0));
        return b.forLoop(
          b.declare("let", [b.id(index), from]),
          test,
          b.update("--", b.id(index)),
          this.body(),
        );
      }
      case "count": {
        if (!element) {
          const left = new Name("left");
          const start = b.declare("let", [b.id(left), w.helper("passes", expression(w, subject))]);
          return b.forLoop(
            start,
            b.binary(">", b.id(left), b.literal(0)),
            b.update("--", b.id(left)),
            this.body(),
          );
        }
        const count = this.stableSubject("times");
        return b.forLoop(
          b.declare("let", [b.id(element), w.helper("firstCount", count())]),
          w.helper("inCount", count(), b.id(element)),
          b.assign(b.id(element), w.helper("nextCount", count(), b.id(element))),
          this.body(),
        );
      }
      case "indexed":
      case "queue": {
        const list = this.stableSubject("list");
        const index = new Name("i");
        const first = node.walk === "queue" ? w.helper("headOf", list()) : b.literal(0);
        return this.counting(index, first, b.member(list(), "length"), b.member(list(), b.id(index)));
      }
      default: {
        const value = readsCursor(subject) ? this.stableSubject("items")() : expression(w, subject);
        const iterators = node.table && node.table !== "any" ? TABLE_ITERATORS : ITERATORS;
        const iterator = node.givesNumbers ? "numberKeys" : iterators[node.walk];
        const items = iterator ? w.helper(iterator, value) : value;
        return b.forOf(b.declare("const", [b.id(element ?? new Name("unused"))]), items, this.body());
      }
    }
  }
}

export function writeLoop(w: Writer, node: Loop, to: Destination): void {
  w.add(b.from(node.at, new LoopWriter(w, node, to).statement()));
}
