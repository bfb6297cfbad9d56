// How values cross between CY and JavaScript. One walk serves both ways, since every module has to carry it.
import { bytesToString, decodeKeepingStrays, encodeKeepingStrays } from "../shared/bytes.js";
import { blockFor, type Callback, functionFor } from "./exports.js";
import { narrow } from "./numbers.js";
import {
  type Block,
  type Dictionary,
  isList,
  type List,
  LONGEST_LIST,
  Stream,
  type Value,
} from "./values.js";

type Entries = Record<string, unknown>;

export const isSafeInteger = Number.isSafeInteger as (value: unknown) => value is number;

/** Blocks and streams keep their identity. This has what stands for each in JavaScript, and the way back. */
export const twins = new WeakMap<object, object>();

export function pair(one: object, other: object): object {
  twins.set(one, other).set(other, one);
  return other;
}

/** Far quicker than `Object.getPrototypeOf`, which classOf turns to where this fails. */
export function isPlain(value: unknown): boolean {
  // biome-ignore lint/suspicious/noProto: see above
  return (value as Entries | undefined)?.__proto__ === Object.prototype;
}

/** "Object" for a plain one, and else its class. This holds for those of another realm too. */
function classOf(value: unknown): string {
  if (isPlain(value)) return "Object";
  const tag = {}.toString.call(value).slice(8, -1);
  const parent = tag === "Object" && Object.getPrototypeOf(value);
  return parent && Object.getPrototypeOf(parent) ? `${parent.constructor?.name} instance` : tag;
}

/**
 * Where a value stands: under `key` in `parent`. Without a key, it is what the function `parent` returned.
 * That of a list or a map also has its copy.
 */
export type Path = [parent?: Path, key?: string | number, copy?: List | Dictionary, isMap?: boolean];

export function refuse(value: unknown, [parent, key]: Path, need = "be a value of CY"): never {
  let path = "";
  for (; parent; [parent, key] = parent)
    path =
      (key == null ? "()" : /^[a-z_]\w*$/i.test(key as string) ? `.${key}` : `[${JSON.stringify(key)}]`) +
      path;
  const kind = Object(value) === value && classOf(value);
  const found = kind ? (/^[AEIO]/.test(kind) ? "an " : "a ") + kind : String(value);
  throw new TypeError(`${path.replace(/^\./, "") || "the argument"} must ${need}, not ${found}`);
}

/**
 * Copies `root` into CY or out of it. `origin` is where the function that has returned it stood. A list or a
 * map is made first and filled later, so sharing and cycles are kept, and no depth is too great.
 */
export function cross(root: unknown, isInward?: boolean, origin?: Path): unknown {
  const paths = new Map<unknown, Path>();
  const convert = (value: unknown, parent?: Path, key?: string | number): unknown => {
    // The engine may hold a small number as a double, which slows the list that it is in. This also mends -0.
    if (isSafeInteger(value)) return (value | 0) === value ? value | 0 : value;
    if (typeof value === "string")
      return /[^\0-\x7f]/.test(value) ? (isInward ? encodeKeepingStrays : decodeKeepingStrays)(value) : value;
    if (typeof value === "boolean" || value == null) return value ?? undefined;
    if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return narrow(value);
    return paths.get(value)?.[2] ?? twins.get(value) ?? meet(value, parent, key);
  };
  const meet = (value: unknown, parent?: Path, key?: string | number): unknown => {
    const kind = classOf(value);
    const isMap = kind === "Map";
    const copy =
      kind === "Array"
        ? !(isInward && (value as List).length > LONGEST_LIST) && []
        : (isMap || kind === "Object") && {};
    const path = [parent, key, copy, isMap] as Path;
    if (copy) {
      paths.set(value, path);
      return copy;
    }
    if (kind === "Uint8Array") return bytesToString(value as Uint8Array);
    if (typeof value === "function")
      return isInward ? blockFor(value as Callback, path) : functionFor(value as Block);
    return isInward ? refuse(value, path) : pair(value as Stream, new Stream());
  };
  const result = convert(root, origin);
  paths.forEach((path, source) => {
    const [, , copy, isMap] = path as Required<Path>;
    if (isList(copy)) {
      for (const element of isInward ? (source as List) : (source as List).slice((source as List).head))
        copy.push(convert(element, path, copy.length) as Value);
      return;
    }
    const keys = isMap ? [...(source as Map<string, unknown>).keys()] : Object.keys(source as Entries);
    for (const key of isInward ? keys : keys.sort()) {
      if (typeof key !== "string") refuse(key, path, "have strings as its keys");
      const value = isMap ? (source as Map<string, unknown>).get(key) : (source as Entries)[key];
      // In CY's own objects, null stands for a missing key.
      if (isInward || value !== null) define(copy, convert(key) as string, convert(value, path, key));
    }
  });
  return result;
}

/** `__proto__` is set as if the object had no prototype. */
function define(object: Entries, key: string, value: unknown): void {
  if (key === "__proto__") Reflect.set({ __proto__: null }, key, value, object);
  else object[key] = value;
}
