// Runs fyt in the REPL's worker.
import { compileFunction } from "node:vm";
import { isOpen, type Load, Session } from "../../service/fyt/session.js";
import type { Host } from "../../service/session.js";
import { findInclude } from "../read.js";
import type { Engine } from "./protocol.js";

const load: Load = (code, parameters, filename) =>
  compileFunction(code, parameters, { filename }) as ReturnType<Load>;

export function fytEngine(host: Host, isInterrupted: () => boolean): Engine {
  const session = new Session(host, isInterrupted, load);
  return {
    poll: () => session.poll(),
    keysOf: () => session.names(),
    read({ name, source, kind }) {
      const include = (path: string) => findInclude(path, () => {});
      const { run, diagnostics } = session.read(source, { filename: name, include });
      const isUnfinished = kind === "partial" && isOpen(source, name, diagnostics);
      return { run: run && (() => run(kind !== "file")), isUnfinished, diagnostics };
    },
  };
}
