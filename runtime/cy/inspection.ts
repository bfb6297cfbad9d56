// The program's values as the debug adapter sees them. It calls these methods through the inspector.
import { decodeUtf8, encodeUtf8 } from "../shared/bytes.js";
import { elementAt, lengthOf } from "./lists.js";
import { countKeys, keysOf, lookup, put } from "./maps.js";
import { shown } from "./show.js";
import { _ } from "./state.js";
import { type Dictionary, isList, isMap, type List, Stream, type Value } from "./values.js";
import { evaluateWatch, type Watch } from "./watches.js";

export interface View {
  text: string;
  /** For a list or a map that is not empty: the number by which to ask for its entries, and how many it has. */
  handle?: number;
  size?: number;
  isList?: boolean;
}

export type Answer = (View & { written: string }) | { error: string };

/** A container is shown until its text is this long, and a string alone until it is LONGEST_TEXT. */
const PREVIEW = 120;
const LONGEST_TEXT = 10_000;

function sizeOfContainer(container: List | Dictionary): number {
  return isList(container) ? lengthOf(container) : countKeys(container);
}

function entriesOf(container: List | Dictionary, start: number, end: number): [string, Value][] {
  if (!isList(container))
    return keysOf(container)
      .slice(start, end)
      .map((key) => [key, lookup(container, key)]);
  const length = Math.max(0, Math.min(end, lengthOf(container)) - start);
  return Array.from({ length }, (_, at) => [`${start + at}`, elementAt(container, start + at)]);
}

/** As `;;` shows it, but with `...` for what there is no room for, and for a container inside itself. */
function preview(value: Value, room: number, around: Value[]): string {
  if (value instanceof Stream) return "$STREAM";
  const longest = around.length > 0 ? PREVIEW : LONGEST_TEXT;
  if (typeof value === "string" && value.length > longest) return `"${value.slice(0, longest)}...`;
  if (!isList(value) && !isMap(value)) return shown(value);
  const [open, close] = isList(value) ? "()" : "[]";
  let text = `${open} `;
  for (const [key, held] of entriesOf(value, 0, PREVIEW)) {
    if (text.length > room || around.includes(value)) return `${text}... ${close}`;
    text += `${isList(value) ? "" : `${key} `}${preview(held, room - text.length, [...around, value])} `;
  }
  return text + close;
}

export class Inspection {
  /** Each with the namespace in which a new value for one of its entries is evaluated. */
  private handles: { container: List | Dictionary; namespace: Dictionary }[] = [];

  /** The program goes on, and must be free to drop what has been looked at. */
  release(): void {
    this.handles = [];
  }

  private view(value: Value, namespace: Dictionary): View {
    const text = decodeUtf8(preview(value, PREVIEW, []));
    if ((!isList(value) && !isMap(value)) || sizeOfContainer(value) === 0) return { text };
    const handle = this.handles.push({ container: value, namespace });
    return { text, handle, size: sizeOfContainer(value), isList: isList(value) };
  }

  /** The namespace, and a map that holds the cursor. */
  scopes(namespace: Dictionary = {}): [View, View] {
    const handle = this.handles.push({ container: namespace, namespace });
    return [{ text: "", handle, size: countKeys(namespace) }, this.view({ _ }, namespace)];
  }

  entries(handle: number, start: number, end: number): [string, View][] {
    const { container, namespace } = this.handles[handle - 1];
    return entriesOf(container, start, end).map(([key, value]) => [
      decodeUtf8(key),
      this.view(value, namespace),
    ]);
  }

  evaluate(namespace: Dictionary = {}, watch: Watch, lasts: boolean): Answer {
    const outcome = evaluateWatch(watch, namespace, lasts);
    return "error" in outcome
      ? outcome
      : { ...this.view(outcome.value, namespace), written: decodeUtf8(outcome.written) };
  }

  assign(handle: number, name: string, watch: Watch): Answer {
    const { container, namespace } = this.handles[handle - 1];
    if (isList(container)) return { error: "a list's elements cannot be assigned" };
    const outcome = evaluateWatch(watch, namespace, true);
    if ("error" in outcome) return outcome;
    // A key that is not UTF-8 has lost something in its name.
    put(
      container,
      keysOf(container).find((key) => decodeUtf8(key) === name) ?? encodeUtf8(name),
      outcome.value,
    );
    return { ...this.view(outcome.value, namespace), written: decodeUtf8(outcome.written) };
  }

  /** A breakpoint's condition: whether it holds, or why that cannot be told. */
  test(namespace: Dictionary = {}, watch: Watch): boolean | string {
    const outcome = evaluateWatch(watch, namespace, false);
    if ("error" in outcome) return outcome.error;
    const { value } = outcome;
    return typeof value === "boolean"
      ? value
      : `a condition needs a boolean, not ${decodeUtf8(preview(value, 40, [undefined]))}`;
  }

  /** For a log message, in which a string stands without its quotes. */
  spell(namespace: Dictionary = {}, watch: Watch): string {
    const outcome = evaluateWatch(watch, namespace, false);
    if ("error" in outcome) return `<${outcome.error}>`;
    return decodeUtf8(
      typeof outcome.value === "string" ? outcome.value : preview(outcome.value, PREVIEW, []),
    );
  }
}

export function offerInspection(): void {
  Reflect.set(globalThis, "cy2jsInspection", new Inspection());
}
