import { sourceBytes } from "../shared/bytes.js";
import { output } from "../shared/output.js";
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

/** A program can print only the few characters of its source, and an encoder is slow to call. */
const encodedCharacters = new Map<string, string>();

function characterBytes(character: string): string {
  const bytes = encodedCharacters.get(character) ?? sourceBytes(character);
  encodedCharacters.set(character, bytes);
  return bytes;
}

export function printLine(text: string): string {
  output(`${text.replace(/[^\0-\x7f]/gu, characterBytes)}\n`);
  return text;
}

export function printOutline(outline: string): string {
  printLine(`\u2192 ${outline}`);
  return outline;
}
