import type { Directive } from "./help.js";

/** The REPL's own commands that serve fyt too. */
export const FYT_DIRECTIVES: Partial<Record<Directive, string>> = {
  ".help": "show this help",
  ".names": "list the global variables",
  ".load": "run the file named after it in this global frame",
  ".clear": "start again with the library alone",
  ".exit": "leave; so does Ctrl-D",
};

export const FYT_OVERVIEW = `An operator comes before its operands, and a call is \`?f.a b\`: try \`+ 1 * 2 3\` or \`?chars."fyt"\`.
The value of each line is shown, and variables are kept.
Tab completes a name or a file, Up recalls a line, and Ctrl-C stops what is running.

${Object.entries(FYT_DIRECTIVES)
  .map(([name, help]) => `  ${name.padEnd(7)} ${help}\n`)
  .join("")}`;
