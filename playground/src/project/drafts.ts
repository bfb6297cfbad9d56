// Editing an example or a shared program starts a draft of its own, so no edit overwrites other work.
import { fieldsOf, isProject, type Project } from "./project.js";
import { recall, store } from "./storage.js";

/** The format's version is in the key, so a page of one version never overwrites the drafts of another. */
const KEY = "drafts.v1";

export interface Draft {
  id: string;
  project: Project;
}

function isDraft(value: unknown): value is Draft {
  const { id, project } = fieldsOf(value);
  return typeof id === "string" && isProject(project);
}

/** The last edited comes first. They are read afresh each time, as another tab may have added one. */
export function readDrafts(): Draft[] {
  const stored = recall(KEY);
  return Array.isArray(stored) ? stored.filter(isDraft) : [];
}

export function newDraftId(): string {
  return `draft-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
}

function isBlank({ source, args, stdin, files }: Project): boolean {
  return files.length === 0 && [source, args, stdin].every((text) => text.trim() === "");
}

/** Gives false if the browser refuses. Only a draft that its author has emptied is ever dropped. */
export function saveDraft(draft: Draft): boolean {
  const others = readDrafts().filter(({ id, project }) => id !== draft.id && !isBlank(project));
  return store(KEY, [draft, ...others]);
}

/** The start of its first line. */
export function draftTitle({ project }: Draft): string {
  const [line = "(empty)"] = /[^\s#].{0,40}/u.exec(project.source) ?? [];
  return line.length > 40 ? `${[...line].slice(0, 38).join("")}…` : line;
}
