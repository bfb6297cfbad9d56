// The far end of a lane.
import { parentPort } from "node:worker_threads";
import { ANSWERS } from "./answers.js";
import { Document } from "./document.js";
import type { Question, Reply, Snapshot } from "./lane.js";

let last: { snapshot: Snapshot; document: Document } | undefined;

function documentFor(snapshot: Snapshot): Document {
  const { uri, languageId, text } = snapshot;
  const isSame =
    last?.snapshot.uri === uri && last.snapshot.languageId === languageId && last.snapshot.text === text;
  if (!last || !isSame) last = { snapshot, document: new Document(snapshot) };
  return last.document;
}

parentPort?.on("message", ({ name, document, depth, params }: Question) => {
  const reply = (message: Reply): void => parentPort?.postMessage(message);
  try {
    reply({ answer: ANSWERS[name](documentFor(document), depth, params as never) });
  } catch (error) {
    reply({ failure: `${error}` });
  }
});
