// What has just been seen of a name or a path, such as `task.input`, that other code may change. The heap
// knows only what a key may ever hold. A fact knows what it holds now, and so it can go stale in three ways:
// a store under one of its keys, a move of the cursor that it starts from, or anything else that changes a
// map or the namespace, after which no fact is left.
import { join, type Value } from "./value.js";

export const CURSOR = Symbol("cursor");

/** A name or the cursor, and then literal keys of maps. */
export type Path = readonly [string | typeof CURSOR, ...string[]];

/** Newest first. */
export type Facts = readonly { path: Path; value: Value }[];

export const NO_FACTS: Facts = [];

function isSame(a: Path, b: Path): boolean {
  return a.length === b.length && a.every((key, index) => key === b[index]);
}

export function recall(facts: Facts, path: Path): Value | undefined {
  return facts.find((fact) => isSame(fact.path, path))?.value;
}

export function learn(facts: Facts, path: Path, value: Value, most: number): Facts {
  return [{ path, value }, ...facts.filter((fact) => !isSame(fact.path, path))].slice(0, most);
}

/** A namespace is a map and may be reached as one, so a key counts wherever it stands in a path. */
export function forget(facts: Facts, key: Path[0]): Facts {
  return facts.length === 0 ? facts : facts.filter(({ path }) => !path.includes(key));
}

/** What holds on both of two paths. */
export function common(a: Facts, b: Facts): Facts {
  if (a === b) return a;
  return a.flatMap(({ path, value }) => {
    const other = recall(b, path);
    return other ? { path, value: join(value, other) } : [];
  });
}
