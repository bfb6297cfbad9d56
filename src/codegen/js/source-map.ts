import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
import { encodeUtf8 } from "../../../runtime/shared/bytes.js";
import type { SourceMap } from "../../api.js";
import { displayText } from "../../source/decode.js";
import { lineOf, type Range, type SourceFile } from "../../source/file.js";
import { withFoldedTokens } from "./folded.js";
import type { Mark } from "./print.js";

/** A map holds URLs, in which a raw `#`, `?` or `%` would cut the name or void the map. */
export function pathToUrl(path: string): string {
  const isWindows = /^[A-Za-z]:[\\/]/.test(path);
  const parts = path.replace(/[\ud800-\udfff]/gu, "\ufffd").split(/[\\/]/);
  const url = parts.map(encodeURIComponent).join("/");
  return isWindows ? `file:///${url.replace("%3A", ":")}` : url;
}

/** Of the marks at one place, the innermost; but a statement's start must stay on that statement's line. */
function ownerOf(rivals: Mark[]): Mark {
  const innermost = rivals.findLast(({ role }) => role !== "filler") ?? rivals[0];
  const start = rivals.findLast(({ role }) => role === "start");
  return start && lineOf(start.origin.at) !== lineOf(innermost.origin.at) ? start : innermost;
}

/**
 * Readers of maps disagree on what a place means if several tokens map to it, as `=` and `x` would to
 * `x = 1`. So one token keeps the place, and the others take the column before it, from where a
 * breakpoint slides to the same code.
 */
function separate(marks: Mark[]): Mark[] {
  const result: Mark[] = [];
  for (let from = 0, to = 0; from < marks.length; from = to) {
    const { line, column } = marks[from];
    while (marks[to]?.line === line && marks[to].column === column) to++;
    const rivals = marks.slice(from, to);
    const owner = rivals.length > 1 ? ownerOf(rivals) : rivals[0];
    const last = result.at(-1);
    const hasRoom = column > 0 && !(last?.line === line && last.column === column - 1);
    const seen = new Set([owner.origin.at.start]);
    for (const mark of rivals.reverse()) {
      if (mark.role === "filler" || seen.has(mark.origin.at.start)) continue;
      seen.add(mark.origin.at.start);
      result.push(hasRoom ? { ...mark, column: column - 1 } : mark);
    }
    result.push(owner);
  }
  return result;
}

/** `firstLine` is where the printed program starts in the output, from 1. All above it stays unmapped. */
export function buildSourceMap(
  marks: Mark[],
  tokens: Range[],
  firstLine: number,
  source: SourceFile,
  pathOf: (name: string) => string,
): SourceMap {
  const generator = new SourceMapGenerator({ skipValidation: true });
  const files = new Map([[source.name, source]]);
  // The generator would normalise a path, so it gets numbers and the paths are put in afterwards.
  const numbers = new Map([[source.name, "0"]]);
  // An empty range stands for the program as a whole, and its code for no token.
  const ofTokens = marks.filter(({ origin: { at } }) => at.end > at.start);
  for (const { line, column, origin } of separate(withFoldedTokens(ofTokens, tokens))) {
    const file = origin.at.source;
    if (!files.has(file.name)) {
      files.set(file.name, file);
      numbers.set(file.name, String(numbers.size));
    }
    const original = file.position(origin.at.start);
    generator.addMapping({
      generated: { line: firstLine + line, column },
      original: { line: original.line, column: original.column - 1 },
      source: numbers.get(file.name) as string,
      name: origin.name || undefined,
    });
  }
  const { names, mappings, sources } = generator.toJSON();
  const all = [...files.values()];
  const listed = sources.length > 0 ? sources.map((number) => all[Number(number)]) : [source];
  return {
    version: 3,
    sources: listed.map((file) => pathToUrl(pathOf(file.name))),
    sourcesContent: listed.map((file) => displayText(file.content)),
    names,
    mappings,
  };
}

export function inlineUrl(map: SourceMap): string {
  return `data:application/json;charset=utf-8;base64,${btoa(encodeUtf8(JSON.stringify(map)))}`;
}
