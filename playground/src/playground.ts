// What the user can do, and which program is on the page.
import type { Fix, LanguageName } from "../../src/index.js";
import { Compiler } from "./compiler/compiler.js";
import type { Form } from "./compiler/services.js";
import { button, byId, element } from "./dom.js";
import { Workbench } from "./editor/workbench.js";
import { filenameFor, LANGUAGES } from "./languages.js";
import { CommandsPanel } from "./panels/commands.js";
import { InputPanel } from "./panels/input.js";
import { dismissNotice, notify } from "./panels/notice.js";
import { OutputPanel } from "./panels/output.js";
import { listPrograms, type Origin } from "./panels/picker.js";
import { newDraftId, readDrafts, saveDraft } from "./project/drafts.js";
import { EXAMPLES } from "./project/examples.js";
import type { Project } from "./project/project.js";
import { fromFragment, toFragment } from "./project/share.js";
import { Runner } from "./runner/runner.js";

/** The address names a program only while that very program is on the page. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

export class Playground {
  private readonly compiler = new Compiler();
  private readonly optimise = byId<HTMLInputElement>("optimise");
  private readonly form = byId<HTMLSelectElement>("form");
  private readonly commands = new CommandsPanel();
  private readonly input = new InputPanel(() => this.edited());
  private readonly output = new OutputPanel(
    (position) => this.workbench.source.goTo(position),
    (fix, source) => this.applyFix(fix, source),
  );
  readonly runner = new Runner(this.compiler, this.output);
  readonly workbench: Workbench = new Workbench(
    this.compiler,
    () => this.edited(),
    () => this.compiler.ask("translate", this.project, this.optimise.checked, this.form.value as Form),
  );
  private origin: Origin = { kind: "example", id: EXAMPLES[0].id };

  /** The program on the page is a step of the tour, or was edited from one. */
  isOnTour = false;

  private get project(): Project {
    const { lang, text } = this.workbench.source;
    return { lang, source: text, ...this.input.read() };
  }

  /** Opens the link in the address, or else the last draft, or else the first example. */
  async arrive(): Promise<void> {
    const [draft] = readDrafts();
    const fragment = location.hash;
    const shared = fragment ? await fromFragment(fragment).catch((error: Error) => error) : undefined;
    if (fragment !== location.hash) return;
    if (shared && !(shared instanceof Error)) {
      this.open(shared, { kind: "link", title: "Shared program" });
      const back = draft ? [button("Back to my draft", () => this.pick(draft.id))] : [];
      notify("note", "This program came from a link. It runs only when you press Run.", ...back);
      return;
    }
    this.pick(draft?.id ?? EXAMPLES[0].id);
    if (shared) notify("problem", shared.message);
  }

  /** Opens the draft or the example with this id. */
  pick(id: string): void {
    const draft = readDrafts().find((candidate) => candidate.id === id);
    const example = EXAMPLES.find((candidate) => candidate.id === id);
    if (draft) this.open(draft.project, { kind: "draft", id });
    else if (example) this.open(example.project, { kind: "example", id });
  }

  /** Only the playground's own programs run unasked. */
  open(project: Project, origin: Origin): void {
    this.origin = origin;
    this.isOnTour = origin.kind === "tour";
    if (origin.kind !== "link") forgetLink();
    dismissNotice();
    this.runner.stop();
    this.output.clear();
    this.input.load(project);
    this.workbench.source.load(project.source, project.lang);
    this.workbench.javascript.clear();
    this.workbench.refresh(0);
    this.showLanguage(project.lang);
    listPrograms(origin);
    if (origin.kind === "example" || origin.kind === "tour") this.run();
  }

  /** The user's own text stays, to be read as that language. An example makes way for one of its own. */
  setLanguage(lang: LanguageName): void {
    const example = EXAMPLES.find(({ project }) => project.lang === lang);
    if (example && (this.origin.kind === "example" || this.origin.kind === "tour")) this.pick(example.id);
    else {
      this.workbench.source.setLanguage(lang);
      this.showLanguage(lang);
      this.edited();
    }
  }

  run(): void {
    void this.runner.run(this.project, this.optimise.checked);
  }

  async format(): Promise<void> {
    const { source } = this.workbench;
    const { text, lang } = source;
    const { dialect } = LANGUAGES[lang];
    if (!dialect) return;
    const formatted = await this.compiler.ask("format", text, dialect);
    if (source.text !== text) return;
    if (formatted === undefined)
      notify("problem", "The program cannot be formatted until its errors are mended.");
    else source.reformat(formatted);
  }

  async share(): Promise<void> {
    history.replaceState(null, "", await toFragment(this.project));
    const link = element("input", {
      readOnly: true,
      value: location.href,
      ariaLabel: "Link to this program",
    });
    // A browser may have no clipboard, or refuse it.
    const isCopied = await navigator.clipboard?.writeText(link.value).then(
      () => true,
      () => false,
    );
    notify(
      "note",
      `${isCopied ? "Link copied." : "Copy this link."} It holds the program and its input.`,
      link,
    );
    link.select();
  }

  /** A fix in the output is one for the text that ran. Either way, a new run brings the output up to date. */
  private applyFix(fix: Fix, source: string): void {
    if (this.workbench.source.text === source) this.workbench.source.apply(fix);
    this.run();
  }

  private edited(): void {
    const id = this.origin.kind === "draft" ? this.origin.id : newDraftId();
    this.origin = { kind: "draft", id };
    forgetLink();
    if (saveDraft({ id, project: this.project })) dismissNotice();
    else notify("problem", "The browser would not save this draft, so a reload will lose it.");
    listPrograms(this.origin);
    this.workbench.refresh();
  }

  private showLanguage(lang: LanguageName): void {
    const { title, dialect, optimises } = LANGUAGES[lang];
    byId<HTMLSelectElement>("language").value = lang;
    byId("filename").textContent = filenameFor(lang);
    Object.assign(byId("format"), { disabled: !dialect, title: dialect ? "" : `${title} has no formatter` });
    this.optimise.disabled = !optimises;
    this.optimise.checked ||= !optimises;
    this.form.disabled = !dialect;
    if (!dialect) this.form.value = "program";
    this.commands.show(dialect ?? "cy");
  }
}
