import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
import { encodeUtf8 } from "../../../runtime/shared/bytes.js";
import type { SourceMap } from "../../api.js";
import { displayText } from "../../source/decode.js";
import type { SourceFile } from "../../source/file.js";
import type { Mark } from "./print.js";

/** A map holds URLs, in which a raw `#`, `?` or `%` would cut the name or void the map. */
export function pathToUrl(path: string): string {
  const isWindows = /^[A-Za-z]:[\\/]/.test(path);
  const parts = path.replace(/[\ud800-\udfff]/gu, "\ufffd").split(/[\\/]/);
  const url = parts.map(encodeURIComponent).join("/");
  return isWindows ? `file:///${url.replace("%3A", ":")}` : url;
}

/** `firstLine` is where the printed program starts in the output, from 1. All above it stays unmapped. */
export function buildSourceMap(
  marks: Mark[],
  firstLine: number,
  source: SourceFile,
  pathOf: (name: string) => string,
): SourceMap {
  const generator = new SourceMapGenerator({ skipValidation: true });
  const files = new Map([[source.name, source]]);
  // The generator would normalise a path, so it gets numbers and the paths are put in afterwards.
  const numbers = new Map([[source.name, "0"]]);
  marks.forEach(({ line, column, origin }, index) => {
    // Several tokens may map to one place, as `=` and `x` do to `x = 1`, but each needs to only once.
    const after = marks[index + 1];
    if (after?.line === line && after.column === column && after.origin.at.start === origin.at.start) return;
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
  });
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
