import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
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

/** Numbers things in the order in which they are first seen. */
export function numberIn<T>(numbers: Map<T, number>, item: T): number {
  if (!numbers.has(item)) numbers.set(item, numbers.size);
  return numbers.get(item) as number;
}

/** Of the marks at one place, the innermost; but a statement's start must stay on that statement's line. */
function ownerOf(rivals: Mark[]): Mark {
  const innermost = rivals.findLast(({ role }) => role !== "filler") ?? rivals[0];
  const start = rivals.findLast(({ role }) => role === "start");
  return start && lineOf(start.origin.at) !== lineOf(innermost.origin.at) ? start : innermost;
}

/** Calls `visit` for each place in the output, with the marks there and the one of them that the map has. */
export function eachPlace(marks: Mark[], visit: (rivals: Mark[], owner: Mark) => void): void {
  for (let from = 0, to = 0; from < marks.length; from = to) {
    const { line, column } = marks[from];
    while (to < marks.length && marks[to].line === line && marks[to].column === column) to++;
    const rivals = marks.slice(from, to);
    visit(rivals, rivals.length > 1 ? ownerOf(rivals) : rivals[0]);
  }
}

/**
 * Readers of maps disagree on what a place means if several tokens map to it, as `=` and `x` would to
 * `x = 1`. So one token keeps the place, and the others take the column before it, from where a
 * breakpoint slides to the same code.
 */
function separate(marks: Mark[]): Mark[] {
  const result: Mark[] = [];
  eachPlace(marks, (rivals, owner) => {
    if (rivals.length === 1) return void result.push(owner);
    const { line, column } = owner;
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
  });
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
function mapRuntime(lines: SourceMapSegment[][], source: number, { runtime, end, anchor }: Layout): void {
  for (let line = runtime; line < end; line++) lines[line - 1].push([0, source, 0, 0]);
  if (!anchor) return;
  const { line, column, size } = anchor;
  lines[runtime + line - 1].push([column, source, 1, 0], [column + size, source, 0, 0]);
}

export function buildSourceMap(
  marks: Mark[],
  tokens: Range[],
  layout: Layout,
  source: SourceFile,
  pathOf: (name: string) => string,
): SourceMap {
  const lines = Array.from({ length: layout.end - 1 }, (): SourceMapSegment[] => []);
  // A file that is included twice is listed once.
  const paths = new Map([[source.name, 0]]);
  const files = [source];
  const names = new Map<string, number>();
  // An empty range stands for the program as a whole, and its code for no token.
  const ofTokens = marks.filter(({ origin: { at } }) => at.end > at.start);
  for (const { line, column, origin } of separate(withFoldedTokens(ofTokens, tokens))) {
    const { at, name } = origin;
    const file = numberIn(paths, at.source.name);
    files[file] ??= at.source;
    const original = at.source.position(at.start);
    const segment: SourceMapSegment = [column, file, original.line - 1, original.column - 1];
    if (name) segment.push(numberIn(names, name));
    lines[layout.program + line - 1].push(segment);
  }
  for (const segments of lines) segments.sort((a, b) => a[0] - b[0]);
  mapRuntime(lines, files.length, layout);
  return {
    version: 3,
    sources: [...files.map((file) => pathToUrl(pathOf(file.name))), RUNTIME_SOURCE],
    sourcesContent: [...files.map((file) => displayText(file.content)), RUNTIME_TEXT],
    ignoreList: [files.length],
    names: [...names.keys()],
    mappings: encode(lines),
  };
}

export function inlineUrl(map: SourceMap): string {
  return `data:application/json;charset=utf-8;base64,${btoa(encodeUtf8(JSON.stringify(map)))}`;
}
