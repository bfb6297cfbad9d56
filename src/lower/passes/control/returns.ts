// CY's returns pass a value up through one block at a time, testing it at each. This pushes those tests
// down to where the value is made, where most of them are decided: `:+ ? C {: V } .` becomes
// `if (C) return V`, and `:- -. C` becomes `if (!C) break`.
import { BOOLEAN, type Kinds, LIST, MAP, NONE } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { alwaysJumps, dropUnreachable } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Exit, Label, Node, Program, Routine, Scope, Signal } from "../../ir/types.js";
import { isNone, type KindsOf, not, when } from "./conditions.js";

/** Makes the statement that uses a value. */
type Consumer = (value: Node) => Node;

function isExit(node: Node, label: Label): node is Exit {
  return node.kind === "exit" && node.label === label;
}

function signal(name: Signal["name"], at: Node["at"], ...operands: Node[]): Node {
  return { kind: "signal", at, operands, name };
}

/** Replaces each part of `node` that gives its value. What holds those parts is made anew, as its value changes. */
function mapTails(node: Node, change: (tail: Node) => Node): Node {
  const { operands } = node;
  const first = node.kind === "if" ? 1 : node.kind === "sequence" ? operands.length - 1 : undefined;
  if (first === undefined) {
    const { statement } = node;
    node.statement = undefined;
    return ir.markStatement(change(node), statement);
  }
  const changed = operands.map((operand, index) => (index < first ? operand : mapTails(operand, change)));
  return { ...node, operands: changed, standsFor: undefined };
}

/** An exit at the very end of its scope is just the scope's value, and a scope with no exit is just its body. */
function simplifyScope(node: Scope): Node {
  const unwrap = (tail: Node): Node => (isExit(tail, node.label) ? mapTails(tail.operands[0], unwrap) : tail);
  const body = mapTails(node.operands[0], unwrap);
  node.operands = [body];
  return ir.some(body, (inner) => isExit(inner, node.label)) ? node : body;
}

/** Hands each value that `node` may give to a copy of `consume`. */
function deliver(node: Node, consume: Consumer): Node {
  return mapTails(node, (tail) => {
    if (alwaysJumps(tail)) return tail;
    if (tail.kind !== "scope") return consume(tail);
    const body = ir.rewrite(tail.operands[0], (inner) => {
      if (!isExit(inner, tail.label)) return undefined;
      const used = deliver(inner.operands[0], consume);
      return alwaysJumps(used)
        ? used
        : ir.sequence(inner.at, [used, ir.exit(inner.at, tail.label, ir.constant(inner.at))]);
    });
    return simplifyScope({ ...tail, operands: [deliver(body, consume)], standsFor: undefined });
  });
}

class Returns {
  /** The kinds of the reads that this pass has made. */
  private readonly reads = new Map<Node, Kinds>();
  private readonly kindsOf: KindsOf;

  constructor(flow: Flow) {
    this.kindsOf = (node) => this.reads.get(node) ?? flow.valueOf(node).kinds;
  }

  /** Evaluates `value` once. `use` gets a reader for it, and one for where it is known not to be NOVALUE. */
  private holding(value: Node, use: (read: () => Node, readPresent: () => Node) => Node): Node {
    return ir.holding(value.at, "value", value, (read) => {
      const reader = (kinds: Kinds) => (): Node => {
        const node = read();
        this.reads.set(node, this.kindsOf(value) & kinds);
        return node;
      };
      return use(reader(-1), reader(~NONE));
    });
  }

  /** `:+ -. V`, for a V that is no list or map. What is empty in CY is then falsy in JavaScript. */
  private exitIfTruthy({ at, label }: Exit, test: Node, value: Node): Node {
    const kinds = this.kindsOf(value);
    if (kinds === NONE) return value;
    if (value.kind === "constant") return value.value ? ir.exit(at, label, value) : ir.constant(at);
    if (!(kinds & ~(BOOLEAN | NONE))) return when(value, ir.exit(at, label, ir.constant(test.at, true)));
    return this.holding(value, (read, readPresent) => when(read(), ir.exit(at, label, readPresent())));
  }

  private exitIfValue(node: Exit, value: Node): Node {
    const { at, label } = node;
    const { kindsOf } = this;
    const kinds = kindsOf(value);
    if (kinds === NONE) return value;
    if (!(kinds & NONE)) return ir.exit(at, label, value);
    if (ir.isOperation(value, "nonEmpty") && !(kindsOf(value.operands[0]) & (LIST | MAP))) {
      return deliver(value.operands[0], (tail) => this.exitIfTruthy(node, value, tail));
    }
    return this.holding(value, (read, readPresent) =>
      when(not(isNone(read(), kindsOf)), ir.exit(at, label, readPresent())),
    );
  }

  /** `.| LOOP default` and `=. LOOP` are how a search gives its result. */
  private exitFromSearch(node: Exit): Node | undefined {
    const { at, label } = node;
    const [value] = node.operands;
    if (!ir.isOperation(value, "orElse", "isNoValue") || value.operands[0].kind !== "scope") return undefined;
    const [search, fallback] = value.operands;
    if (fallback && fallback.kind !== "constant") return undefined;
    return deliver(search, (found) => {
      if (!fallback) return ir.exit(at, label, isNone(found, this.kindsOf));
      if (ir.isNoValue(found)) return ir.exit(at, label, { ...fallback });
      return ir.exit(
        at,
        label,
        this.kindsOf(found) & NONE ? ir.operation(at, "orElse", [found, { ...fallback }]) : found,
      );
    });
  }

  private expand(node: Exit): Node | undefined {
    const { at, label } = node;
    const [value] = node.operands;
    const { kindsOf } = this;
    switch (node.when) {
      case "always":
        return this.exitFromSearch(node);
      case "value":
        return deliver(value, (tail) => this.exitIfValue(node, tail));
      case "none":
        return deliver(value, (tail) => when(isNone(tail, kindsOf), ir.exit(at, label, ir.constant(at))));
      case "true":
        return this.holding(value, (read) => {
          const isTrue = ir.branch(at, ir.is(at, BOOLEAN, read()), read(), not(isNone(read(), kindsOf)));
          return when(isTrue, ir.exit(at, label, read()));
        });
      case "returned":
        return this.holding(value, (read) => when(signal("didReturn", at), ir.exit(at, label, read())));
    }
  }

  structure(routine: Routine): void {
    const { label, at } = routine;
    let body = ir.rewrite(routine.body.operands[0], (node) => {
      dropUnreachable(node);
      if (node.kind === "if" && node.operands[0].kind === "constant")
        return when(...(node.operands as [Node, Node, Node]));
      if (ir.isOperation(node, "isNoValue") && ir.isOperation(node.operands[0], "nonEmpty"))
        return isNone(node.operands[0], this.kindsOf);
      if (node.kind !== "scope") return node.kind === "exit" ? this.expand(node) : undefined;
      return simplifyScope(node);
    });
    if (routine.signals) {
      ir.walk(body, (node) => {
        if (isExit(node, label))
          node.operands = [mapTails(node.operands[0], (tail) => signal("returning", tail.at, tail))];
      });
      if (!alwaysJumps(body)) body = ir.sequence(at, [body, signal("runOut", at)]);
    }
    routine.body = ir.scope(at, label, body);
  }
}

export function structureReturns(program: Program, flow: Flow): void {
  const returns = new Returns(flow);
  for (const routine of program.routines) returns.structure(routine);
}
