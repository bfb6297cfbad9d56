// Turns a source map into pairs of offsets, which is what an editor can light up.
import { decode } from "@jridgewell/sourcemap-codec";
import type { SourceMap } from "../../../src/index.js";
import type { Stretch } from "../../../src/service/tokens.js";

/** A stretch of the JavaScript, and the offset of the source token that it came from. */
export interface Link extends Stretch {
  origin: number;
}

/** What follows a mapped token up to the next, without being part of it. */
const FILLER = " \n;,(){";

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

/** A call may be mapped at the space before it, and then its callee stands for it. */
function visiblePart(code: string, start: number, end: number): Stretch {
  let [from, to] = [start, end];
  while (code[from] === " ") from++;
  while (to > from && FILLER.includes(code[to - 1])) to--;
  if (to > from) return { from, to };
  return { from, to: from + (/^[\w$]+/.exec(code.slice(from, from + 200))?.[0].length ?? 1) };
}

/** In the order of the JavaScript. Code that came from an included file has no links. */
export function linksOf(map: SourceMap, code: string, filename: string, source: string): Link[] {
  const [codeLines, sourceLines] = [code, source].map(lineStarts);
  const main = map.sources.indexOf(filename);
  return decode(map.mappings).flatMap((segments, line) =>
    segments.flatMap((segment, index) => {
      if (segment.length === 1 || segment[1] !== main) return [];
      const [column, , sourceLine, sourceColumn] = segment;
      // Tokens that share a place in the JavaScript share its stretch.
      let next = index + 1;
      while (segments[next]?.[0] === column) next++;
      const end = segments[next] ? codeLines[line] + segments[next][0] : codeLines[line + 1];
      const origin = sourceLines[sourceLine] + sourceColumn;
      return [{ ...visiblePart(code, codeLines[line] + column, end), origin }];
    }),
  );
}
