// `cy2js -c`, and the help of the REPL: CY's commands, from the table that the compiler reads.
import { type Command, type Dialect, SPELLINGS } from "../commands/commands.js";
import { type ExitCode, SUCCESS } from "./failure.js";
import { dialectOf, type InputFlags } from "./input.js";
import { print } from "./output.js";

const FORM_WIDTH = 22;

/** Each form of a command with its operands, and then its line of help. */
export function describeCommand({ spelling, usage, help }: Command, dialect: Dialect): string {
  const forms = usage.split(" | ").map((operands) => `  ${spelling[dialect]} ${operands}`);
  return `${[...forms.slice(0, -1), `${forms.at(-1)?.padEnd(FORM_WIDTH + 2)} ${help}`].join("\n")}\n`;
}

export function describeCommands(dialect: Dialect): string {
  const groups = new Map<string, string>();
  for (const command of SPELLINGS[dialect].values()) {
    groups.set(command.group, (groups.get(command.group) ?? "") + describeCommand(command, dialect));
  }
  return [...groups].map(([title, lines]) => `${title}\n${lines}`).join("\n");
}

export async function listCommands(flags: InputFlags): Promise<ExitCode> {
  print(describeCommands((await dialectOf("-c", flags)) ?? "cy"));
  return SUCCESS;
}
