import { sourceBytes } from "../shared/bytes.js";
import { outputOnce } from "../shared/restart.js";
import { holdsNothing, type Value, wrongKind } from "./values.js";

/** It keeps its own stack, as a list that a loop has built can be of any depth. */
export function textOf(value: Value): string {
  if (value === undefined) wrongKind("a value", value);
  let text = "";
  const waiting: Value[] = [value];
  while (waiting.length > 0) {
    const item = waiting.pop();
    if (item === undefined) holdsNothing();
    if (typeof item !== "object") text += item;
    else for (let i = item.length - 1; i >= 0; i--) waiting.push(item[i]);
  }
  return text;
}

export function printLine(text: string): string {
  outputOnce(`${sourceBytes(text)}\n`);
  return text;
}

export function printOutline(outline: string): string {
  printLine(`\u2192 ${outline}`);
  return outline;
}
