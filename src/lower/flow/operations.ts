// What each plain command gives, and does to the heap.
import { piecesOf, spelledIndex } from "../../../runtime/cy/words.js";
import { COMMANDS, type PlainName, type Signature } from "../../commands/commands.js";
import { BLOCK, LIST, MAP, NONE, NUMBER, STRING } from "../../commands/kinds.js";
import type { Operation } from "../ir/types.js";
import type { Heap } from "./heap.js";
import * as interval from "./interval.js";
import { mapsOf } from "./places.js";
import {
  ANY_STRING,
  join,
  joinAll,
  NO_VALUE,
  ofInterval,
  ofKinds,
  ofString,
  only,
  type Value,
} from "./value.js";

/** One signature of a command at one node. `on` is the kinds of its first operand. */
interface Use {
  heap: Heap;
  node: Operation;
  signature: Signature;
  on: number;
}

type Rule = (use: Use, ...operands: Value[]) => Value;

const READ_BITS = new Map(Object.entries({ b: 8, c: 8, s: 16, i: 32 }));
const SIZE = ofInterval({ low: 0, high: 2 ** 31 - 1 });
const PLACED = LIST | MAP | BLOCK;

/** The rule that is right for any command: it leaks each list, map and block that it takes or gives. */
const anything: Rule = ({ heap, signature }, ...operands) => {
  operands.forEach((operand, index) => void heap.leak(only(operand, signature.operands[index] & PLACED)));
  return only(heap.unknown, signature.result);
};

/** For a command that only looks at a list or a map, keeps no part of it, and gives none. */
const looks: Rule = (use, ...operands) =>
  use.signature.result & PLACED ? anything(use, ...operands) : ofKinds(use.signature.result);

const shows: Rule = ({ heap, node }, value) => {
  heap.inspected.set(node, value);
  return NO_VALUE;
};

const arithmetic =
  (bound: (a: Value, b: Value) => interval.Interval): Rule =>
  (_, a, b) =>
    ofInterval(bound(a, b));
const element: Rule = ({ heap }, list) => join(heap.elements(list), NO_VALUE);
const part: Rule = ({ heap, node }, list) => heap.newList(node, heap.elements(list));
const push: Rule = ({ heap }, list, value) => {
  heap.append(list, value);
  return NO_VALUE;
};

const plus: Rule = ({ heap, node, on }, a, b) => {
  if (on === NUMBER) return ofInterval(interval.add(a, b));
  return on === LIST ? heap.newList(node, join(heap.elements(a), heap.elements(b))) : ANY_STRING;
};

const minus: Rule = ({ heap, on }, a, b) => {
  if (on === NUMBER) return ofInterval(interval.subtract(a, b));
  if (on === MAP) for (const map of mapsOf(a)) heap.removeKeys(map);
  return NO_VALUE;
};

const split: Rule = ({ heap, node }, { strings }) => {
  const pieces = strings ? joinAll(strings.flatMap(piecesOf).map(ofString)) : ANY_STRING;
  return node.operands[0].kind === "constant" ? heap.literalList(node, pieces) : heap.newList(node, pieces);
};

const read: Rule = (_, _stream, { strings }) => {
  const results = strings?.map((format) => {
    const bits = READ_BITS.get(format);
    return bits ? ofInterval({ low: 0, high: 2 ** bits - 1 }) : ofKinds(format === "l" ? NUMBER : STRING);
  });
  return (results ?? [ofKinds(NUMBER | STRING)]).reduce(join, NO_VALUE);
};

const counts =
  (result: (value: Value) => Value): Rule =>
  ({ heap }, value) => {
    heap.enumerate(value);
    return result(value);
  };

// biome-ignore format: the commands that share a rule read best side by side
const RULES: Record<PlainName, Rule> = {
  plus, minus, read, split,
  mul: arithmetic(interval.multiply), div: arithmetic(interval.divide), mod: arithmetic(interval.remainder),
  step: (use, a, b) => (use.on === MAP ? use.heap.lookup(a, b) : element(use, a)),
  pushHead: push, pushTail: push, popHead: element, popTail: element,
  cut: part, cutBefore: part, cutFrom: part, cutThrough: part, cutInclusive: part,
  progression: ({ heap, node }, from, _, to) => heap.newList(node, ofInterval({ low: from.low, high: to.high })),
  orElse: (_, a, b) => (a.kinds & NONE ? join(only(a, ~NONE), b) : a),
  nonEmpty: counts((value) => join(value, NO_VALUE)), sizeOf: counts(() => SIZE), random: () => SIZE,
  contains: looks, isNoValue: looks, show: shows, showClassic: shows,
  emptyList: anything, emptyMap: anything,
  yes: anything, no: anything, and: anything, or: anything, xor: anything, not: anything,
  equal: anything, unequal: anything, less: anything, atMost: anything, greater: anything, atLeast: anything,
  toNumber: anything, startsWith: anything, endsWith: anything, print: anything, write: anything,
  standardInput: anything, standardOutput: anything, standardError: anything,
  openRead: anything, openUpdate: anything, openWrite: anything, openWriteRead: anything,
  openAppend: anything, openAppendRead: anything,
};

/** The signatures that these operands may fit. */
export function feasibleSignatures({ name }: Operation, operands: Value[]): Signature[] {
  return COMMANDS[name].signatures.filter((signature) =>
    signature.operands.every((kinds, i) => kinds & operands[i].kinds),
  );
}

/** Those of the `signatures` under which the operation may succeed: a list has no element of most names. */
export function passingSignatures(
  { name }: Operation,
  signatures: Signature[],
  [, key]: Value[],
): Signature[] {
  const isNoIndex =
    name === "step" &&
    !(key.kinds & NUMBER) &&
    key.strings?.every((text) => spelledIndex(text) === undefined);
  return isNoIndex ? signatures.filter(({ operands }) => operands[0] !== LIST) : signatures;
}

export function operate(heap: Heap, node: Operation, signatures: Signature[], operands: Value[]): Value {
  const rule = RULES[node.name];
  return joinAll(
    signatures.map((signature) => rule({ heap, node, signature, on: signature.operands[0] }, ...operands)),
  );
}
