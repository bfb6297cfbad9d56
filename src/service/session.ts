// The interpreter for a prompt, which gives it one entry after another.
import type { Session } from "../../runtime/cy/session.js";
import type { Host } from "../../runtime/shared/embedded-host.js";
import { Linker } from "../codegen/js/link.js";
import { type Dialect, SPELLINGS } from "../commands/commands.js";
import { pieces } from "../generated/cy-runtime.js";

export type { Host, Session };

type RuntimeName = keyof typeof pieces;

/** Links the whole interpreter to `host`, as it would be linked into an embedded program. */
export function startSession(dialect: Dialect, host: Host, isInterrupted: () => boolean): Session {
  const linker = new Linker(pieces);
  const commands = Array.from(SPELLINGS[dialect], ([spelling, { name, effect, arity }]) => {
    const meaning =
      effect === "special" ? JSON.stringify([name, arity]) : linker.use(name as RuntimeName).name;
    return `${JSON.stringify(spelling)}: ${meaning}`;
  });
  const code = `"use strict";
    ${linker.link(["loadCommands", "Session"], "embedded")}
    loadCommands({ ${commands.join(", ")} });
    return new Session(() => new Error(), isInterrupted);`;
  return new Function("host", "isInterrupted", code)(host, isInterrupted);
}
