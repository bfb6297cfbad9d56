// The errors of CY and classic CY. All of them are lexical: anything else fails only when it is reached.
import type { Range } from "../file.js";
import { error, quoted } from "../problem.js";

export const unknownToken = error("unknown-token", (word: string, hint: string) => ({
  message: `${quoted(word)} is not a command, a number or a name`,
  hint,
}));

export const gluedBracket = error("glued-bracket", (word: string, spaced: string) => ({
  message: `${quoted(word)} has a bracket glued to its neighbour`,
  hint: `a bracket is a token, so it needs spaces around it: ${quoted(spaced)}`,
}));

export const classicToken = error("classic-token", (word: string, today: string) => ({
  message: `${quoted(word)} is a command of classic CY`,
  hint: `today that is ${today}; or compile with --lang cy-classic`,
}));

export const currentToken = error("current-token", (word: string, classic: string) => ({
  message: `classic CY has no ${quoted(word)}`,
  hint: `${classic ? `there it is ${quoted(classic)}; or ` : ""}compile with --lang cy`,
}));

export const openString = error("open-string", () => ({
  message: "this string is never closed",
  hint: "a string runs to the next quote of its kind, and has no escapes",
}));

export const openComment = error("open-comment", (next?: Range) => ({
  message: "this comment is never closed",
  hint: "CY has no line comments; end the comment with a second `#`",
  related: next ? [[next, "nor is this one"]] : [],
}));

export const openBlock = error("open-block", (lastLine?: number) => ({
  message: "this block is never closed",
  hint: `end it with \`}\`${lastLine ? ` after line ${lastLine}` : ", with a space before it"}`,
}));

export const strayBrace = error("stray-brace", () => ({
  message: "this `}` closes no block",
  hint: "remove it, or add the missing `{`",
}));
