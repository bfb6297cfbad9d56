// Reading and writing symbols.
import { type PathStep, pathSteps } from "../../../runtime/cy/words.js";
import type { Application } from "../../parse/ast.js";
import type { Range } from "../../source/file.js";
import { isQuiet, TRAITS } from "../ir/effects.js";
import * as ir from "../ir/nodes.js";
import type { Node, Variable } from "../ir/types.js";
import { FAULT_MESSAGES, lowerExpression } from "./expression.js";
import type { Context } from "./lowering.js";
import type { Held } from "./readings.js";

export function readCursor(at: Range): Node {
  return ir.check(at, "cursor", ir.simple("cursor", at), at);
}

class Path {
  readonly steps: PathStep[];

  constructor(
    private readonly symbol: string,
    readonly at: Range,
  ) {
    this.steps = pathSteps(symbol);
  }

  /** The whole token, if it does not stand in the source as it is. */
  private part(start: number, end: number): Range {
    const { at } = this;
    return at.end - at.start === this.symbol.length ? at.source.range(at.start + start, at.start + end) : at;
  }

  /** Where the path up to the step `index` stands, and where that step's key does. */
  culprits(index: number): [Range, Range] {
    const { key, end } = this.steps[index];
    return [this.part(0, this.steps[index - 1]?.end ?? 1), this.part(end - key.length, end)];
  }

  /** The name, if the path is nothing else. */
  get name(): string | undefined {
    return this.steps.length === 1 && this.symbol[0] !== "_" ? this.steps[0].key : undefined;
  }

  key(index: number): Node {
    const { key, computed, fault } = this.steps[index];
    const at = this.culprits(index)[1];
    if (fault) return ir.fail(this.at, fault);
    if (!computed) return ir.constant(at, key);
    return key === "_" ? readCursor(at) : { kind: "get", at, operands: [], name: key };
  }

  /** The map and the key that the command at `at` stores under. */
  target(at: Range): [Node, Node] {
    const last = this.steps.length - 1;
    const [container, key] = this.culprits(last);
    return [
      ir.check(at, "asTarget", this.follow(last), container),
      ir.check(at, "asString", this.key(last), key),
    ];
  }

  /** The value after the first `count` steps. */
  follow(count: number): Node {
    const fromCursor = this.symbol[0] === "_";
    const at = this.part(0, fromCursor ? 1 : this.steps[0].end);
    let value: Node = fromCursor
      ? readCursor(at)
      : { kind: "get", at, operands: [], name: this.steps[0].key };
    const earlier: Node[] = [];
    const part = ir.temporary("part");
    for (let index = fromCursor ? 0 : 1; index < count; index++) {
      value = ir.operation(this.at, "step", [value, this.key(index)], this.culprits(index));
      // A path of any length makes a tree of bounded depth, as a variable that is set twice is never inlined.
      if (index % 16 === 15) {
        earlier.push(ir.assign(this.at, part, value));
        value = ir.local(this.at, part);
      }
    }
    return earlier.length > 0 ? ir.sequence(this.at, [...earlier, value]) : value;
  }
}

/** A value of which the analysis knows nothing, for code that is only checked and never run. */
export function anything(at: Range): Node {
  return { kind: "interpret", at, operands: [], reading: "result", start: 0, stops: [] };
}

export function lowerPath(symbol: string, at: Range): Node {
  const path = new Path(symbol, at);
  return path.follow(path.steps.length);
}

/** Lowers `=` or `=^`: one way for a plain name, and another for the map and key that a path ends in. */
function withTarget(
  { token: at, operands: [target, source] }: Application,
  context: Context,
  toName: (name: string, value: Node) => Node,
  toKey: (map: Node, key: Node, value: Node, culprit: Range) => Node,
): Node {
  if (target.type !== "name") return lowerExpression(target, context);
  const path = new Path(target.token.text, target.token);
  const last = path.steps.length - 1;
  if (last < 0) return ir.fail(at, FAULT_MESSAGES["needs-symbol"]("="), target.extent);
  const value = lowerExpression(source, context, path.steps[last].key);
  if (value.kind === "block") value.block.holder = path.steps[last - 1]?.key;
  if (path.name !== undefined) return toName(path.name, value);
  const [map, key] = path.target(at);
  return toKey(map, key, value, path.culprits(last)[1]);
}

