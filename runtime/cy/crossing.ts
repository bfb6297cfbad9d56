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

export function toJavaScript(root: Value): unknown {
  if (typeof root === "number") return root + 0; // -0 is 0
  const copies = new Map<List | Dictionary, unknown[] | Record<string, unknown>>();
  const convert = (value: Value): unknown => {
    if (typeof value === "string") return decodeKeepingStrays(value);
    if (typeof value === "function") return functionFor(value as Block);
    if (typeof value !== "object") return value === 0 ? 0 : value;
    if (!isList(value) && !isMap(value)) return outsides.get(value) ?? pair(value, new Stream());
    if (!copies.has(value)) copies.set(value, isList(value) ? [] : {});
    return copies.get(value);
  };
  const result = convert(root);
  for (const [source, copy] of copies) {
    if (isList(source)) for (const element of elementsOf(source)) (copy as unknown[]).push(convert(element));
    else
      for (const key of sortedKeys(source))
        define(copy, decodeKeepingStrays(key), convert(lookup(source, key)));
  }
  return result;
}

function define(object: object, key: string, value: unknown): void {
  if (key !== "__proto__") (object as Record<string, unknown>)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** "Object" for a plain one, and else its class. This holds for those of another realm too. */
export function classOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const parent = tag === "Object" && Object.getPrototypeOf(value);
  return parent && Object.getPrototypeOf(parent) ? `${parent.constructor?.name} instance` : tag;
}

export function refuse(value: unknown, path: string, need = "a value of CY"): never {
  throw new TypeError(
    `${path} must be ${need}, not ${typeof value === "object" && value ? `a ${classOf(value)}` : String(value)}`,
  );
}

/** `name` is what errors call `root`. Without one, they start at its keys. */
export function toCy(root: unknown, name: string): Value {
  const copies = new Map<object, Value>();
  const paths: string[] = [];
  // Most values need no path, so it is put together only for those that do.
  const convert = (value: unknown, parent: string, key?: string | number): Value => {
    if (typeof value === "string") return sourceBytes(value);
    if (value === undefined || typeof value === "boolean" || Number.isSafeInteger(value))
      return value as Value;
    if (value === null) return undefined;
    if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return narrow(value);
    const known = copies.get(value) ?? insides.get(value);
    if (known) return known;
    const path = key === undefined ? parent : pathTo(parent, key);
    if (typeof value === "function") return blockFor(value as Callback, path);
    const kind = classOf(value);
    if (kind === "Uint8Array") return bytesToString(value as Uint8Array);
    const copy =
      kind === "Array" ? emptyList() : kind === "Object" || kind === "Map" ? emptyMap() : refuse(value, path);
    copies.set(value, copy);
    paths.push(path);
    return copy;
  };
  const result = convert(root, name);
  let filled = 0;
  for (const [source, copy] of copies) {
    const path = paths[filled++];
    if (isList(copy)) {
      for (const element of source as unknown[]) pushTail(copy, convert(element, path, lengthOf(copy)));
    } else {
      for (const [key, value] of classOf(source) === "Map"
        ? (source as Map<unknown, unknown>)
        : Object.entries(source)) {
        if (typeof key !== "string") refuse(key, `a key of ${path || "the argument"}`, "a string");
        put(copy as Dictionary, sourceBytes(key), convert(value, path, key));
      }
    }
  }
  return result;
}

function pathTo(parent: string, key: string | number): string {
  return /^[a-z_]\w*$/i.test(`${key}`) ? (parent && `${parent}.`) + key : `${parent}[${JSON.stringify(key)}]`;
}
