// Makes the fixes of diagnostics, and applies them.
import type { Diagnostic, Edit } from "./diagnostic.js";
import type { Range, SourceFile } from "./file.js";

export function replace({ source, start, end }: Range, text: string): Edit {
  return { start: source.position(start), end: source.position(end), text };
}

export function before({ source, start }: Range, text: string): Edit {
  return replace(source.range(start, start), text);
}

export function after({ source, end }: Range, text: string): Edit {
  return replace(source.range(end, end), text);
}

/** More than this is no slip, and would make trying the fix slow. */
const MAX_EDITS = 1000;

/** The edits may come in any order, and twice. Without any, there is no fix. */
export function withFix(diagnostic: Diagnostic, title: string, ...groups: (Edit | Edit[])[]): Diagnostic {
  const all = groups.flat();
  if (all.length === 0 || all.length > MAX_EDITS) return diagnostic;
  const edits = [...new Map(all.map((edit) => [JSON.stringify(edit), edit])).values()];
  edits.sort(({ start: a }, { start: b }) => a.line - b.line || a.column - b.column);
  return { ...diagnostic, fix: { title, edits } };
}

/** An edit by offsets into the text of a file. */
export interface Change {
  start: number;
  end: number;
  text: string;
}

export function changeOf({ start, end, text }: Edit, source: SourceFile): Change {
  return { start: source.offset(start), end: source.offset(end), text };
}

export function overlaps(a: Omit<Change, "text">, b: Omit<Change, "text">): boolean {
  return a.start < b.end && b.start < a.end;
}

/** Of two insertions at one place the later comes first, as it closes what is further inside. */
export function inTextOrder<Item extends Change>(changes: readonly Item[]): Item[] {
  return changes.toReversed().sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The changes are in the order of the text, and do not overlap. */
export function applyChanges(text: string, changes: readonly Change[]): string {
  const parts = changes.map(
    (change, at) => text.slice(changes[at - 1]?.end ?? 0, change.start) + change.text,
  );
  return parts.join("") + text.slice(changes.at(-1)?.end ?? 0);
}
