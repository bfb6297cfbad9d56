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
export function ownerOf(rivals: Mark[]): Mark {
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
    const others = rivals
      .reverse()
      .filter(({ role, origin: { at } }) => role !== "filler" && !seen.has(at.start) && seen.add(at.start));
    // The indentation may have a column for each.
    const isIndented = last?.line !== line && others.length < column;
    others.forEach((mark, index) => {
      result.push(hasRoom ? { ...mark, column: column - (isIndented ? others.length - index : 1) } : mark);
    });
    result.push(owner);
  }
  return result;
}

/** The lines, from 1, at which the parts of the output start, and the anchor's place in the runtime. */
export interface Layout {
  program: number;
  runtime: number;
  end: number;
  anchor: { line: number; column: number; size: number } | undefined;
}

/**
 * Code with no mapping would be blamed on the last token before it. So the runtime has a source of its
 * own, which debuggers skip. runtime/shared/trace.ts knows its name, and that the anchor is its second line.
 */
const RUNTIME_SOURCE = "cy2js-runtime";
const RUNTIME_TEXT =
  "// This is the cy2js runtime. Choose a frame of the call stack to see your program.\n\n";

/** Most readers of maps look no further back than the start of a line, so each line has a mapping. */
function mapRuntime(generator: SourceMapGenerator, { runtime, end, anchor }: Layout): void {
  const add = (line: number, column: number, originalLine: number): void =>
    generator.addMapping({
      generated: { line, column },
      original: { line: originalLine, column: 0 },
      source: "runtime",
    });
  for (let line = runtime; line < end; line++) {
    add(line, 0, 1);
    if (anchor?.line !== line - runtime) continue;
    add(line, anchor.column, 2);
    add(line, anchor.column + anchor.size, 1);
  }
}

export function buildSourceMap(
  marks: Mark[],
  tokens: Range[],
  layout: Layout,
  source: SourceFile,
  pathOf: (name: string) => string,
): SourceMap {
  const generator = new SourceMapGenerator({ skipValidation: true });
  const files = new Map([[source.name, source]]);
  // The generator would normalise a path, so it gets numbers and the paths are put in afterwards.
  const numbers = new Map([[source.name, "0"]]);
  // The generator lists sources in the order of their first mappings, and the program's own file must be first.
  (generator as unknown as { _sources: Set<string> })._sources.add("0");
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
      generated: { line: layout.program + line, column },
      original: { line: original.line, column: original.column - 1 },
      source: numbers.get(file.name) as string,
      name: origin.name || undefined,
    });
  }
  mapRuntime(generator, layout);
  const { names, mappings } = generator.toJSON();
  const listed = [...files.values()];
  return {
    version: 3,
    sources: [...listed.map((file) => pathToUrl(pathOf(file.name))), RUNTIME_SOURCE],
    sourcesContent: [...listed.map((file) => displayText(file.content)), RUNTIME_TEXT],
    ignoreList: [listed.length],
    names,
    mappings,
  };
}

export function inlineUrl(map: SourceMap): string {
  return `data:application/json;charset=utf-8;base64,${btoa(encodeUtf8(JSON.stringify(map)))}`;
}
