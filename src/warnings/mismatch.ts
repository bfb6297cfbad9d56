// Finds the operand of a node that cannot be of a kind that the node takes.
import { spelledIndex } from "../../runtime/cy/words.js";
import { COMMANDS } from "../commands/commands.js";
import { type Kinds, LIST, NUMBER, STRING } from "../commands/kinds.js";
import { CHECKED_KINDS } from "../lower/ir/checks.js";
import type { Node, Operation } from "../lower/ir/types.js";
import { type Application, type Expression, isCommand } from "../parse/ast.js";
import type { Range } from "../source/file.js";
import type { Syntax } from "./syntax.js";

export interface Mismatch {
  operand: Node;
  culprit: Range;
  wanted: Kinds;
  found: Kinds;
  /** The operands that it follows from, itself included. */
  grounds: Node[];
}

/** What a literal operand asks of another, beyond the signatures. */
function narrowed({ name, operands: [, second] }: Operation, index: number, kinds: Kinds[]): Kinds {
  if (second?.kind !== "constant" || typeof second.value !== "string") return ~0;
  if (name === "write" && index === 2)
    return second.value === "ln" || second.value === "str" ? STRING : NUMBER;
  const isWordInList = name === "step" && index === 1 && kinds[0] === LIST;
  return isWordInList && spelledIndex(second.value) === undefined ? NUMBER : ~0;
}

export function findMismatch(node: Node, kindsOf: (node: Node) => Kinds): Mismatch | undefined {
  const { operands } = node;
  if (node.kind === "check") {
    const [wanted, found] = [CHECKED_KINDS[node.name], kindsOf(operands[0])];
    if (found === 0 || found & wanted || node.name === "cursor") return undefined;
    return { operand: operands[0], culprit: node.culprit, wanted, found, grounds: operands };
  }
  if (node.kind !== "operation" || node.culprits.length < operands.length) return undefined;
  const kinds = operands.map(kindsOf);
  if (kinds.includes(0)) return undefined;
  let { signatures } = COMMANDS[node.name];
  for (const [index, found] of kinds.entries()) {
    const taken = signatures.reduce((all, signature) => all | signature.operands[index], 0);
    const wanted = taken & narrowed(node, index, kinds);
    if (!(wanted & found)) {
      const isAlone = !COMMANDS[node.name].signatures.some((signature) => signature.operands[index] & found);
      const grounds = operands.slice(isAlone ? index : 0, index + 1);
      return { operand: operands[index], culprit: node.culprits[index], wanted, found, grounds };
    }
    signatures = signatures.filter((signature) => signature.operands[index] & found);
  }
  return undefined;
}

export interface Case extends Mismatch {
  node: Node;
  /** The command that fails, unless it is a path or a pair; and the operand as it is written. */
  owner: Application | undefined;
  written: Expression | undefined;
  isEvident: boolean;
  /** A name or a key that it may be a slip for. */
  near?: string;
  /** It is read to compute its own next value. */
  isUpdate?: boolean;
  /** The last key of the path that fails or is blamed, whether that is a name too, and the path before it. */
  key: string | undefined;
  isKeyAName: boolean;
  container: string;
  sourceOf: Syntax["sourceOf"];
}

export function isKey({ node, owner, wanted, grounds }: Case): boolean {
  if (wanted !== STRING) return false;
  if (node.kind === "operation") return node.name === "step" || (node.name === "minus" && grounds.length > 1);
  return owner !== undefined && isCommand(owner, "map", "declare", "swap");
}
