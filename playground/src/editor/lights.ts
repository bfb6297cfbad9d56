// What both editors need to point at each other: where the user is, and a way to light up code.
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Stretch } from "../../../src/service/tokens.js";

/** Is told the offset of the character that the user points at, or that there is none. */
export type PointListener = (offset: number | undefined) => void;

const setLights = StateEffect.define<Stretch[]>();
const LIT = Decoration.mark({ class: "linked" });
const LIT_LINE = Decoration.line({ class: "linked-line" });

const lights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, docChanged, newDoc }) {
    const stretches = effects.find((effect) => effect.is(setLights))?.value as Stretch[] | undefined;
    if (!stretches) return docChanged ? Decoration.none : old;
    const lines = new Set(stretches.map(({ from }) => newDoc.lineAt(from).from));
    const marks = stretches.map(({ from, to }) => LIT.range(from, to));
    return Decoration.set([...marks, ...Array.from(lines, (start) => LIT_LINE.range(start))], true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Scrolls the editor alone. CodeMirror's own way would also move the page from under the pointer. */
function reveal(view: EditorView, stretches: Stretch[]): void {
  const { scrollTop, clientHeight } = view.scrollDOM;
  const blocks = stretches.map(({ from }) => view.lineBlockAt(from));
  if (blocks.some(({ top, bottom }) => top >= scrollTop && bottom < scrollTop + clientHeight)) return;
  view.scrollDOM.scrollTop = blocks[0].top - clientHeight / 3;
}

export function light(view: EditorView, stretches: Stretch[], scroll: boolean): void {
  if (stretches.length === 0 && view.state.field(lights).size === 0) return;
  view.dispatch({ effects: setLights.of(stretches) });
  if (scroll && stretches.length > 0) reveal(view, stretches);
}

function characterUnder(view: EditorView, { clientX: x, clientY: y }: MouseEvent): number | undefined {
  const nearest = view.posAtCoords({ x, y }, false);
  return [nearest, nearest - 1].find((offset) => {
    const box = offset >= 0 && offset < view.state.doc.length && view.coordsForChar(offset);
    return box && x >= box.left && x <= box.right && Math.abs(y - (box.top + box.bottom) / 2) < 14;
  });
}

/** The caret points too, for a keyboard and for a finger. */
export function pointing(onPoint: PointListener): Extension {
  return [
    lights,
    EditorView.domEventObservers({
      mousemove: (event, view) => onPoint(characterUnder(view, event)),
      mouseleave: () => onPoint(undefined),
    }),
    EditorView.updateListener.of(({ state, docChanged, transactions }) => {
      const hasMoved = transactions.some((transaction) => transaction.isUserEvent("select"));
      if (hasMoved && !docChanged) onPoint(state.selection.main.head);
    }),
  ];
}
