import type { Diagnostic, Fix, LanguageName, Position } from "../../../src/index.js";
import { button, byId, type Child, count, download, element, prose } from "../dom.js";
import { filenameFor } from "../languages.js";
import { type Excerpt, type Piece, Transcript } from "../runner/transcript.js";
import type { Ending } from "../runner/worker.js";

type RunState = "idle" | "running" | "finished" | "warned" | "failed" | "stopped";

/** The least rest between two layouts of a growing output, in which the page answers its user. */
const REST_MS = 50;
const MAX_FILES_SHOWN = 50;
const MAX_PROBLEMS_SHOWN = 20;
const MAX_PREVIEW_BYTES = 4096;

const STACK_REMARK =
  "A browser's stack holds only thousands of calls. Under Node, the downloaded JavaScript gets a far deeper one.";

function preview(content: Uint8Array): string {
  const start = content.subarray(0, MAX_PREVIEW_BYTES);
  const text = new TextDecoder().decode(start, { stream: true });
  const isBinary = /[\0-\x08\ufffd]/.test(text);
  const shown = isBinary ? Array.from(start, (byte) => byte.toString(16).padStart(2, "0")).join(" ") : text;
  return content.length > start.length ? `${shown}…` : shown;
}

function writtenFile([name, content]: [string, Uint8Array]): HTMLElement {
  const save = button("Download", () => download(name, content.slice()), "quiet");
  save.ariaLabel = `Download ${name}`;
  const size = element("span", { className: "detail" }, `${count(content.length, "byte")} written`);
  const caption = element("figcaption", {}, element("b", {}, name), size, save);
  return element("figure", {}, caption, element("pre", {}, preview(content)));
}

export class OutputPanel {
  private transcript = new Transcript();
  private filename = "";
  private warnings = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private rest = REST_MS;

  constructor(
    private readonly goTo: (position: Position) => void,
    private readonly applyFix: (fix: Fix, source: string) => void,
  ) {
    // It scrolls, so a keyboard must be able to reach it.
    byId("console").tabIndex = 0;
  }

  clear(): void {
    this.transcript = new Transcript();
    this.showProblems([], "");
    byId("aftermath").replaceChildren();
    this.end("Not run yet", "idle");
  }

  begin(lang: LanguageName): void {
    this.clear();
    this.filename = filenameFor(lang);
    this.setStatus("Running", "running");
  }

  /** Those of compiling `source`, above all that it prints. */
  showProblems(diagnostics: Diagnostic[], source: string): void {
    this.warnings = diagnostics.length;
    const cards = diagnostics.slice(0, MAX_PROBLEMS_SHOWN).map(({ severity, message, hint, fix, span }) => {
      const place = `${span.file}:${span.start.line}:${span.start.column}`;
      const link = span.file === this.filename ? button(place, () => this.goTo(span.start), "place") : place;
      const words = element("div", {}, element("p", {}, link, " ", ...prose(message)));
      if (hint) words.append(element("p", { className: "remark" }, ...prose(hint)));
      const card = element("div", { className: "problem" }, words);
      card.dataset.severity = severity;
      if (fix)
        card.append(
          Object.assign(
            button("Fix", () => this.applyFix(fix, source)),
            { title: fix.title },
          ),
        );
      return card;
    });
    const unshown = diagnostics.length - cards.length;
    const more =
      unshown > 0
        ? [element("p", { className: "remark" }, `${count(unshown, "more problem")} not shown.`)]
        : [];
    byId("output-problems").replaceChildren(...cards, ...more);
  }

  write(excerpt: Excerpt): void {
    this.transcript.extend(excerpt);
    this.timer ??= setTimeout(() => this.render(), this.rest);
  }

  finish({ exitCode, milliseconds, written }: Ending): void {
    const last = this.transcript.excerpt().pieces.at(-1);
    const overflowed = exitCode !== 0 && last?.stream === "stderr" && last.text.includes("for the stack");
    const unshown = written.length - MAX_FILES_SHOWN;
    const remarks = [overflowed && STACK_REMARK, unshown > 0 && `${count(unshown, "more file")} not shown.`];
    byId("aftermath").replaceChildren(
      ...written.slice(0, MAX_FILES_SHOWN).map(writtenFile),
      ...remarks.flatMap((text) => (text ? element("p", { className: "remark" }, text) : [])),
    );
    if (overflowed) this.end("Failed: the browser's stack is full", "failed");
    else if (exitCode !== 0) this.end(`Failed with exit code ${exitCode}`, "failed");
    else if (this.warnings > 0) this.end(`Finished, with ${count(this.warnings, "warning")}`, "warned");
    else this.end(`Finished in ${Math.ceil(milliseconds).toLocaleString("en")} ms`, "finished");
  }

  end(status: string, state: RunState): void {
    this.render();
    this.setStatus(status, state);
    // The first line of a report says most.
    const report = byId("output").lastChild;
    if (state === "failed")
      byId("console").scrollTop = report instanceof HTMLElement ? report.offsetTop - 24 : 0;
  }

  private setStatus(status: string, state: RunState): void {
    byId("run-status").textContent = status;
    byId("output-pane").dataset.state = state;
    const stop = byId<HTMLButtonElement>("stop");
    if (state !== "running" && document.activeElement === stop) byId("run").focus();
    stop.disabled = state !== "running";
  }

  private render(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const started = performance.now();
    const scroller = byId("console");
    const { pieces, dropped } = this.transcript.excerpt();
    const [output, aftermath] = [byId("output"), byId("aftermath")];
    const below = scroller.scrollHeight - aftermath.offsetHeight - scroller.scrollTop - scroller.clientHeight;
    byId("output-dropped").hidden = !dropped;
    output.replaceChildren(...pieces.map((piece) => this.nodeFor(piece)));
    // It follows the end, unless the user has scrolled away from there.
    if (below < 40) scroller.scrollTop = scroller.scrollHeight;
    this.rest = REST_MS + 3 * (performance.now() - started);
  }

  /** On standard error, each FILE:LINE:COLUMN is a link to that place. */
  private nodeFor({ stream, text }: Piece): Child {
    if (stream === "stdout") return text;
    const parts = text.split(new RegExp(`\\b(${this.filename.replace(".", "\\.")}:\\d+:\\d+)`));
    const children = parts.map((part, index) => {
      if (index % 2 === 0) return part;
      const [, line, column] = part.split(":").map(Number);
      return button(part, () => this.goTo({ line, column }), "place");
    });
    return element("span", { className: "stderr" }, ...children);
  }
}
