// Writes the ProgramInfo that runtime/shared/trace.ts reads to place a run-time error.
import { checksum, codeSize } from "../../../runtime/shared/seal.js";
import { displayText } from "../../source/decode.js";
import type { SourceFile } from "../../source/file.js";
import { quoteString } from "./escape.js";
import type { Linker, SharedName } from "./link.js";
import { linesIn, type Mark, type Printed } from "./print.js";
import { eachPlace, numberIn } from "./source-map.js";

/**
 * Stands right after the program. A tool that drops comments or empty lines, or tidies spaces, may move it
 * without changing the program, so it holds one of each for the seal to notice. Bun leaves out the `new`,
 * which without `Object` would make a tail call, and lose this very frame.
 */
export const ANCHOR = `function anchor() {
  // Errors are placed from here. Its odd layout shows whether a tool has rewritten the file.

  return  Object(new Error());
}`;

/** Where it makes its error, from 0. */
export const ANCHOR_MARK = { line: 3, column: 17, size: "new Error".length };

interface Details {
  hasCalls: boolean;
  hasSize: boolean;
  /** The sites of a program that notes them itself, and so has another anchor. */
  tracked?: Mark[];
  /** Tells which names of blocks the runtime has too. */
  linker: Linker;
}

/** The offset in the source that the map has for each mark, which is another's if they share a place. */
function mappedOffsets(marks: Mark[]): number[] {
  const offsets: number[] = [];
  eachPlace(marks, ({ length }, { origin }) => {
    for (let count = 0; count < length; count++) offsets.push(origin.at.start);
  });
  return offsets;
}

/**
 * A site is numbers in base 36: lines since the last site, or first since the anchor, and the column. Unless
 * it is hidden, there follow the file, the function's name, the token's offset and size, the distance to the
 * token that the map has there, and each operand's distance and size. `gap` is the text up to the anchor.
 */
export function programInfo(
  program: Printed,
  source: SourceFile,
  gap: string,
  { hasCalls, hasSize, tracked, linker }: Details,
): { code: string; needs: SharedName[] } {
  const { code } = program;
  const marks = tracked ?? program.marks;
  const files = new Map([[source, 0]]);
  const names = new Map([["", 0]]);
  const mapped = mappedOffsets(marks);
  const sites: string[] = [];
  let previous = tracked ? 0 : linesIn(code + gap) + ANCHOR_MARK.line;
  marks.forEach(({ line, column, origin, within }, index) => {
    if (within === undefined) return;
    const { at, operands = [], hidden } = origin;
    const numbers = [line - previous, column];
    if (!hidden) {
      numbers.push(numberIn(files, at.source), numberIn(names, within), at.start, at.end - at.start);
      if (operands.length > 0 || mapped[index] !== at.start) numbers.push(mapped[index] - at.start);
      for (const { start, end } of operands) numbers.push(start - at.start, end - start);
    }
    sites.push(numbers.map((number) => (number === 0 ? "" : number.toString(36))).join());
    previous = line;
  });
  const texts = [...files.keys()].map(
    (file) => `[${quoteString(file.name)}, ${quoteString(displayText(file.text))}]`,
  );
  const extras = new Map<string, SharedName>();
  if (tracked) extras.set("anchor", "trackedAnchor");
  if (hasCalls) extras.set("chain", "callChain");
  if ([...files.keys()].some(({ text }) => /[^\0-\x7f]/.test(text))) extras.set("width", "columnsOf");
  const helpers = [...names.keys()].filter((name) => linker.defines(name));
  const fields = [
    "main",
    ...(tracked ? [] : ["anchor", `seal: ${checksum(code.trimEnd() + ANCHOR)}`]),
    ...(hasSize ? ["size: 0"] : []),
    `files: [${texts.join(", ")}]`,
    `names: [${[...names.keys()].map(quoteString).join(", ")}]`,
    ...(helpers.length > 0 ? [`helpers: ${JSON.stringify(helpers)}`] : []),
    `sites: "${sites.join(";")}"`,
    ...Array.from(extras, ([key, name]) => `${key}: ${name}`),
  ];
  return {
    code: `const programInfo = {\n${fields.map((field) => `  ${field},\n`).join("")}};\n`,
    needs: [...extras.values()],
  };
}

/** Fills in the `size` of a whole file, if it has one. */
export function withSize(file: string): string {
  return file.replace(/(\n {2}anchor,\n {2}seal: \S+\n {2}size: )0/, (_, before) => before + codeSize(file));
}
