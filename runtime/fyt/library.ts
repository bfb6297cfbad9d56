// The builtins. Each sees the context of its own call as `this`.
import { decodeKeepingStrays, decodeUtf8, detached, sourceBytes } from "../shared/bytes.js";
import { fail } from "../shared/fault.js";
import { hostRead } from "../shared/host.js";
import { flushOutput, output } from "../shared/output.js";
import { hasPairs, noteCharacters } from "./lengths.js";
import { valueAt } from "./maps.js";
import { mention, show } from "./show.js";
import { type Callable, isMap, kindOf, type Value } from "./values.js";

function builtin(action: Callable): Callable {
  action.isBuiltin = true;
  return action;
}

function needs(name: string, what: string, given: Value | undefined): never {
  fail(`\`${name}\` needs ${what}, but got ${kindOf(given)}`);
}

export const put = builtin((...values) => {
  let text = "";
  for (let at = 0; at < values.length; at++) text += at > 0 ? ` ${show(values[at])}` : show(values[at]);
  output(sourceBytes(text));
  return 0;
});

function decodeLine(bytes: string): string {
  const text = decodeUtf8(bytes);
  return noteCharacters(text.includes("\ufffd") ? decodeKeepingStrays(bytes) : text);
}

let unread = "";

export const get = builtin(() => {
  let line = "";
  let end = unread.indexOf("\n");
  while (end < 0) {
    line += unread;
    // The prompt must show before the program waits.
    flushOutput();
    unread = hostRead(0);
    if (unread === "") return line ? decodeLine(line) : fail("`get` found no more lines in the input");
    end = unread.indexOf("\n");
  }
  line += unread.slice(0, end);
  unread = unread.slice(end + 1);
  return decodeLine(detached(line.endsWith("\r") ? line.slice(0, -1) : line));
});

export function isTrue(test: Value | undefined): boolean {
  return typeof test === "number" ? test !== 0 : needs("if", "a number as its context", test);
}

export const choose = builtin(function (yes, no) {
  if (no === undefined) fail("`if` needs two values to choose from");
  return isTrue(this) ? yes : no;
});

export const chr = builtin((code) => {
  if (typeof code !== "number") needs("chr", "a number", code);
  const point = Math.trunc(code);
  const isCharacter = point >= 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
  return isCharacter
    ? noteCharacters(String.fromCodePoint(point))
    : fail(`no character has the code ${mention(code)}`);
});

export const ord = builtin((text) => {
  if (typeof text !== "string") needs("ord", "a string", text);
  return text.codePointAt(0) ?? fail("`ord` needs a character, but the string is empty");
});

export const chars = builtin((text) => {
  if (typeof text !== "string") needs("chars", "a string", text);
  return hasPairs(text) ? Array.from(text) : text.split("");
});

export function contains(map: Value | undefined, key: Value | undefined): boolean {
  if (!isMap(map)) needs("has_key", "a map as its context", map);
  return valueAt(map, key ?? needs("has_key", "a key", key)) !== undefined;
}

export const hasKey = builtin(function (key) {
  return contains(this, key) ? 1 : 0;
});
