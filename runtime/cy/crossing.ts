// How values cross between CY and JavaScript. A list or a map is made first and filled later, so sharing
// and cycles are kept, and no depth is too great.
import { bytesToString, decodeKeepingStrays, sourceBytes } from "../shared/bytes.js";
import { blockFor, functionFor } from "./exports.js";
import { elementsOf, emptyList, lengthOf, pushTail } from "./lists.js";
import { emptyMap, lookup, put, sortedKeys } from "./maps.js";
import { narrow } from "./numbers.js";
import { type Block, type Dictionary, isList, isMap, type List, Stream, type Value } from "./values.js";

export type Callback = (names?: unknown) => unknown;

/** Blocks and streams keep their identity: what stands for each in JavaScript, and the way back. */
export const outsides = new WeakMap<object, object>();
const insides = new WeakMap<object, Value>();

export function pair<Outside extends object>(inside: Value & object, outside: Outside): Outside {
  outsides.set(inside, outside);
  insides.set(outside, inside);
  return outside;
}

/** Adding 0 turns -0 into 0. */
export function toJavaScript(value: Value): unknown {
  return typeof value === "number" ? value + 0 : copyOut(value);
}

function textOf(bytes: string): string {
  return /[^\0-\x7f]/.test(bytes) ? decodeKeepingStrays(bytes) : bytes;
}

function copyOut(root: Value): unknown {
  const copies = new Map<List | Dictionary, object>();
  const convert = (value: Value): unknown => {
    if (typeof value === "string") return textOf(value);
    if (typeof value === "function") return functionFor(value as Block);
    if (typeof value !== "object") return value === 0 ? 0 : value;
    if (!isList(value) && !isMap(value)) return outsides.get(value) ?? pair(value, new Stream());
    let copy = copies.get(value);
    if (!copy) {
      copy = isList(value) ? [] : {};
      copies.set(value, copy);
    }
    return copy;
  };
  const result = convert(root);
  copies.forEach((copy, source) => {
    if (isList(source)) for (const element of elementsOf(source)) (copy as unknown[]).push(convert(element));
    else for (const key of sortedKeys(source)) define(copy, textOf(key), convert(lookup(source, key)));
  });
  return result;
}

function define(object: object, key: string, value: unknown): void {
  if (key !== "__proto__") (object as Record<string, unknown>)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Far quicker than `Object.getPrototypeOf`, which classOf turns to where this fails. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  // biome-ignore lint/suspicious/noProto: see above
  return (value as { __proto__?: unknown } | undefined)?.__proto__ === Object.prototype;
}

/** "Object" for a plain one, and else its class. This holds for those of another realm too. */
export function classOf(value: unknown): string {
  if (Array.isArray(value)) return "Array";
  if (isPlain(value)) return "Object";
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const parent = tag === "Object" && Object.getPrototypeOf(value);
  return parent && Object.getPrototypeOf(parent) ? `${parent.constructor?.name} instance` : tag;
}

/** Where a value stands: under `key` in `parent`. Without a key, it is what the function `parent` returned. */
export interface Path {
  parent?: Path;
  key?: string | number;
}

function spellPath(path: Path): string {
  let text = "";
  for (let { parent, key } = path; parent; { parent, key } = parent) {
    text =
      (key === undefined ? "()" : /^[a-z_]\w*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`) +
      text;
  }
  return text.replace(/^\./, "") || "the argument";
}

export function refuse(value: unknown, path: Path, need = "be a value of CY"): never {
  const kind = typeof value === "object" && value && classOf(value);
  const found = kind ? `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}` : String(value);
  throw new TypeError(`${spellPath(path)} must ${need}, not ${found}`);
}

interface Copy extends Path {
  copy: List | Dictionary;
  kind: string;
}

/** `root` is the argument of a call, or what the function at `origin` has returned. */
export function toCy(root: unknown, origin?: Path): Value {
  const copies = new Map<object, Copy>();
  const convert = (value: unknown, parent?: Path, key?: string | number): Value => {
    if (typeof value === "string") return sourceBytes(value);
    if (value === undefined || value === null) return undefined;
    if (typeof value === "boolean" || Number.isSafeInteger(value)) return value as Value;
    if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return narrow(value);
    const kind = classOf(value);
    if (kind === "Uint8Array") return bytesToString(value as Uint8Array);
    if (kind !== "Array" && kind !== "Object" && kind !== "Map") {
      const path = { parent, key };
      return (
        insides.get(value) ??
        (typeof value === "function" ? blockFor(value as Callback, path) : refuse(value, path))
      );
    }
    let known = copies.get(value);
    if (!known) {
      known = { parent, key, kind, copy: kind === "Array" ? emptyList() : emptyMap() };
      copies.set(value, known);
    }
    return known.copy;
  };
  const result = convert(root, origin);
  copies.forEach((path, source) => {
    const { copy, kind } = path;
    if (isList(copy)) {
      for (const element of source as unknown[]) pushTail(copy, convert(element, path, lengthOf(copy)));
      return;
    }
    const map = kind === "Map" ? (source as Map<unknown, unknown>) : undefined;
    for (const key of map ? map.keys() : Object.keys(source)) {
      if (typeof key !== "string") refuse(key, path, "have strings as its keys");
      const value = map ? map.get(key) : (source as Record<string, unknown>)[key];
      put(copy, sourceBytes(key), convert(value, path, key));
    }
  });
  return result;
}
