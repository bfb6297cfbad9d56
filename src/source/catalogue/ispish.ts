// The errors and warnings of ispish.
import type { Range } from "../file.js";
import { error, quoted, warning } from "../problem.js";

export const openString = error("ispish-open-string", () => ({
  message: "this string is never closed",
  hint: "a string runs to the next quote of its kind, and has no escapes",
}));

export const openBracket = error("ispish-open-bracket", (open: string, close: string, instead?: Range) => ({
  message: `this ${quoted(open)} is never closed`,
  hint: `end it with ${quoted(close)}`,
  related: instead ? [[instead, "this bracket comes first"]] : [],
}));

export const strayBracket = error("ispish-stray-bracket", (close: string, open?: Range) => ({
  message: `this ${quoted(close)} closes nothing`,
  hint: "remove it, or add the bracket that opens it",
  related: open ? [[open, "the bracket that is open here is of another kind"]] : [],
}));

export const colourCode = error("ispish-colour-code", () => ({
  message: "this is a colour code of a terminal",
  hint: "the text may have been copied from coloured output; remove the codes",
}));

export const badNumber = error("ispish-bad-number", (text: string) => ({
  message: `${quoted(text)} is not a number`,
  hint: "a number has digits and at most one dot; the index operator needs spaces: `L . 0 . 1`",
}));

export const badOperator = error("ispish-bad-operator", (text: string) => ({
  message: `${quoted(text)} is not an operator`,
  hint:
    text === "="
      ? "compare with `==`, and bind a name with `LET NAME VALUE`"
      : "the operators are `. * / + - < > <= >= == !=`; put a space before a sign: `2 * -3`",
}));

export const missingForm = error("ispish-missing-form", (word: string, what: string) => ({
  message: `${quoted(word)} lacks ${what}`,
}));

export const unexpectedToken = error(
  "ispish-unexpected-token",
  (expected: string, found: string, hint: string, word: Range) => ({
    message: `Expected a ${expected}; got ${found}.`,
    hint,
    related: [[word, "it belongs to this"]],
  }),
);

export const strayOperator = error("ispish-stray-operator", (operator: string) => ({
  message: `${quoted(operator)} has no operand on its left`,
  hint:
    operator === "-"
      ? "there is no unary minus: write `0 - X`"
      : "put the form before it in parentheses to make it an operand",
}));

export const strayElse = error("ispish-stray-else", () => ({
  message: "this `ELSE` belongs to no `IF`",
  hint: "`IF` takes one form before its `ELSE`; put several in a block: `IF C { A B } ELSE D`",
}));

export const emptyTuple = error("ispish-empty-tuple", () => ({
  message: "these parentheses hold nothing",
  hint: "call a word with no arguments by its name alone; the empty list is `[]`",
}));

export const standardWord = error("ispish-standard-word", (word: string) => ({
  message: "Cannot overwrite native word implementation.",
  hint: `${quoted(word)} is a standard word; choose another name`,
}));

export const unknownName = warning("ispish-unknown-name", (name: string, hint?: string) => ({
  message: `nothing in this program defines ${quoted(name)}, so it fails if it is reached`,
  hint,
}));
