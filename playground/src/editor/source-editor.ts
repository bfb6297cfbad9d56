import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { lintKeymap, type Diagnostic as Marker, openLintPanel, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";
import type { Diagnostic, Fix, LanguageName, Position } from "../../../src/index.js";
import type { Command } from "../../../src/service/commands.js";
import type { Compiler } from "../compiler/compiler.js";
import { byId, count, element, prose } from "../dom.js";
import { filenameFor, LANGUAGES } from "../languages.js";
import { bracketMatching } from "./brackets.js";
import { commandHover } from "./hover.js";
import { type PointListener, pointing } from "./lights.js";
import { highlighting, language, tokenAtCaret } from "./tokens.js";
import { wrapping } from "./wrapping.js";

function showHelp(state: EditorState, command?: Command): void {
  const { dialect } = LANGUAGES[state.facet(language)];
  const line = byId("caret-help");
  if (dialect && command) {
    const usage = element("b", {}, `${command.spelling[dialect]} ${command.usage}`);
    line.replaceChildren(usage, ...prose(command.help));
  } else line.textContent = `Point at ${dialect ? "a command for its help" : "a token for its JavaScript"}.`;
}

export class SourceEditor {
  readonly view = new EditorView({ parent: byId("source") });
  private readonly languageSlot = new Compartment();
  private readonly extensions: Extension;

  constructor(compiler: Compiler, onEdit: () => void, onPoint: PointListener) {
    this.extensions = [
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      drawSelection(),
      history(),
      indentUnit.of("\t"),
      // Tab is left to move the focus.
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      tooltips({ position: "fixed" }),
      wrapping,
      EditorView.contentAttributes.of({ "aria-label": "Source code" }),
      bracketMatching,
      highlighting,
      commandHover(compiler),
      pointing(onPoint),
      EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
        if (docChanged || selectionSet) showHelp(state, tokenAtCaret(state)?.command);
        if (docChanged) onEdit();
      }),
    ];
    byId("problems").onclick = (): boolean => openLintPanel(this.view);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get lang(): LanguageName {
    return this.view.state.facet(language);
  }

  /** Starts afresh, with no history. This is not an edit. */
  load(doc: string, lang: LanguageName): void {
    const extensions = [this.languageSlot.of(language.of(lang)), this.extensions];
    this.view.setState(EditorState.create({ doc, extensions }));
    this.view.scrollDOM.scrollTop = 0;
    showHelp(this.view.state);
  }

  setLanguage(lang: LanguageName): void {
    this.view.dispatch({ effects: this.languageSlot.reconfigure(language.of(lang)) });
    showHelp(this.view.state);
  }

  /** Changes the spacing as one edit. The caret keeps its line. */
  reformat(text: string): void {
    if (text === this.text) return;
    const { doc, selection } = this.view.state;
    const line = doc.lineAt(selection.main.head).number;
    const changes = { from: 0, to: doc.length, insert: text };
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
    this.goTo({ line, column: Infinity });
  }

  /** As one edit. */
  apply({ edits }: Fix): void {
    const changes = edits.map(({ start, end, text }) => ({
      from: this.offsetOf(start),
      to: this.offsetOf(end),
      insert: text,
    }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  goTo(position: Position): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(position) }, scrollIntoView: true });
    this.view.focus();
  }

  showDiagnostics(diagnostics: Diagnostic[]): void {
    const markers = diagnostics.map((diagnostic) => this.markerFor(diagnostic));
    this.view.dispatch(setDiagnostics(this.view.state, markers));
    const errors = diagnostics.filter(({ severity }) => severity === "error").length;
    const problems = byId("problems");
    problems.hidden = diagnostics.length === 0;
    problems.dataset.severity = errors > 0 ? "error" : "warning";
    problems.textContent = errors > 0 ? count(errors, "error") : count(diagnostics.length, "warning");
  }

  private markerFor({ severity, message, hint, code, span, fix }: Diagnostic): Marker {
    // A fault in an included file is shown at the start of this one.
    const isHere = span.file === filenameFor(this.lang);
    const [from, to] = isHere ? [this.offsetOf(span.start), this.offsetOf(span.end)] : [0, 0];
    const text = isHere ? message : `${span.file}:${span.start.line}: ${message}`;
    const advice = hint ? [element("p", { className: "remark" }, ...prose(hint))] : [];
    const renderMessage = (): Node => element("div", {}, ...prose(text), ...advice);
    const { doc } = this.view.state;
    // After an edit its places are out of date, and a new list is on its way.
    const apply = (): unknown => fix && this.view.state.doc === doc && this.apply(fix);
    const actions = fix && isHere ? [{ name: "Fix", apply }] : [];
    return { from, to, severity, message: text, source: code, renderMessage, actions };
  }

  /** The text may have changed since the position was taken. */
  private offsetOf({ line, column }: Position): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    return Math.min(from + Math.max(0, column - 1), to);
  }
}
