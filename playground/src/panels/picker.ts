import { byId, element } from "../dom.js";
import { LANGUAGE_NAMES, LANGUAGES } from "../languages.js";
import { draftTitle, readDrafts } from "../project/drafts.js";
import { EXAMPLES } from "../project/examples.js";

/** Where the program on the page came from. */
export type Origin =
  { kind: "draft" | "example"; id: string } | { kind: "tour" | "link"; id?: undefined; title: string };

function group(label: string, options: HTMLOptionElement[]): HTMLElement[] {
  return options.length > 0 ? [element("optgroup", { label }, ...options)] : [];
}

/** Fills the menu of drafts and examples. */
export function listPrograms(origin: Origin): void {
  const drafts = readDrafts().map((draft) => new Option(`Draft: ${draftTitle(draft)}`, draft.id));
  const examples = LANGUAGE_NAMES.flatMap((lang) => {
    const own = EXAMPLES.filter(({ project }) => project.lang === lang);
    const options = own.map(({ id, title }) => new Option(title, id));
    return group(`${LANGUAGES[lang].title} examples`, options);
  });
  const menu = byId<HTMLSelectElement>("programs");
  menu.replaceChildren(...group("Your drafts", drafts), ...examples);
  menu.value = origin.id ?? "";
  if (menu.selectedIndex >= 0) return;
  menu.prepend(new Option("title" in origin ? origin.title : "Unsaved draft", ""));
  menu.value = "";
}
