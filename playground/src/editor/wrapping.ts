// Long lines wrap, and tell the style sheet their indentation so that the rest can hang below it.
import { countColumn, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

function indents({ state, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(at);
    const columns = countColumn(text, state.tabSize, text.search(/\S|$/));
    if (columns > 0)
      builder.add(from, from, Decoration.line({ attributes: { style: `--indent: ${columns}ch` } }));
    at = to + 1;
  }
  return builder.finish();
}

export const wrapping = [EditorView.lineWrapping, EditorView.decorations.of(indents)];
