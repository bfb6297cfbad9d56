// Which thread gets a question. Syntax never waits for an analysis, nor a small file for a large one.
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Answers } from "./answers.js";
import { Lane, type Params } from "./lane.js";

/** In characters: about 1,500 lines. A longer text takes a noticeable time to analyse. */
const LARGE = 40_000;

export function isLarge(document: TextDocument): boolean {
  return document.getText().length > LARGE;
}

/** `best` is the flow, unless that would keep the user waiting. */
export type Need = "syntax" | "best" | "flow";

export class Lanes {
  private readonly small = { syntax: new Lane(), flow: new Lane() };
  private readonly large = { syntax: new Lane(), flow: new Lane() };

  ask<Name extends keyof Answers>(
    name: Name,
    need: Need,
    document: TextDocument,
    params: Params<Name>,
    signal: AbortSignal,
  ): Promise<ReturnType<Answers[Name]>> {
    const snapshot = { uri: document.uri, languageId: document.languageId, text: document.getText() };
    const lanes = isLarge(document) ? this.large : this.small;
    const isQuick = lanes === this.small || lanes.flow.isReadyFor(snapshot);
    const depth = need === "best" ? (isQuick ? "flow" : "syntax") : need;
    return lanes[depth].ask({ name, document: snapshot, depth, params }, signal);
  }
}