/** Has a `=` find its map and key ahead of a fork in its value. A name needs that only if the namespace `mayMove`. */
export function holdTarget(
  { token: at, operands: [target] }: Application,
  held: Held,
  mayMove: boolean,
): Node[] {
  if (at.command.name !== "declare" || target.type !== "name" || held.targets.has(at.index)) return [];
  const path = new Path(target.token.text, target.token);
  if (path.steps.length === 0) return [ir.fail(at, FAULT_MESSAGES["needs-symbol"]("="), target.extent)];
  if (path.name !== undefined && !mayMove) return [];
  const variables: [Variable, Variable] = [ir.temporary("map"), ir.temporary("key")];
  held.targets.set(at.index, variables);
  const found =
    path.name === undefined ? path.target(at) : [ir.simple("namespace", at), ir.constant(at, path.name)];
  return found.map((value, index) => ir.assign(at, variables[index], value));
}

export function lowerDeclare(node: Application, context: Context): Node {
  const at = node.token;
  const held = context.held?.targets.get(at.index);
  if (held) {
    const [target, source] = node.operands;
    const operands = [...held.map((variable) => ir.local(at, variable)), lowerExpression(source, context)];
    return { kind: "store", at, operands, culprit: target.extent };
  }
  return withTarget(
    node,
    context,
    (name, value) => setName(node, name, value),
    (map, key, value, culprit) => ({ kind: "store", at, operands: [map, key, value], culprit }),
  );
}

function setName({ operands }: Application, name: string, value: Node): Node {
  return { kind: "set", at: operands[0].token, operands: [value], name };
}

function swap(at: Range, exists: Node, read: () => Node, value: Node, write: (value: Node) => Node): Node {
  const [existed, old, fresh, seen] = ["exists", "old", "value", "old"].map(ir.temporary);
  const ifExisted = (then: Node, otherwise?: Node): Node =>
    ir.branch(at, ir.local(at, existed), then, otherwise);
  const clear = ifExisted(ir.simple("setCursor", at, ir.constant(at)));
  const steps = [ir.assign(at, existed, exists)];
  if (isQuiet(value)) {
    // It leaves the key as it was, and is alone in seeing the cursor.
    steps.push(ir.assign(at, old, read()));
    if (ir.some(value, ({ kind }) => kind === "cursor"))
      steps.push(ir.assign(at, seen, ifExisted(read(), ir.simple("cursor", at))));
    steps.push(
      write(ir.rewrite(value, (node) => (node.kind === "cursor" ? ir.local(node.at, seen) : undefined))),
      clear,
    );
  } else {
    steps.push(ifExisted(ir.simple("setCursor", at, read())), ir.assign(at, fresh, value), clear);
    steps.push(ir.assign(at, old, ifExisted(read())), write(ir.local(at, fresh)));
  }
  return ir.sequence(at, [...steps, ir.local(at, old)]);
}

function mayEnter(value: Node, { lowering }: Context): boolean {
  const runsCode = ({ kind }: Node): boolean => kind === "enter" || TRAITS[kind].effect === "anything";
  return lowering.hasEnter && ir.some(value, runsCode);
}

export function lowerSwap(node: Application, context: Context): Node {
  const at = node.token;
  const inMap = (container: Node, name: Node, value: Node, culprit: Range): Node =>
    ir.holding(at, "map", container, (map) =>
      ir.holding(at, "key", name, (key) => {
        const exists: Node = { kind: "hasKey", at, operands: [map(), key()], culprit };
        const read = (): Node => ir.operation(at, "step", [map(), key()]);
        return swap(at, exists, read, value, (fresh) => ({
          kind: "store",
          at,
          operands: [map(), key(), fresh],
          culprit,
        }));
      }),
    );
  const inNamespace = (name: string, value: Node): Node => {
    // The value may enter another namespace, and the name stays in the one where the swap began.
    if (mayEnter(value, context)) return inMap(ir.simple("namespace", at), ir.constant(at, name), value, at);
    const read = (): Node => ({ kind: "get", at: node.operands[0].token, operands: [], name });
    return swap(at, { kind: "hasName", at, operands: [], name }, read, value, (fresh) =>
      setName(node, name, fresh),
    );
  };
  return withTarget(node, context, inNamespace, inMap);
}
