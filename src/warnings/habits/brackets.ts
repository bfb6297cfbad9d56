// What brackets were meant to be: a group, a list, a map, an index or a slice.
import type { Atom } from "./atoms.js";
import { eitherWay, expression } from "./expressions.js";
import { isPath, isString, listOf, mapOf, phrase, stepOf } from "./phrases.js";
import { FORM, PUNCTUATION, type Reader } from "./reader.js";
import { ADVICE, adviceOn, PRINTING } from "./words.js";

const MAP_FORM = "a map is keys and values in turn, between `[` and `]`";

/** In CY a name is a key of a map as it stands. */
function key(reader: Reader): string {
  const { kind, text } = reader.take();
  if (kind === "number") return `"${text}"`;
  return kind === "name" || kind === "string"
    ? text.replace(/^["']([A-Za-z]\w*)["']$/, "$1")
    : reader.giveUp();
}

function isAtEntry(reader: Reader): boolean {
  const [{ kind }, { text, isGlued }] = [reader.next, reader.ahead(1)];
  return (
    /^(?:name|string|number)$/.test(kind) &&
    (text === "=>" || (text === ":" && (isGlued || kind === "string")))
  );
}

function entries(reader: Reader, opener: Atom, closer: string): string {
  reader.notice(opener, FORM, MAP_FORM);
  const items: string[] = [];
  while (!reader.skip(closer)) {
    items.push(key(reader));
    reader.expect(":", "=", "=>");
    items.push(eitherWay(reader));
    reader.skip(",");
  }
  return mapOf(items);
}

/** The values up to `closer`, in the groups that commas make of them. */
export function groups(reader: Reader, closer: string, read = expression): string[][] {
  const found: string[][] = [[]];
  return reader.inBrackets(() => {
    while (!reader.isOpen && !reader.skip(closer)) {
      const { next } = reader;
      if (next.text === "for") reader.advise(next, "CY has no comprehensions", ADVICE.get("map") as string);
      if (reader.skip(",")) {
        reader.notice(next, PUNCTUATION, "CY has no commas: spaces separate values");
        found.push([]);
      } else found[found.length - 1].push(read(reader));
    }
    if (reader.isOpen) reader.giveUp();
    return found.filter(({ length }) => length > 0);
  });
}

export function parenthesised(reader: Reader, opener: Atom): string {
  const isTight = reader.next.isGlued;
  const before = reader.habits.length;
  const items = groups(reader, ")", isTight ? eitherWay : expression).flat();
  const isComputed = items.length === 1 && !isString(items[0]) && /^[^([{].* /.test(items[0]);
  const isGroup = isComputed && (isTight || reader.habits.length > before);
  if (!isGroup) return listOf(items);
  reader.notice(
    opener,
    FORM,
    "brackets make a list, and do not group",
    "each command takes just the operands that it needs",
  );
  return items[0];
}

export function squared(reader: Reader, opener: Atom, closer = "]"): string {
  if (reader.inBrackets(() => isAtEntry(reader) || reader.ahead(1).text === "=")) {
    return reader.inBrackets(() => entries(reader, opener, closer));
  }
  let count = 0;
  const found = groups(reader, closer, () => {
    const isKey = count++ % 2 === 0 && reader.next.kind === "name" && reader.next.isToken;
    return isKey && reader.last.text !== "," ? reader.take().text : expression(reader);
  });
  const items = found.flat();
  const hasKeys = items.every((item, at) => at % 2 === 1 || isPath(item) || isString(item));
  // Of `[ a 1 b ]`, it is the last value that is missing.
  const isAlike = items.every(isString) || items.every(isPath);
  const isMap =
    found.length > 1 ? found.every(({ length }) => length === 2) : items.length % 2 === 0 || !isAlike;
  if (hasKeys && isMap) return items.length % 2 === 0 ? mapOf(items) : reader.giveUp();
  if (found.length === 1 && isPath(items[0]) && (!isAlike || items.length === 1)) reader.giveUp();
  reader.notice(opener, FORM, "square brackets make a map, and round ones a list");
  return listOf(items);
}

/** Two values, or a key and a value, which no block would start with. */
function isAtData(reader: Reader): boolean {
  const [first, second] = [reader.next, reader.ahead(1)];
  const isLiteral = ({ kind }: Atom): boolean => kind === "number" || kind === "string";
  const isWord = !reader.isForeign(first)
    ? reader.definitions.callee(first.text)
    : PRINTING.has(first.text) || adviceOn(first.text);
  if (first.kind === "name") return isLiteral(second) && !isWord;
  return isLiteral(first) && (isLiteral(second) || second.text === ",");
}

/** Whether a `{` opens what is a map or a list in other languages. */
export function isAtBracedData(reader: Reader): boolean {
  if (reader.ahead(0).text !== "{") return false;
  const { at } = reader;
  reader.take();
  const isEmpty = reader.next.text === "}" && reader.next.isGlued;
  const isData = isEmpty || reader.inBrackets(() => isAtEntry(reader) || isAtData(reader));
  reader.at = at;
  return isData;
}

export function braced(reader: Reader): string {
  const opener = reader.take();
  reader.notice(opener, FORM, "braces make a block of code; a map stands in `[ ]`, and a list in `( )`");
  return reader.next.text === "}" && reader.skip("}") ? "[]" : squared(reader, opener, "}");
}

/** Reads `[i]` or `[a:b]` behind a value. */
export function index(reader: Reader, container: string): string {
  const opener = reader.take();
  const from = reader.next.text === ":" ? "" : eitherWay(reader);
  if (reader.skip("]")) {
    reader.notice(opener, FORM, "an element is read with a path, not with brackets");
    return stepOf(container, from);
  }
  reader.expect(":");
  const to = reader.next.text === "]" ? "" : eitherWay(reader);
  reader.expect("]");
  reader.notice(opener, FORM, "a part of a list is cut by a command, not with brackets");
  const [first, last] = [from, to].map((end) =>
    end.replace(/^-(\d+)$/, (_, back) => `- $ ${container} ${back}`),
  );
  return to
    ? phrase(from ? "(<>" : "(<", container, first, last)
    : phrase("(>", container, from ? first : "0");
}
