// Matches brackets by token. CodeMirror's matcher goes by character, and would pair the commands `+(` and `-)`.
import type { EditorState } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { Token } from "../../../src/service/tokens.js";
import { tokenAt, tokens } from "./tokens.js";

const OPENERS = "([{";
const CLOSERS = ")]}";

function partnerOf(state: EditorState, bracket: Token): Token | undefined {
  const signOf = ({ from }: Token): string => state.sliceDoc(from, from + 1);
  const sign = signOf(bracket);
  const opens = OPENERS.includes(sign);
  const wanted = opens ? CLOSERS[OPENERS.indexOf(sign)] : OPENERS[CLOSERS.indexOf(sign)];
  const brackets = state.field(tokens).filter(({ colour }) => colour === "bracket");
  if (!opens) brackets.reverse();
  let depth = 0;
  return brackets.slice(brackets.indexOf(bracket)).find((token) => {
    const found = signOf(token);
    if (found === sign) depth++;
    return found === wanted && --depth === 0;
  });
}

export const bracketMatching = EditorView.decorations.compute([tokens, "selection"], (state) => {
  const { head } = state.selection.main;
  const bracket = [tokenAt(state, head - 1), tokenAt(state, head)].find((near) => near?.colour === "bracket");
  if (!bracket) return Decoration.none;
  const partner = partnerOf(state, bracket);
  const mark = Decoration.mark({ class: partner ? "bracket-matched" : "bracket-unmatched" });
  const ranges = (partner ? [bracket, partner] : [bracket]).map(({ from, to }) => mark.range(from, to));
  return Decoration.set(ranges, true);
});
