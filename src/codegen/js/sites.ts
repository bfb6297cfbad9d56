// Writes the ProgramInfo that runtime/shared/trace.ts reads to place a run-time error.
import { displayText } from "../../source/decode.js";
import type { SourceFile } from "../../source/file.js";
import { quoteString } from "./escape.js";
import type { Mark } from "./print.js";

/** Numbers things in the order in which they are first seen. */
function numberIn<T>(numbers: Map<T, number>, item: T): number {
  if (!numbers.has(item)) numbers.set(item, numbers.size);
  return numbers.get(item) as number;
}

/**
 * A site is numbers in base 36: lines since the last site, the column, and unless it is hidden the file,
 * the function's name, the token's offset and size, and each operand's distance from it and size.
 * `distance` is the number of lines from the anchor, the table's last line, to the printed program.
 */
export function programInfo(name: string, marks: Mark[], source: SourceFile, distance: number): string {
  const files = new Map([[source, 0]]);
  const names = new Map([["", 0]]);
  const sites: string[] = [];
  let previous = -distance;
  for (const { line, column, origin, within } of marks) {
    if (within === undefined) continue;
    const { at, operands = [], hidden } = origin;
    const numbers = [line - previous, column];
    if (!hidden) {
      numbers.push(numberIn(files, at.source), numberIn(names, within), at.start, at.end - at.start);
      for (const { start, end } of operands) numbers.push(start - at.start, end - start);
    }
    sites.push(numbers.map((number) => (number === 0 ? "" : number.toString(36))).join());
    previous = line;
  }
  const texts = [...files.keys()].map(
    (file) => `[${quoteString(file.name)}, ${quoteString(displayText(file.text))}]`,
  );
  return [
    `const ${name} = {`,
    `  files: [${texts.join(", ")}],`,
    `  names: [${[...names.keys()].map(quoteString).join(", ")}],`,
    `  sites: "${sites.join(";")}",`,
    "  anchor: () => new Error() };",
  ].join("\n");
}
