// Turns diagnostics into lessons: one for each cause, with the changes that mend it.
import type { TokenTree } from "../parse/tokens.js";
import { wrongKind } from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { SourceFile } from "../source/file.js";
import { type Change, changeOf, overlaps, replace } from "../source/fix.js";
import { toSpan } from "../source/problem.js";
import { definitionsIn } from "./habits/definitions.js";
import { type Translation, translateLine } from "./habits/index.js";
import { adviceOn } from "./habits/words.js";

export interface Lesson {
  diagnostic: Diagnostic;
  changes: Change[];
  isSure: boolean;
  /** Where the lesson is a statement in CY, which is then the text of the first change. */
  translation?: Translation;
  /** What the mended program has shown to be needed too. */
  sequels: string[];
  /** What would still be wrong with the mended program, and has no sure mend. */
  obstacle?: Diagnostic;
}

/** These say all that there is to say, whatever else is on their line. */
const SELF_EXPLAINED = [
  "open-comment",
  "run-on-comment",
  "open-block",
  "stray-brace",
  "lookalike-character",
  "classic-token",
];

const MAX_TRANSLATED_LINES = 60;

function plainLesson(diagnostic: Diagnostic, source: SourceFile): Lesson {
  const changes = diagnostic.fix?.edits.map((edit) => changeOf(edit, source)) ?? [];
  return { diagnostic, changes, isSure: true, sequels: [] };
}

/** It takes the code of the diagnostic that it explains, and of an error before a warning. */
function translatedLesson(translation: Translation, causes: Diagnostic[], source: SourceFile): Lesson {
  const { habit, changes, isSure } = translation;
  const { fix, ...cause } = causes.find(({ severity }) => severity === "error") ?? causes[0];
  const words = habit && {
    message: habit.message,
    span: toSpan(source.range(habit.at.start, habit.at.start + habit.at.text.length)),
    related: [],
    hint: habit.note,
  };
  return { diagnostic: { ...cause, ...words }, changes, isSure, translation, sequels: [] };
}

export function lessonsFrom(diagnostics: Diagnostic[], tree: TokenTree): Lesson[] {
  const { source } = tree.root;
  const left = new Set(diagnostics);
  const lessons: Lesson[] = [];
  const open = tree.dialect === "cy" ? diagnostics.filter(({ code }) => !SELF_EXPLAINED.includes(code)) : [];
  const lines = [...new Set(open.map(({ span }) => span.start.line))].sort((a, b) => a - b);
  const definitions = lines.length > 0 ? definitionsIn(tree) : undefined;
  for (const line of lines.slice(0, MAX_TRANSLATED_LINES)) {
    for (const translation of definitions ? translateLine(source, line, definitions) : []) {
      const causes = open.filter(
        (each) => left.has(each) && overlaps(changeOf({ ...each.span, text: "" }, source), translation),
      );
      const isRespaced =
        translation.changes[0]?.text !== source.text.slice(translation.start, translation.end);
      if (!causes.some(({ severity }) => translation.habit || (isRespaced && severity === "error"))) continue;
      for (const cause of causes) left.delete(cause);
      lessons.push(translatedLesson(translation, causes, source));
    }
  }
  return [...lessons, ...Array.from(left, (diagnostic) => plainLesson(diagnostic, source))];
}

function asCode(text: string): string {
  const line = text.replace(/\n\s*/g, " ");
  return `\`${line.length > 120 ? `${line.slice(0, 117)}...` : line}\``;
}

export function toDiagnostic(lesson: Lesson, source: SourceFile): Diagnostic {
  const { changes, translation, sequels, obstacle } = lesson;
  const { fix, ...diagnostic } = lesson.diagnostic;
  let [title, hints] = [fix?.title, [diagnostic.hint, ...sequels]];
  if (translation && changes.length > 0) {
    const cy = asCode(changes[0].text + (translation.isOpen ? " ... }" : ""));
    title = `Write ${cy}`;
    const note = translation.habit ? translation.habit.note : diagnostic.hint?.replace(/: `.*/, "");
    if (!obstacle) hints = [`write ${cy}${note ? ` (${note})` : ""}`, ...sequels];
    else if (translation.habit && (obstacle.severity === "error" || obstacle.code === wrongKind.code)) {
      hints = [`${cy} would not work either: ${obstacle.message}`, obstacle.hint];
    } else if (translation.habit)
      hints = [adviceOn(translation.habit.at.text) ?? `start from ${cy}`, obstacle.hint];
  }
  if (obstacle && !translation?.habit && obstacle.code !== diagnostic.code)
    hints.push(`even so, ${obstacle.message}`, obstacle.hint);
  const hint = [...new Set(hints)].filter(Boolean).join("; ");
  if (hint) diagnostic.hint = hint;
  if (!title || !lesson.isSure || obstacle || changes.length === 0) return diagnostic;
  const edits = changes
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, text }) => replace(source.range(start, end), text));
  return { ...diagnostic, fix: { title, edits } };
}
