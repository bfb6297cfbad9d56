// Tries the fixes before they are offered. The mended program is checked again: a warning that only
// followed from a mended mistake goes, one that was hidden by it shows, and a fix that would lead to
// another wrong program is either completed or withdrawn.
import type { TokenTree } from "../parse/tokens.js";
import type { Diagnostic, Span } from "../source/diagnostic.js";
import { SourceFile } from "../source/file.js";
import { applyChanges, type Change, changeOf, inTextOrder, overlaps } from "../source/fix.js";
import { toSpan } from "../source/problem.js";
import { type Lesson, lessonsFrom, toDiagnostic } from "./lessons.js";

export type Diagnose = (source: SourceFile) => { tree: TokenTree; diagnostics: Diagnostic[] };

/** Each round is a whole analysis, so a larger program gets fewer. */
function roundsFor({ lexemes }: TokenTree, lessons: Lesson[]): number {
  if (lexemes.length <= 2000) return 4;
  return lexemes.length <= 20_000 && lessons.some(({ translation }) => translation) ? 1 : 0;
}

/** These say that another line is wrong, and not the mended one. */
const ABOUT_NAMES = ["unset-name", "missing-name", "misspelt-name"];

/** A change, and where its text stands in the mended program. */
interface Patch {
  change: Change;
  lesson: Lesson;
  start: number;
  end: number;
}

class Mended {
  readonly source: SourceFile;
  private readonly patches: Patch[] = [];
  /** For each patch, the changes to its own text. */
  private readonly revisions = new Map<Patch, Change[]>();

  constructor(
    private readonly original: SourceFile,
    lessons: Lesson[],
  ) {
    const owners = new Map<Change, Lesson>();
    for (const lesson of lessons) {
      const clashes = lesson.changes.some((change) =>
        [...owners.keys()].some((other) => overlaps(change, other)),
      );
      if (!clashes) for (const change of lesson.changes) owners.set(change, lesson);
    }
    const changes = inTextOrder([...owners.keys()]);
    let shift = 0;
    for (const change of changes) {
      const start = change.start + shift;
      this.patches.push({
        change,
        lesson: owners.get(change) as Lesson,
        start,
        end: start + change.text.length,
      });
      shift = start + change.text.length - change.end;
    }
    this.source = new SourceFile(original.name, applyChanges(original.text, changes));
  }

  /** The lesson whose change the span starts in. */
  ownerOf({ start }: Span): Lesson | undefined {
    const at = this.source.offset(start);
    return this.patches.find((patch) => patch.start <= at && at < patch.end)?.lesson;
  }

  /** What is inside a patch stands for the nearest end of all that it replaced. */
  private offsetBefore(offset: number, side: "start" | "end"): number {
    const patch = this.patches.findLast(({ start }) => start < offset);
    if (!patch) return offset;
    return offset < patch.end ? patch.change[side] : offset - patch.end + patch.change.end;
  }

  private changeBefore({ start, end, text }: Change): Change {
    return { start: this.offsetBefore(start, "start"), end: this.offsetBefore(end, "end"), text };
  }

  spanBefore(span: Span): Span {
    const range = changeOf({ ...span, text: "" }, this.source);
    const { start, end } = this.changeBefore(range);
    // A word that a patch has moved can be found again.
    const word = this.source.text.slice(range.start, range.end);
    const at = /^\w+$/.test(word)
      ? this.original.text.slice(start, end).search(new RegExp(`\\b${word}\\b`))
      : -1;
    if (at >= 0) return toSpan(this.original.range(start + at, start + at + word.length));
    return toSpan(this.original.range(start, end));
  }

  /** The same changes to the original, if they touch no patch. */
  changesBefore(changes: Change[]): Change[] | undefined {
    const isApart = (change: Change): boolean => !this.patches.some((patch) => overlaps(patch, change));
    return changes.every(isApart) ? changes.map((change) => this.changeBefore(change)) : undefined;
  }

