// What a literal format gives.
import { NUMBER, STRING } from "../../commands/kinds.js";
import type { Format } from "../ir/types.js";
import type { Heap } from "./heap.js";
import { ANY_DIGITS, ANY_STRING, NOTHING, type Value } from "./value.js";

/** `hole` is the value of its first hole. */
export function givesCharacter({ parts }: Format, hole: Value): boolean {
  const [part] = parts;
  if (parts.length !== 1) return false;
  if (typeof part === "string") return part.length === 1;
  return hole.isCharacter && (part.printf === "%c" || !(hole.kinds & NUMBER));
}

export function formatted(heap: Heap, node: Format, [hole = NOTHING]: Value[]): Value {
  const [part] = node.parts;
  const isSoleHole = node.parts.length === 1 && typeof part !== "string";
  if (isSoleHole && hole.kinds === 0) return NOTHING;
  if (isSoleHole && part.printf === undefined && !(hole.kinds & STRING))
    return heap.digits(node, ANY_DIGITS, hole);
  return givesCharacter(node, hole) ? { ...ANY_STRING, isCharacter: true } : ANY_STRING;
}
