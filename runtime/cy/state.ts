// CY's global state. Most compiled code keeps the cursor and the namespace in variables of its own, and
// uses these only where it shares them with code that it cannot see.

import { hostArguments } from "../shared/host.js";
import { beginCall, endCall } from "./call-depth.js";
import type { Block, Dictionary, List, Value } from "./values.js";

/** The cursor. */
export let _: Value;

/** The namespace. */
export let __: Dictionary;

/** Whether the block that ended last did so by a return, which ends a loop even if it gives NOVALUE. */
export let didReturn = false;

export function setCursor(value: Value): void {
  _ = value;
}

export function enter(namespace: Dictionary): undefined {
  __ = namespace;
}

/** A call between JavaScript and a module starts with no cursor, and leaves the caller's alone. */
export function keepCursor(): () => void {
  const cursor = _;
  _ = undefined;
  return () => setCursor(cursor);
}

export function keepNamespace(): () => void {
  const namespace = __;
  return () => enter(namespace);
}

/** Runs a block that may enter other namespaces, and restores the caller's afterwards. */
export function within(namespace: Dictionary, block: Block): Value {
  const outer = __;
  beginCall();
  __ = namespace;
  const value = block(namespace, true);
  endCall();
  __ = outer;
  return value;
}

/** A call from a block that may roam, with a map that may be its own namespace. */
export function callIn(block: Block, namespace: Dictionary): Value {
  return block(namespace, namespace === __);
}

export function returning(value?: Value): Value {
  didReturn = true;
  return value;
}

export function runOut(): undefined {
  didReturn = false;
}

export function programArguments(path: string): List {
  return [path, ...hostArguments()];
}

/** Stands for each block that is never run through its value. */
export function inertBlock(): undefined {}
