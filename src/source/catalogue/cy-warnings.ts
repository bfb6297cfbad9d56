// The warnings of CY and classic CY: what is sure to fail when it is reached, or very likely not meant.
// A detail of the type `string` is source text, or a command as the program's dialect spells it.
import { type Range, textOf } from "../file.js";
import { quoted, warning } from "../problem.js";

const shown = (range: Range): string => quoted(textOf(range));

function note(place: Range | undefined, message: string): [Range, string][] {
  return place ? [[place, message]] : [];
}

export const missingOperand = warning(
  "missing-operand",
  (command: string, hint: string, cause: string, swallowed?: Range) => ({
    message: `${quoted(command)} lacks an operand: ${cause}`,
    hint,
    related: note(swallowed, `${swallowed && shown(swallowed)} is taken as an operand`),
  }),
);

export const missingBranch = warning(
  "missing-branch",
  (command: string, part: string, hint: string, swallowed?: Range) => ({
    message: `${quoted(command)} lacks ${part}${swallowed ? `, so it swallows ${shown(swallowed)}` : ""}`,
    hint,
    related: note(swallowed, "this is taken in its place, and is not a block"),
  }),
);

export const unpairedCondition = warning("unpaired-condition", () => ({
  message: "this condition has no branch",
  hint: "a select holds pairs of a boolean and a branch; a last resort is `_+ { ... }`",
}));

export const unclosedBracket = warning("unclosed-bracket", (closer: string, swallowed?: Range) => ({
  message: `this ${closer === ")" ? "list" : "map"} is never closed`,
  hint: `end it with ${quoted(closer)}`,
  related: note(swallowed, "it goes on through this statement, to the end of the block"),
}));

export const strayCloser = warning("stray-closer", (closer: string, open?: Range) => ({
  message: `this ${quoted(closer)} closes no ${closer === ")" ? "list" : "map"}`,
  hint: open
    ? `${shown(open)} is closed by ${closer === ")" ? "`]`" : "`)`"}`
    : `remove it, or add the ${closer === ")" ? "`(`" : "`[`"} that opens it`,
  related: note(open, "this is the bracket that is open"),
}));

export const badTarget = warning("bad-target", (command: string, target: string, equal: string) => ({
  message: `${quoted(command)} needs a name to set, but ${quoted(target)} is not one`,
  hint: `write ${quoted(`${command} NAME VALUE`)}; to compare, write ${quoted(equal)}`,
}));

export const badEval = warning("bad-eval", () => ({
  message: "this string is not a token, so it cannot be evaluated",
  hint: "an eval takes one command, number or name, and its operands follow outside the string",
}));

export const runOnComment = warning("run-on-comment", (closer: Range) => ({
  message: "this comment does not end with its line, and hides the code below it",
  hint: "CY has no line comments; end each comment with a second `#`",
  related: note(closer, "it ends here, and the words after this are run as code"),
}));

export const repeatedKey = warning("repeated-key", (key: string, first: Range) => ({
  message: `this map has the key ${quoted(key)} twice`,
  hint: "remove or rename one of them",
  related: note(first, "this is the first"),
}));

export const badPath = warning("bad-path", (fault: string) => ({
  message: fault,
  hint: "a step is `.key` for a literal key, or `..name` for the key that a name holds",
}));

export const badHole = warning("bad-hole", (fault: string, hint: string) => ({ message: fault, hint }));

export const ignoredFormat = warning("ignored-format", (symbol: string, format: string) => ({
  message: `the format ${quoted(format)} does nothing, because ${quoted(symbol)} is always a string`,
  hint: `a format applies to numbers only; write ${quoted(`\\(${symbol})`)}, or convert the string with \`%~\` first`,
}));

export const zeroDivisor = warning("zero-divisor", (command: string) => ({
  message: `${quoted(command)} divides by zero here`,
  hint: `the divisor is the second operand: ${quoted(`${command} 7 2`)} divides 7 by 2`,
}));

export const badNumeral = warning("bad-numeral", (text: string) => ({
  message: `${quoted(text)} does not spell a number`,
  hint: "`%~` reads a whole number with nothing after it; a leading 0 makes it octal",
}));

