// What each plain command gives, and does to the heap.
import { piecesOf } from "../../../runtime/cy/words.js";
import { COMMANDS, type Signature } from "../../commands/commands.js";
import { LIST, MAP, NONE, NUMBER, STRING } from "../../commands/kinds.js";
import type { Operation } from "../ir/types.js";
import type { Heap } from "./heap.js";
import * as interval from "./interval.js";
import { listsOf, mapsOf } from "./places.js";
import {
  ANY_STRING,
  join,
  joinAll,
  NO_VALUE,
  NOTHING,
  ofInterval,
  ofKinds,
  ofString,
  only,
  type Value,
} from "./value.js";

const ARITHMETIC: Record<string, ((a: Value, b: Value) => interval.Interval) | undefined> = {
  plus: interval.add,
  minus: interval.subtract,
  mul: interval.multiply,
  div: interval.divide,
  mod: interval.remainder,
};

const READ_BITS: Record<string, number | undefined> = { b: 8, c: 8, s: 16, i: 32 };
const SIZE = ofInterval({ low: 0, high: 2 ** 31 - 1 });

/** The signatures that these operands may fit. */
export function feasibleSignatures({ name }: Operation, operands: Value[]): Signature[] {
  return COMMANDS[name].signatures.filter((signature) =>
    signature.operands.every((kinds, i) => kinds & operands[i].kinds),
  );
}

function shift(list: Value): void {
  for (const place of listsOf(list)) place.isShifted = true;
}

function readResult({ strings }: Value): Value {
  const results = strings?.map((format) => {
    const bits = READ_BITS[format];
    return bits ? ofInterval({ low: 0, high: 2 ** bits - 1 }) : ofKinds(format === "l" ? NUMBER : STRING);
  });
  return (results ?? [ofKinds(NUMBER | STRING)]).reduce(join, NO_VALUE);
}

function apply(heap: Heap, node: Operation, signature: Signature, [a, b, c]: Value[]): Value {
  const on = signature.operands[0];
  const arithmetic = on === NUMBER && ARITHMETIC[node.name];
  if (arithmetic) return ofInterval(arithmetic(a, b));
  switch (node.name) {
    case "plus":
      return on === LIST ? heap.newList(node, join(heap.elements(a), heap.elements(b))) : ANY_STRING;
    case "minus":
      if (on === LIST) shift(a);
      else for (const map of mapsOf(a)) heap.removeKeys(map);
      return NO_VALUE;
    case "step":
      return on === MAP ? heap.lookup(a, b) : join(heap.elements(a), NO_VALUE);
    case "pushHead":
    case "pushTail":
      if (node.name === "pushHead") shift(a);
      heap.append(a, b);
      return NO_VALUE;
    case "popHead":
    case "popTail":
      if (node.name === "popHead") shift(a);
      return join(heap.elements(a), NO_VALUE);
    case "cut":
    case "cutBefore":
    case "cutFrom":
    case "cutThrough":
    case "cutInclusive":
      return heap.newList(node, heap.elements(a));
    case "progression":
      return heap.newList(node, ofInterval({ low: a.low, high: c.high }));
    case "split":
      return heap.newList(node, a.strings ? joinAll(a.strings.flatMap(piecesOf).map(ofString)) : ANY_STRING);
    case "orElse":
      return a.kinds & NONE ? join(only(a, ~NONE), b) : a;
    case "nonEmpty":
      heap.enumerate(a);
      return join(a, NO_VALUE);
    case "sizeOf":
      heap.enumerate(a);
      return SIZE;
    case "random":
      return SIZE;
    case "read":
      return readResult(b);
    default:
      return ofKinds(signature.result);
  }
}

export function operate(heap: Heap, node: Operation, operands: Value[]): Value {
  return feasibleSignatures(node, operands).reduce(
    (result, signature) => join(result, apply(heap, node, signature, operands)),
    NOTHING,
  );
}
