import { standardKeymap } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { Compartment, EditorState } from "@codemirror/state";
import { drawSelection, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import type { Stretch } from "../../../src/service/tokens.js";
import type { Link } from "../compiler/links.js";
import type { JavaScript } from "../compiler/services.js";
import { byId, count, download, element, prose } from "../dom.js";
import { light, type PointListener, pointing } from "./lights.js";
import { wrapping } from "./wrapping.js";

const COLOURS = tagHighlighter([
  { tag: tags.comment, class: "token-comment" },
  { tag: [tags.string, tags.regexp], class: "token-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "token-number" },
  { tag: tags.keyword, class: "token-control" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "token-command" },
  { tag: tags.bracket, class: "token-bracket" },
]);

/** The compiled program, to read. Offsets in and out count from the start of the whole file. */
export class JavaScriptView {
  /** Empty while the source is ahead of the JavaScript. */
  links: Link[] = [];
  private javascript: JavaScript | undefined;
  private showsRuntime = false;
  private readonly numbering = new Compartment();
  private readonly view: EditorView;

  constructor(onPoint: PointListener) {
    this.view = new EditorView({
      parent: byId("javascript"),
      extensions: [
        this.numbering.of([]),
        EditorState.readOnly.of(true),
        wrapping,
        EditorView.contentAttributes.of({ "aria-label": "Compiled JavaScript", inputmode: "none" }),
        drawSelection(),
        keymap.of(standardKeymap),
        typescriptLanguage,
        syntaxHighlighting(COLOURS),
        pointing((offset) => onPoint(offset === undefined ? undefined : offset + this.start)),
      ],
    });
    byId("runtime").onclick = (): void => {
      this.showsRuntime = !this.showsRuntime;
      this.render();
      // The runtime unfolds under the program, which may fill the view.
      const at = this.showsRuntime ? (this.javascript?.runtime ?? 0) : 0;
      this.view.dispatch({ effects: EditorView.scrollIntoView(at, { y: "center" }) });
    };
    byId("download").onclick = (): void =>
      this.javascript && download(this.javascript.name, this.javascript.file);
  }

  show(javascript: JavaScript): void {
    this.javascript = javascript;
    this.links = javascript.links;
    this.setStale(undefined);
    this.render();
  }

  /** Another program is coming, to which this one is no guide. */
  clear(): void {
    this.javascript = undefined;
    this.links = [];
    this.setStale(undefined);
    this.render();
  }

  /** Keeps the last JavaScript, dimmed, under the reason why there is no newer. */
  setStale(reason: string | undefined): void {
    byId("stale").hidden = reason === undefined;
    byId("stale").replaceChildren(...prose(reason ?? ""));
    byId("javascript").classList.toggle("stale", reason !== undefined);
    byId<HTMLButtonElement>("download").disabled = reason !== undefined || !this.javascript;
  }

  light(stretches: Stretch[], scroll: boolean): void {
    const shown = stretches.map(({ from, to }) => ({ from: from - this.start, to: to - this.start }));
    light(this.view, shown, scroll);
  }

  private get start(): number {
    return this.showsRuntime ? 0 : (this.javascript?.main ?? 0);
  }

  private render(): void {
    const { file = "", runtime = 0, end = 0 } = this.javascript ?? {};
    const runtimeLines = file.slice(runtime, end).split("\n").length - 1;
    const skipped = file.slice(0, this.start).split("\n").length - 1;
    const [old, text] = [
      this.view.state.doc.toString(),
      file.slice(this.start, this.showsRuntime ? end : runtime),
    ];
    // Replacing only what differs keeps the scroll position.
    let same = 0;
    while (same < old.length && old[same] === text[same]) same++;
    this.view.dispatch({
      changes: { from: same, to: old.length, insert: text.slice(same) },
      effects: this.numbering.reconfigure(lineNumbers({ formatNumber: (line) => String(line + skipped) })),
    });
    const toggle = byId("runtime");
    toggle.hidden = file !== "" && runtime === end;
    toggle.ariaExpanded = String(this.showsRuntime);
    toggle.replaceChildren("Runtime ", element("span", {}, file ? count(runtimeLines, "line") : ""));
  }
}
