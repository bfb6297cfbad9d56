import { type Dialect, findCommands } from "../../service/commands.js";
import { describeCommand } from "../commands.js";

/** The REPL's own commands. None of them is a token of CY. */
export const DIRECTIVES = {
  ".help": [".help [COMMAND]", "explain a command of CY, or find it by a word such as while"],
  ".commands": [".commands", "list the commands of CY"],
  ".names": [".names", "list the names in the namespace"],
  ".js": [".js [CODE]", "show the JavaScript for CODE, or for all that has run so far"],
  ".load": [".load FILE", "run a file in this namespace"],
  ".clear": [".clear", "start again with an empty namespace"],
  ".exit": [".exit", "leave; so does Ctrl-D"],
};

export type Directive = keyof typeof DIRECTIVES;

const OVERVIEW = `A command comes before its operands: try \`+ 1 * 2 3\`. Each value is shown, and names are kept.
Tab completes a name, a path or a file, Up recalls a line, and Ctrl-C stops what is running.

${Object.values(DIRECTIVES)
  .map(([usage, help]) => `  ${usage.padEnd(17)} ${help}\n`)
  .join("")}`;

export function helpOn(topic: string, dialect: Dialect): string {
  if (topic === "") return OVERVIEW;
  const found = findCommands(topic, dialect);
  const spelled = found.filter(({ spelling }) => spelling[dialect] === topic);
  const text = (spelled.length > 0 ? spelled : found)
    .map((command) => describeCommand(command, dialect))
    .join("");
  return text || `No command matches ${topic}; .commands lists them all.\n`;
}
