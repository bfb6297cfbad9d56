import type { Dialect } from "../commands/commands.js";
import { commandAt, isWritten } from "./editor/caret.js";
import { readCy } from "./editor/file.js";
import type { Stretch } from "./tokens.js";

/** The operands of the command that starts at `offset`, grouped as the compiler would. */
export function operandsAt(text: string, dialect: Dialect, offset: number): Stretch[] {
  const file = readCy(text, { lang: dialect }, "flow");
  const present = (file && commandAt(file, offset))?.operands.filter(isWritten) ?? [];
  return present.map(({ extent }) => ({ from: extent.start, to: extent.end }));
}
