// How a program uses each name and key, by its spelling and wherever that is.
import { isOperation } from "../lower/ir/nodes.js";
import type { Node } from "../lower/ir/types.js";

/** The name that a node reads, or the last key of its path. */
export function lastKey(node: Node): string | undefined {
  if (node.kind === "get") return node.name;
  const key = isOperation(node, "step") ? node.operands[1] : undefined;
  return key?.kind === "constant" ? `${key.value}` : undefined;
}

export function storedKey({ kind, operands }: Node): string | undefined {
  const key = kind === "store" ? (operands[1].operands[0] ?? operands[1]) : undefined;
  return key?.kind === "constant" ? `${key.value}` : undefined;
}

function alternatives(node: Node): Node[] {
  return isOperation(node, "orElse") ? node.operands.flatMap(alternatives) : [node];
}

/** The nodes that this one asks whether they are NOVALUE. */
export function testedBy(node: Node): Node[] {
  if (node.kind === "hasName") return [{ ...node, kind: "get" }];
  const isTest =
    node.kind === "exit" ? node.when !== "always" : isOperation(node, "orElse", "isNoValue", "nonEmpty");
  return isTest ? alternatives(node.operands[0]) : [];
}

export class Mentions {
  /** The names that `=` sets, and the keys of map literals and of paths that are set. */
  readonly names = new Set<string>();
  readonly keys = new Set<string>();
  /** How often each of either is set. */
  readonly writes = new Map<string, number>();
  readonly read = new Set<string>();
  readonly tested = new Set<string>();
  /** The names that are set to something whose kind is not evident, and those that are set where nothing runs. */
  readonly computed = new Set<string>();
  readonly unreached = new Set<string>();

  private write(set: Set<string>, key: string | undefined): void {
    if (key === undefined) return;
    set.add(key);
    this.writes.set(key, (this.writes.get(key) ?? 0) + 1);
  }

  note(node: Node): void {
    if (node.kind === "set") this.write(this.names, node.name);
    else if (node.kind === "map") for (const key of node.keys) this.write(this.keys, key);
    else this.write(this.keys, storedKey(node));
    const read = lastKey(node);
    if (read !== undefined) this.read.add(read);
    for (const key of testedBy(node).map(lastKey)) if (key !== undefined) this.tested.add(key);
  }
}
