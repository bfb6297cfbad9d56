// Problems that a file can have in any language.
import { error, warning } from "../problem.js";

export const notUtf8 = warning("not-utf8", () => ({
  message: "this byte is not UTF-8, and is kept as it is",
  hint: "the file may be in a legacy code page; save it as UTF-8",
}));

export const binaryFile = error("binary-file", () => ({
  message: "this is a binary file, not a program",
}));

export const unmarkedUtf16 = error("unmarked-utf16", () => ({
  message: "this file looks like UTF-16 or UTF-32 that cannot be read",
  hint: "save it as UTF-8, or as UTF-16 with a byte-order mark",
}));

export const tooLarge = error("too-large", (limit: string) => ({
  message: `this program is too large: the limit is ${limit}`,
  hint: "keep data in a file that the program reads",
}));

export const tooDeep = error("too-deep", (limit: number) => ({
  message: `this is nested too deeply: the limit is ${limit} levels`,
  hint: "give an inner part a name of its own",
}));

export const lookalikeCharacter = error("lookalike-character", (name: string, plain: string) => ({
  message: `this is ${name}, which has no meaning outside a string`,
  hint: `a word processor or a web page may have put it here; ${plain}`,
}));
