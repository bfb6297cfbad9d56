// The source and its JavaScript side by side, and kept in step.
import type { Compiler } from "../compiler/compiler.js";
import type { Translated } from "../compiler/services.js";
import { JavaScriptView } from "./javascript-view.js";
import { light } from "./lights.js";
import { SourceEditor } from "./source-editor.js";
import { tokenAt } from "./tokens.js";

/** The lull in typing after which a compilation starts. */
const PAUSE_MS = 150;

export class Workbench {
  readonly source: SourceEditor;
  readonly javascript = new JavaScriptView((offset) => this.pointAtJavaScript(offset));
  private timer: ReturnType<typeof setTimeout> | undefined;
  private version = 0;
  private isCompiling = false;

  constructor(
    compiler: Compiler,
    onEdit: () => void,
    private readonly translate: () => Promise<Translated>,
  ) {
    this.source = new SourceEditor(compiler, onEdit, (offset) => this.lightBoth(offset, "source"));
  }

  /** To be called whenever `translate` would give something new. */
  refresh(pause = PAUSE_MS): void {
    this.version++;
    this.javascript.links = [];
    this.javascript.light([], false);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.compile(), pause);
  }

  /** One at a time, so that a slow program cannot pile up work that is already out of date. */
  private async compile(): Promise<void> {
    if (this.isCompiling) return;
    const { version } = this;
    this.isCompiling = true;
    const outcome = await this.translate().catch((error: Error) => error);
    this.isCompiling = false;
    if (version !== this.version) this.refresh(0);
    else if (outcome instanceof Error) this.javascript.setStale(outcome.message);
    else this.show(outcome);
  }

  private show({ javascript, diagnostics }: Translated): void {
    this.source.showDiagnostics(diagnostics);
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (javascript) this.javascript.show(javascript);
    else if (error) this.javascript.setStale(`${error.span.file}:${error.span.start.line}: ${error.message}`);
  }

  private pointAtJavaScript(offset = -1): void {
    const link = this.javascript.links.findLast(({ from, to }) => from <= offset && offset < to);
    this.lightBoth(link?.origin, "javascript");
  }

  /** Lights the source token at `offset` and all that it became. The side not pointed at scrolls to it. */
  private lightBoth(offset: number | undefined, pointedAt: "source" | "javascript"): void {
    const token = offset === undefined ? undefined : tokenAt(this.source.view.state, offset);
    const links = token
      ? this.javascript.links.filter(({ origin }) => token.from <= origin && origin < token.to)
      : [];
    light(this.source.view, token && links.length > 0 ? [token] : [], pointedAt !== "source");
    this.javascript.light(links, pointedAt !== "javascript");
  }
}
