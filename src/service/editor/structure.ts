// The large shapes of a file: its outline, and what can be folded.
import { expressionsIn, isCommand } from "../../parse/ast.js";
import { extentOf } from "../../parse/tokens.js";
import type { Range } from "../../source/file.js";
import { isWritten } from "./caret.js";
import type { CyFile } from "./file.js";

export interface Heading {
  name: string;
  kind: "block" | "map" | "name" | "key";
  /** For a block, the names that it reads. */
  detail?: string;
  at: Range;
  extent: Range;
  children: Heading[];
}

/** A deeper outline helps nobody, and is more than some clients can decode. */
const MAX_DEPTH = 16;

/** The first `=` of each name in each block, and the keys of the maps that those are given. */
export function headingsOf({ names }: CyFile): Heading[] {
  const top: Heading[] = [];
  const open: Heading[] = [];
  const [seen, listedMaps] = [new Set<string>(), new Set<unknown>()];
  for (const mention of names.mentions) {
    const { key, role, container, scope, value, extent } = mention;
    if (!value || !extent || !key.trim()) continue;
    const identity = `${scope.index} ${key}`;
    const isNew = container.kind === "namespace" && role === "set" && !seen.has(identity);
    const isKey = container.kind === "literal" && listedMaps.has(container.map);
    if (container.kind === "namespace") seen.add(identity);
    if (!isNew && !isKey && value.type !== "block") continue;

    while (open.length > 0 && open[open.length - 1].extent.end < extent.end) open.pop();
    if (open.length >= MAX_DEPTH) continue;
    const heading: Heading = { name: key, kind: isKey ? "key" : "name", at: mention, extent, children: [] };
    if (value.type === "block") {
      heading.kind = "block";
      heading.detail = [...names.inputsOf(value.token).keys()].join(" ");
    } else if (isCommand(value, "map")) {
      heading.kind = "map";
      listedMaps.add(value);
    }
    (open.at(-1)?.children ?? top).push(heading);
    open.push(heading);
  }
  return top;
}

export interface Fold {
  at: Range;
  /** `brackets` end in a closer, which should stay in view. */
  kind: "brackets" | "comment" | "string";
}

/** In no order, and whether or not they span lines. */
export function foldsOf({ source, tree, outline }: CyFile): Fold[] {
  const folds: Fold[] = [];
  for (const [block, { units }] of outline) {
    if (block !== tree.root) folds.push({ at: extentOf(block), kind: "brackets" });
    for (const node of expressionsIn(units.flatMap(({ parts }) => parts))) {
      if (isCommand(node, "list", "map") && node.operands.every(isWritten))
        folds.push({ at: node.extent, kind: "brackets" });
    }
  }
  let run: Fold | undefined;
  for (const { kind, start, end } of tree.lexemes) {
    const startsLine = /(?:^|\n)[ \t]*$/.test(source.text.slice(Math.max(0, start - 80), start));
    if (kind === "comment" && run && /^[ \t]*\n[ \t]*$/.test(source.text.slice(run.at.end, start))) {
      run.at = source.range(run.at.start, end);
    } else if (kind === "comment" || kind === "string") {
      folds.push({ at: source.range(start, end), kind });
      run = kind === "comment" && startsLine ? folds.at(-1) : undefined;
    } else run = undefined;
  }
  return folds;
}
