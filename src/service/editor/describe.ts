// Words for a command or a name, in Markdown.
import { type Command, type Dialect, SPELLINGS } from "../../commands/commands.js";
import { ANY, describeKinds, type Kinds, LIST, NONE } from "../../commands/kinds.js";
import type { BlockToken } from "../../parse/tokens.js";
import { type Range, textOf } from "../../source/file.js";
import type { Holding } from "./facts.js";
import type { CyFile } from "./file.js";
import type { Mention } from "./mentions.js";
import { isGiven, type Names } from "./names.js";

const MAX_LISTED = 24;

/** `? BOOLEAN THEN ELSE` and `? PAIRS`. */
export function formsOf(command: Command, dialect: Dialect): string[] {
  return command.usage.split(" | ").map((usage) => `${command.spelling[dialect]} ${usage}`.trim());
}

function inWords(kinds: Kinds): string {
  if (kinds === ANY) return "any value";
  if (kinds === (ANY & ~NONE)) return "any value but NOVALUE";
  // The likely kinds go first.
  return kinds & NONE && kinds !== NONE
    ? `${describeKinds(kinds & ~NONE)}, or NOVALUE`
    : describeKinds(kinds);
}

export function summarise({ kinds, elements }: Holding): string {
  const words = inWords(kinds);
  const isTelling = kinds & LIST && elements !== 0 && !(elements & NONE);
  const plural = describeKinds(elements).replace(/a (\w+)/g, "$1s");
  return isTelling ? words.replace("a list", `a list of ${plural}`) : words;
}

function code(text: string): string {
  return `\`\`\`cy\n${text}\n\`\`\``;
}

/** A user's words stay as they are, but for what they have put in backticks. */
function asMarkdown(text: string): string {
  return text.replace(/(`[^`\n]+`)|[\\`*_[\]<>#~|&]/g, (sign, span) => span ?? `\\${sign}`);
}

export function listKeys(keys: string[]): string {
  const listed = keys
    .slice(0, MAX_LISTED)
    .map((key) => (/^[\w.]+$/.test(key) ? `\`${key}\`` : `"${asMarkdown(key)}"`));
  return listed.join(", ") + (keys.length > MAX_LISTED ? `, and ${keys.length - MAX_LISTED} more` : "");
}

/** The keys that a call has to give. */
export function readBy(names: Names, blocks: BlockToken[]): string[] {
  return [...new Set(blocks.flatMap((block) => [...names.inputsOf(block).keys()]))];
}

/** The comments on the lines just above a definition, or else the one that ends its line. */
function commentOn({ source, tree: { lexemes } }: CyFile, { extent }: Mention): string | undefined {
  if (!extent) return undefined;
  const { text } = source;
  const gapBefore = (index: number): string =>
    text.slice(lexemes[index - 1]?.end ?? 0, lexemes[index]?.start);
  const isComment = (index: number): boolean => lexemes[index]?.kind === "comment" && lexemes[index].closed;
  const startsLine = (index: number): boolean => index === 0 || gapBefore(index).includes("\n");
  const first = lexemes.findIndex(({ start }) => start >= extent.start);
  let from = first;
  while (isComment(from - 1) && startsLine(from - 1) && /^[ \t]*\n[ \t]*$/.test(gapBefore(from))) from--;
  let comments = lexemes.slice(from, first);
  if (from === first && startsLine(first)) {
    let last = first;
    while (last + 1 < lexemes.length && !startsLine(last + 1)) last++;
    if (isComment(last)) comments = [lexemes[last]];
  }
  const lines = comments.flatMap(({ start, end }) => text.slice(start + 1, end - 1).split("\n"));
  return (
    asMarkdown(
      lines
        .map((line) => line.trim())
        .join("\n")
        .trim(),
    ) || undefined
  );
}

/** What there is to say besides its kinds, in paragraphs. */
export function detailsOf(file: CyFile, mention: Mention, holding: Holding | undefined): string[] {
  const { names } = file;
  const fields = names.keysOf(holding?.maps ?? []).filter(isGiven);
  const keys = [...new Set(fields.map(({ key }) => key))];
  const inputs = readBy(names, holding?.blocks ?? []);
  // A block keeps its comment under whichever name it is handed on.
  const blocks = new Set<unknown>(holding?.blocks);
  const origins = blocks.size === 1 ? names.mentions.filter(({ value }) => blocks.has(value?.token)) : [];
  const definitions = [mention, ...names.definitionsOf(mention), ...origins].slice(0, MAX_LISTED);
  return [
    definitions.map((definition) => commentOn(file, definition)).find(Boolean) ?? "",
    keys.length > 0 ? `Keys: ${listKeys(keys)}` : "",
    inputs.length > 0 ? `Reads: ${listKeys(inputs)}` : "",
  ].filter(Boolean);
}

export function hoverAt(file: CyFile, offset: number): { at: Range; markdown: string } | undefined {
  const { source, tree, names } = file;
  const mention = names.at(offset);
  if (mention && offset < mention.end + Number(source.text[offset] !== ".")) {
    const holding = names.holdingOf(mention);
    const title = `**${asMarkdown(mention.key)}**${holding ? `: ${summarise(holding)}` : ""}`;
    return { at: mention, markdown: [title, ...detailsOf(file, mention, holding)].join("\n\n") };
  }
  const lexeme = tree.lexemes.find(
    ({ kind, start, end }) => kind === "word" && start <= offset && offset <= end,
  );
  if (!lexeme) return undefined;
  const word = source.range(lexeme.start, lexeme.end);
  const at =
    textOf(word).startsWith("_.") && offset <= word.start + 1
      ? source.range(word.start, word.start + 1)
      : word;
  const command = SPELLINGS[tree.dialect].get(textOf(at));
  if (!command) return undefined;
  const cursor = command.name === "cursor" && names.holdingAt(at.end);
  const here = cursor ? [`Here it is ${summarise(cursor)}.`] : [];
  return {
    at,
    markdown: [code(formsOf(command, tree.dialect).join("\n")), command.help, ...here].join("\n\n"),
  };
}