export const badStreamFormat = warning("bad-stream-format", (format: string) => ({
  message: `${quoted(format)} is not a format of a stream`,
  hint: 'use "ln" for a line, "str" for a string, or "b", "s", "i" or "l" for a number of 1, 2, 4 or 8 bytes',
}));

export const wrongKind = warning("wrong-kind", (need: string, found: string, hint: string) => ({
  message: `${need}, but ${found}`,
  hint,
}));

export const missingName = warning(
  "missing-name",
  (name: string, block: string, hint: string, map?: Range) => ({
    message: `${block ? quoted(block) : "this block"} cannot see ${quoted(name)}: the map that it is called with lacks it`,
    hint,
    related: note(map, "this map is all that it sees"),
  }),
);

export const unsetName = warning("unset-name", (name: string, where: string, hint: string) => ({
  message: `nothing sets ${quoted(name)}${where}, so it is NOVALUE`,
  hint,
}));

export const droppedReturn = warning("dropped-return", (choice: Range, hint: string) => ({
  message: "this ends only its branch, and its value is dropped",
  hint,
  related: note(choice, `this ${shown(choice)} gets the value, and does nothing with it`),
}));

export const booleanReturn = warning(
  "boolean-return",
  (command: string, outcome: string, mended: string) => ({
    message: `${quoted(command)} ${outcome} returns here, because a boolean is never NOVALUE`,
    hint: `\`-.\` turns false into NOVALUE: write ${quoted(mended)}`,
  }),
);

export const unreachableCode = warning("unreachable-code", (ending: Range, hint: string) => ({
  message: "this is never reached",
  hint,
  related: note(ending, "this returns first"),
}));

export const unusedComparison = warning("unused-comparison", (hint: string) => ({
  message: "the result of this comparison is dropped",
  hint,
}));

export const missingCall = warning("missing-call", (name: string, call: string, map: Range) => ({
  message: `${quoted(name)} is not called here`,
  hint: `a call starts with ${quoted(call)}: write ${quoted(`${call} ${name}`)} before the map`,
  related: note(map, "this map is made and dropped"),
}));

export const unusedValue = warning("unused-value", (hint: string) => ({
  message: "nothing uses this value",
  hint,
}));

export const lostStore = warning("lost-store", (name: string, map: Range, share: string, give: string) => ({
  message: `this sets the block's own ${quoted(name)}, which is then forgotten, and not the caller's`,
  hint: share
    ? `call the block with ${quoted(share)} to share the caller's names`
    : `end the block with ${quoted(`${give} ${name}`)}, and set the caller's ${quoted(name)} to what the call gives`,
  related: note(map, "the block's names are those of this map"),
}));

export const misspeltName = warning("misspelt-name", (fact: string, hint: string) => ({
  message: fact,
  hint,
}));

export const unfilledHole = warning("unfilled-hole", (hole: string, hint: string) => ({
  message: `${quoted(hole)} is not filled in`,
  hint,
}));

export const noEscapes = warning("no-escapes", (sequence: string) => ({
  message: `a string has no escapes, so ${quoted(sequence)} is not a ${sequence === "\\n" ? "new line" : "tab"}`,
  hint:
    sequence === "\\n"
      ? "`;` ends each line by itself; for more lines, use it again or break the line inside the string"
      : "type the tab itself in the string",
}));

export const noShortCircuit = warning("no-short-circuit", (command: Range, guard: Range, mended: string) => ({
  message: `${shown(command)} always evaluates both operands, so ${shown(guard)} does not keep this from failing`,
  hint: `choose with \`?\`, which runs one branch only: \`${mended}\``,
  related: note(command, "there is no short circuit"),
}));

export const noCursor = warning("no-cursor", (hint: string) => ({
  message: "the cursor has no value here, outside any loop",
  hint,
}));

export const staleCursor = warning(
  "stale-cursor",
  (change: string, culprit: Range, declare: string, call?: Range) => ({
    message: `the cursor has been ${change}${call ? " in a call" : ""} before it is read here`,
    hint: `there is only one cursor; keep it in a name while it is right: ${quoted(`${declare} item _`)}`,
    related: [...note(call, "this is the call"), ...note(culprit, `it is ${change} here`)],
  }),
);
