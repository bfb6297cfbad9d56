// What may be typed at the caret: names, keys, and commands by their spelling or by a plain word.
import { isSymbol } from "../../../runtime/cy/words.js";
import { type Command, type Dialect, SPELLINGS } from "../../commands/commands.js";
import { isCommand } from "../../parse/ast.js";
import { type Range, textOf } from "../../source/file.js";
import { commandsOf, plainWordsFor } from "../commands.js";
import { type Caret, caretAt } from "./caret.js";
import { formsOf, summarise } from "./describe.js";
import type { Holding, Home } from "./facts.js";
import type { CyFile } from "./file.js";
import { isGiven } from "./names.js";

export interface Completion {
  text: string;
  kind: "name" | "block" | "key" | "command";
  /** Its kinds, or its operands. */
  detail?: string;
  help?: string;
  /** The word that a command was found by. */
  plainWord?: string;
}

/** The best come first. Each takes the place of `at`. */
export interface Completions {
  at: Range;
  items: Completion[];
}

function item(text: string, kind: "name" | "key", holding: Holding | undefined): Completion {
  return { text, kind: holding?.blocks.length ? "block" : kind, detail: holding && summarise(holding) };
}

/** The word that is being typed is no suggestion for itself. */
function keysIn({ names }: CyFile, homes: Home[], kind: "name" | "key", at: Range): Completion[] {
  const isGuessed = (mention: (typeof names.mentions)[number]): boolean =>
    names.accessesOf(mention).length === 0;
  const mentions = names
    .keysOf(homes)
    .filter((each) => each.start !== at.start && (isGiven(each) || isGuessed(each)));
  const keys = new Set(mentions.map(({ key }) => key).filter((key) => /^\w+$/.test(key)));
  return [...keys].map((key) => item(key, kind, names.storedIn(homes, key)));
}

function namesAt(file: CyFile, { block }: Caret, at: Range): Completion[] {
  const scope = file.names.scopes.get(block) ?? block;
  const items = keysIn(file, file.names.namespaceOf(scope), "name", at).filter(({ text }) => text !== "Args");
  return scope === file.tree.root
    ? [...items, { text: "Args", kind: "name", detail: "a list of strings" }]
    : items;
}

/** For the key of a map literal: in a call, what the block reads and the map does not give yet. */
function wantedKeys({ names }: CyFile, { slots }: Caret, at: Range): Completion[] {
  const [call, map] = [slots.at(-2)?.node, slots[slots.length - 1].node];
  if (!call || !isCommand(call, "call") || call.operands[1] !== map) return [];
  // A map that is being typed may have lost its `]` to a key without a value, and so go on for ever.
  const closer = map.operands.findIndex(({ type }) => type === "fault");
  const keys = map.operands.filter(
    ({ token }, index) => index % 2 === 0 && token.start !== at.start && (closer < 0 || index < closer),
  );
  const given = new Set(keys.map(({ token }) => textOf(token).replace(/^["']|["']$/g, "")));
  const inputs = new Map(names.blocksOf(call.operands[0]).flatMap((block) => [...names.inputsOf(block)]));
  return [...inputs]
    .filter(([key]) => !given.has(key))
    .map(([key, read]) => item(key, "key", names.holdingOf(read)));
}

function commandItem(command: Command, dialect: Dialect, plainWord?: string): Completion {
  const detail = formsOf(command, dialect).join("  or  ");
  return { text: command.spelling[dialect], kind: "command", detail, help: command.help, plainWord };
}

function commandsFor(typed: string, dialect: Dialect): Completion[] {
  const commands = commandsOf(dialect);
  if (!isSymbol(typed)) {
    // Enter after a whole command is meant as a new line.
    const found = SPELLINGS[dialect].has(typed)
      ? []
      : commands.filter(({ spelling }) => spelling[dialect].startsWith(typed));
    return found.map((command) => commandItem(command, dialect));
  }
  // One letter is far more likely a name.
  if (typed.length < 2) return [];
  const items = commands.flatMap((command) => {
    const words = plainWordsFor(command).filter((word) => word.startsWith(typed.toLowerCase()));
    const [word] = words.sort((a, b) => a.length - b.length);
    return word ? [commandItem(command, dialect, word)] : [];
  });
  return items.sort((a, b) => Number(a.plainWord?.length) - Number(b.plainWord?.length));
}

export function completeAt(file: CyFile, offset: number): Completions | undefined {
  const { source, tree, names } = file;
  const lexeme = tree.lexemes.find(({ start, end }) => start < offset && offset <= end);
  const before = source.text.slice(lexeme?.start ?? offset, offset);
  const caret = caretAt(file, offset);
  const slot = caret.slots.at(-1);
  const innermost = slot && slot.node.token.start >= caret.block.start ? slot : undefined;

  const isHole = lexeme?.kind === "string" && innermost && isCommand(innermost.node, "format");
  const typed = isHole
    ? /\\\(([\w.]*)$/.exec(before)?.[1]
    : !lexeme || lexeme.kind === "word"
      ? before
      : undefined;
  if (typed === undefined) return undefined;

  const stepStart = isSymbol(typed)
    ? offset - typed.length + typed.lastIndexOf(".") + 1
    : offset - typed.length;
  const at = source.range(stepStart, offset);
  if (isSymbol(typed) && typed.includes(".")) {
    const isComputed = source.text[stepStart - 2] === ".";
    const maps = names.holdingAt(stepStart - 1)?.maps ?? [];
    return { at, items: isComputed ? namesAt(file, caret, at) : keysIn(file, maps, "key", at) };
  }

  const mayBeName = typed === "" || isSymbol(typed);
  if (!mayBeName) return { at, items: isHole ? [] : commandsFor(typed, tree.dialect) };
  if (innermost && isCommand(innermost.node, "map") && innermost.index % 2 === 0) {
    return { at, items: wantedKeys(file, caret, at) };
  }
  const isTarget = innermost && isCommand(innermost.node, "declare", "swap") && innermost.index === 0;
  return {
    at,
    items: [...namesAt(file, caret, at), ...(isHole || isTarget ? [] : commandsFor(typed, tree.dialect))],
  };
}
