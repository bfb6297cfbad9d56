// Boodew fails only at run time, so the compiler has only warnings for it.
import { quoted, warning } from "../problem.js";

export const idleCommand = warning("idle-command", (word: string, hint: string) => ({
  message: `${quoted(word)} is not a builtin, so this statement only gives that word`,
  hint,
}));

export const missingBracket = warning("missing-bracket", (bracket: string) => ({
  message: `this statement lacks a ${quoted(bracket)}, so it fails when it is reached`,
  hint: "close the bracket; mind that a group counts every parenthesis in it, even inside a block",
}));

export const colouredCommand = warning("coloured-command", () => ({
  message: "this statement starts with a terminal colour code, whose `[` opens a block",
  hint: "the text may have been copied from a terminal; remove the codes",
}));