  /** Makes the changes of `sequel` a part of the patches that they fall in, or else of `lesson`. */
  absorb(lesson: Lesson, sequel: Lesson): boolean {
    const homes = sequel.changes.map(({ start, end }) =>
      this.patches.find((patch) => patch.start <= start && end <= patch.end),
    );
    const outside = this.changesBefore(sequel.changes.filter((_, at) => !homes[at]));
    if (!outside || homes.length === 0) return false;
    homes.forEach((home, at) => {
      if (!home) return;
      const { start, end, text } = sequel.changes[at];
      const revision = { start: start - home.start, end: end - home.start, text };
      const earlier = this.revisions.get(home) ?? [];
      if (earlier.some((other) => overlaps(other, revision))) return;
      this.revisions.set(home, [...earlier, revision]);
      home.change.text = applyChanges(
        this.source.text.slice(home.start, home.end),
        inTextOrder([...earlier, revision]),
      );
    });
    lesson.changes.push(...outside);
    lesson.isSure &&= sequel.isSure;
    const showsItself = lesson.translation && homes.every((home) => home?.change === lesson.changes[0]);
    if (!showsItself && sequel.diagnostic.hint) lesson.sequels.push(sequel.diagnostic.hint);
    return true;
  }
}

/** Gives the lessons after one round, and whether that has added to their changes. */
function rehearse(lessons: Lesson[], original: SourceFile, diagnose: Diagnose): [Lesson[], boolean] {
  const mended = new Mended(original, lessons);
  const { tree, diagnostics } = diagnose(mended.source);
  const kept = lessons.filter(
    ({ changes, translation, diagnostic }) =>
      changes.length > 0 || translation || diagnostic.severity === "error",
  );
  const places = new Set(kept.map(({ diagnostic }) => JSON.stringify(diagnostic.span.start)));
  let hasGrown = false;
  for (const found of lessonsFrom(diagnostics, tree)) {
    const { diagnostic, translation } = found;
    const owner = mended.ownerOf(diagnostic.span);
    if (owner && mended.absorb(owner, found)) {
      hasGrown = true;
      continue;
    }
    if (owner && (translation || !ABOUT_NAMES.includes(diagnostic.code))) {
      owner.obstacle ??= diagnostic;
      continue;
    }
    if (owner?.diagnostic.severity === "error") continue;
    const span = mended.spanBefore(diagnostic.span);
    if (diagnostic.severity === "error" || places.has(JSON.stringify(span.start))) continue;
    const related = diagnostic.related.map((note) => ({ ...note, span: mended.spanBefore(note.span) }));
    const changes = mended.changesBefore(found.changes) ?? [];
    kept.push({ ...found, changes, diagnostic: { ...diagnostic, span, related } });
    hasGrown ||= changes.length > 0;
  }
  return [kept, hasGrown];
}

/** A statement that could not be put into CY may have been meant to set any name in it. */
function withoutEchoes(lessons: Lesson[], source: SourceFile): Lesson[] {
  const unread = lessons.filter(({ translation, changes }) => translation && changes.length === 0);
  const words = new Set(unread.flatMap(({ diagnostic }) => diagnostic.span.lineText.match(/\w+/g) ?? []));
  return lessons.filter(({ translation, diagnostic: { severity, span } }) => {
    if (translation || severity === "error") return true;
    const [name] = /^\w*/.exec(
      source.text.slice(source.offset(span.start), source.offset(span.end)),
    ) as string[];
    return !words.has(name);
  });
}

/** `diagnostics` are those that `diagnose` gives for the tree's own source. */
export function rehearsed(tree: TokenTree, diagnostics: Diagnostic[], diagnose: Diagnose): Diagnostic[] {
  const { source } = tree.root;
  let lessons = lessonsFrom(diagnostics, tree);
  let hasGrown = lessons.some(({ changes }) => changes.length > 0);
  for (let left = roundsFor(tree, lessons); left > 0 && hasGrown; left--) {
    [lessons, hasGrown] = rehearse(lessons, source, diagnose);
  }
  return withoutEchoes(lessons, source).map((lesson) => toDiagnostic(lesson, source));
}
