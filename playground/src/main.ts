// Connects the controls of index.html to the playground.
import { byId } from "./dom.js";
import { LANGUAGE_NAMES, LANGUAGES } from "./languages.js";
import { setUpGuide } from "./panels/guides.js";
import { notify } from "./panels/notice.js";
import { setUpTheme } from "./panels/theme.js";
import { TourPanel } from "./panels/tour.js";
import { Playground } from "./playground.js";

function complain(error: Error): void {
  notify("problem", error.message);
}

setUpTheme();
const playground = new Playground();
const tour = new TourPanel((project, title) => playground.open(project, { kind: "tour", title }));

setUpGuide("tour", () => {
  if (!playground.isOnTour) tour.resume();
  byId("tour-next").focus({ preventScroll: true });
});
setUpGuide("commands", () => byId("commands-search").focus());

const languages = byId<HTMLSelectElement>("language");
languages.append(...LANGUAGE_NAMES.map((name) => new Option(LANGUAGES[name].title, name)));
languages.onchange = (): void => playground.setLanguage(LANGUAGE_NAMES[languages.selectedIndex]);

const programs = byId<HTMLSelectElement>("programs");
programs.onchange = (): void => playground.pick(programs.value);

byId("run").onclick = (): void => playground.run();
byId("stop").onclick = (): void => playground.runner.stop();
byId("format").onclick = (): Promise<void> => playground.format().catch(complain);
byId("share").onclick = (): Promise<void> => playground.share().catch(complain);
for (const id of ["optimise", "form"]) byId(id).onchange = (): void => playground.workbench.refresh(0);

// Captured, or the editor would take these keys for a new line.
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    playground.run();
  },
  { capture: true },
);
addEventListener("hashchange", () => playground.arrive());
void playground.arrive();
