// Equal values have equal hashes, so that a key which is a map need not be compared with every other.
import { asTable, plainKey, valuesOf } from "./tables.js";
import { isMap, type Value } from "./values.js";

const hashedNumber = new Float32Array(1);
const hashedBits = new Int32Array(hashedNumber.buffer);

function mixed(hash: number, more: number): number {
  const product = Math.imul(hash ^ more ^ (more >>> 16), 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Looks `levels` maps deep, and at no more than 32 entries or characters in one place. */
export function hashOf(value: Value, levels: number): number {
  const plain = plainKey(value);
  if (typeof plain === "number") {
    // The sum makes -0 the same as 0.
    hashedNumber[0] = plain + 0;
    return mixed(1, hashedBits[0]);
  }
  if (typeof plain === "string") {
    let hash = plain.length;
    for (let at = Math.max(0, plain.length - 32); at < plain.length; at++)
      hash = mixed(hash, plain.charCodeAt(at));
    return hash;
  }
  if (levels === 0 || !isMap(plain)) return 0;
  const table = asTable(plain);
  let hash = table.size;
  // A sum, because the order of the entries does not count.
  for (let at = 0; table.size <= 32 && at < table.size; at++) {
    const key = mixed(2, hashOf(table.keys.list[at], levels - 1));
    hash = (hash + mixed(key, hashOf(valuesOf(table)[at], levels - 1))) | 0;
  }
  return hash;
}
