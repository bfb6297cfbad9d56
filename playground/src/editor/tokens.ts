// The tokens of the source as editor state, and their colours.
import { type EditorState, Facet, RangeSetBuilder, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { LanguageName } from "../../../src/index.js";
import { type Token, tokensOf } from "../../../src/service/tokens.js";

/** Longer text is left plain, as scanning it at each key would be felt. */
const MAX_SCANNED = 300_000;

export const language = Facet.define<LanguageName, LanguageName>({ combine: ([name]) => name ?? "cy" });

function scanned(state: EditorState): Token[] {
  return state.doc.length > MAX_SCANNED ? [] : tokensOf(state.doc.toString(), state.facet(language));
}

export const tokens = StateField.define<Token[]>({
  create: scanned,
  update: (old, { docChanged, reconfigured, state }) => (docChanged || reconfigured ? scanned(state) : old),
});

/** The token that holds the character at `offset`. */
export function tokenAt(state: EditorState, offset: number): Token | undefined {
  return state.field(tokens).find(({ from, to }) => from <= offset && offset < to);
}

/** The token that the caret is in or touches. */
export function tokenAtCaret(state: EditorState): Token | undefined {
  const { head } = state.selection.main;
  return tokenAt(state, head) ?? tokenAt(state, head - 1);
}

function colours({ state, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (const { from, to, colour } of state.field(tokens)) {
    if (from > viewport.to) break;
    if (to >= viewport.from) builder.add(from, to, Decoration.mark({ class: `token-${colour}` }));
  }
  return builder.finish();
}

export const highlighting = [tokens, EditorView.decorations.of(colours)];
