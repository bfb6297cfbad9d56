// The names that a program gives a meaning, in CY's way or in that of another language.
import { formatParts } from "../../../runtime/cy/words.js";
import { type Expression, expressionsIn, isCommand } from "../../parse/ast.js";
import { parseOutline } from "../../parse/outline.js";
import type { BlockToken, TokenTree } from "../../parse/tokens.js";
import { textOf } from "../../source/file.js";
import { DECLARING } from "./words.js";

export interface Callee {
  parameters: string[];
  /** The other blocks that it needs in its map. */
  helpers: string[];
  /** Its parameters are listed, and not just in the order of their use. */
  isOrdered: boolean;
}

export interface Definitions {
  names: Set<string>;
  /** Those of them that have a `-`, which no name can. */
  dashed: Set<string>;
  /** Those of them that are only ever keys of map literals. */
  keys: Set<string>;
  /** Where the pairs of selects start. */
  pairs: Set<number>;
  callee(name: string): Callee | undefined;
}

const ASSIGNMENT = new RegExp(
  `^[ \\t]*(?:(?:${[...DECLARING].join("|")}) +)?([A-Za-z][\\w.[\\]]*) *= +(\\w*)`,
  "gm",
);

/** Each finds the name of a function and its parameters. */
const FUNCTIONS = [
  /(?:\b(?:def|function|fn|func|fun)|^[ \t]*=) (\w+) ?\(([\w, ]{0,80})\) ?[:{]/gm,
  /\b(\w+) (?:= )?function ?\(([\w, ]{0,80})\)/g,
  /\b(\w+) (?:= )?lambda ?([\w, ]{0,80}):/g,
  /\b(\w+) (?:= )?(\w+|\([\w, ]{0,80}\)) ?=>/g,
];

/** The names that an expression itself reads. */
export function namesReadBy(expression: Expression): string[] {
  const { token } = expression;
  const holes = token.kind === "string" && token.value.includes("\\(") ? formatParts(token.value) : [];
  const symbols = holes.flatMap((part) => (typeof part === "string" ? [] : part.symbol));
  if (token.kind === "symbol" && (expression.type === "path" || token.text.includes(".")))
    symbols.push(token.text);
  return symbols.flatMap((symbol) => symbol.match(/(?<=^|\.\.)[A-Za-z]\w*/g) ?? []);
}

export function definitionsIn(tree: TokenTree): Definitions {
  const { text } = tree.root.source;
  const outline = parseOutline(tree);
  const expressionsOf = (block: BlockToken): Expression[] => [
    ...expressionsIn(outline.get(block)?.units.flatMap(({ parts }) => parts) ?? []),
  ];
  const names = new Set<string>();
  /** In `n = len xs`, it is not `len` that is set. */
  const values = new Set<number>();
  for (const { 0: whole, 1: name, 2: value, index } of text.matchAll(ASSIGNMENT)) {
    names.add(name);
    values.add(index + whole.length - value.length);
  }
  const blocks = new Map<string, BlockToken>();
  const variables = new Set(names);
  for (const expression of [...outline.keys()].flatMap(expressionsOf)) {
    if (expression.type === "name" && !values.has(expression.token.start)) names.add(expression.token.text);
    const [target, value] = isCommand(expression, "declare") ? expression.operands : [];
    if (target?.type === "name") variables.add(target.token.text);
    const [, given] = isCommand(expression, "call") ? expression.operands : [];
    for (const { token } of given?.type === "application" ? given.operands : []) variables.add(textOf(token));
    if (target?.type === "name" && value.type === "block") blocks.set(target.token.text, value.token);
  }
  const keys = new Set([...names].filter((name) => !variables.has(name)));
  const listed = new Map<string, string[]>();
  for (const [, name, list] of FUNCTIONS.flatMap((pattern) => [...text.matchAll(pattern)])) {
    const parameters = list.match(/\w+/g) ?? [];
    listed.set(name, parameters);
    for (const each of [name, ...parameters]) names.add(each);
  }

  const describe = (name: string): Callee | undefined => {
    const [parameters, block] = [listed.get(name), blocks.get(name)];
    if (parameters || !block) return parameters && { parameters, helpers: [], isOrdered: true };
    const within = [...outline.keys()].filter(({ start }) => block.start <= start && start < block.close.end);
    const expressions = within.flatMap(expressionsOf).sort((a, b) => a.token.start - b.token.start);
    const [own, needed] = [new Set(["Args"]), new Set<string>()];
    for (const expression of expressions) {
      for (const read of namesReadBy(expression)) if (!own.has(read)) needed.add(read);
      const [target] = isCommand(expression, "declare") ? expression.operands : [];
      if (target?.type === "name") own.add(target.token.text);
    }
    const helpers = [...needed].filter((each) => blocks.has(each));
    return { parameters: [...needed].filter((each) => !blocks.has(each)), helpers, isOrdered: false };
  };
  const callees = new Map<string, Callee | undefined>();
  const callee = (name: string): Callee | undefined => {
    if (!callees.has(name)) callees.set(name, describe(name));
    return callees.get(name);
  };
  const targets = text.matchAll(/^[ \t]*(?:= ([A-Za-z]\w*(?:-\w+){1,9})|([A-Za-z]\w*(?:-\w+){1,9}) =)/gm);
  const dashed = new Set(Array.from(targets, ([, after, before]) => after ?? before));
  const selects = [...outline.values()].filter(({ reading }) => reading === "pairs");
  const pairs = new Set(selects.flatMap(({ units }) => units.map(({ first }) => first.start)));
  return { names, dashed, keys, pairs, callee };
}
