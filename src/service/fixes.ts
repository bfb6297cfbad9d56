// Applies the fixes that diagnostics carry.
import type { Diagnostic, Fix } from "../source/diagnostic.js";
import { SourceFile } from "../source/file.js";
import { applyChanges, type Change, inTextOrder, overlaps } from "../source/fix.js";

export interface Fixed {
  text: string;
  /** The diagnostics that have been mended. */
  applied: Diagnostic[];
}

/** The changes to the text as it is saved, which keep its line ends. */
function changesOf({ edits }: Fix, source: SourceFile): Change[] {
  const lineEnd = source.content.includes("\r\n") ? "\r\n" : "\n";
  const starts = [0, ...Array.from(source.content.matchAll(/\n/g), ({ index }) => index + 1)];
  return edits.map(({ start, end, text }) => ({
    start: starts[start.line - 1] + start.column - 1,
    end: starts[end.line - 1] + end.column - 1,
    text: text.replaceAll("\n", lineEnd),
  }));
}

/** Of two fixes that overlap, the second is left out. */
export function applyFixes(input: string | Uint8Array, diagnostics: Diagnostic[]): Fixed {
  const source = new SourceFile("", input);
  const changes: Change[] = [];
  const applied = diagnostics.filter(({ fix }) => {
    const own = fix ? changesOf(fix, source) : [];
    if (own.length === 0 || own.some((change) => changes.some((other) => overlaps(change, other))))
      return false;
    return changes.push(...own);
  });
  return { text: applyChanges(source.content, inTextOrder(changes)), applied };
}

/** One check reports only so much, and a mend may bring the next mistake to light. */
const MAX_PASSES = 10;

/** Fixes all that can be fixed, and gives what `check` still says of the result. */
export function fixAll(
  input: string | Uint8Array,
  check: (source: string | Uint8Array) => Diagnostic[],
): Fixed & { left: Diagnostic[] } {
  let left = check(input);
  let { text, applied } = applyFixes(input, left);
  for (let passes = 1, fresh = applied; fresh.length > 0; passes++) {
    left = check(text);
    if (passes === MAX_PASSES) break;
    ({ text, applied: fresh } = applyFixes(text, left));
    applied = [...applied, ...fresh];
  }
  return { text, applied, left };
}
