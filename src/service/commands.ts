// CY's commands, for help texts and for search. It loads nothing of the compiler.
import { type Command, type Dialect, SPELLINGS } from "../commands/commands.js";
import { PLAIN_WORDS } from "../commands/plain-words.js";

export type { Command, Dialect };

/** In the order of the table. */
export function commandsOf(dialect: Dialect): Command[] {
  return [...SPELLINGS[dialect].values()];
}

/** Its own name, and what other languages call it. In lower case. */
export function plainWordsFor({ name }: Command): string[] {
  return `${name.toLowerCase()} ${PLAIN_WORDS[name]}`.trim().split(" ");
}

/** The ways in which a word may fit a command, best first. */
const FITS: ((command: Command, word: string) => boolean)[] = [
  (command, word) => plainWordsFor(command).includes(word),
  (command, word) =>
    [...plainWordsFor(command), ...`${command.group} ${command.help}`.toLowerCase().split(/\W+/)].some(
      (candidate) => candidate.startsWith(word),
    ),
];

/** Only the best kind of fit counts, so that `if` finds `?` and not every help text with an "if" in it. */
function narrow(commands: Command[], term: string, dialect: Dialect): Command[] {
  if (!/[a-z\d]/.test(term)) return commands.filter(({ spelling }) => spelling[dialect].includes(term));
  const found = FITS.map((fits) => commands.filter((command) => fits(command, term)));
  return found.find(({ length }) => length > 0) ?? [];
}

/** The commands that fit each term of `query`: a part of a spelling, or a plain word such as `while`. */
export function findCommands(query: string, dialect: Dialect): Command[] {
  const terms: string[] = query.toLowerCase().match(/\S+/g) ?? [];
  return terms.reduce((commands, term) => narrow(commands, term, dialect), commandsOf(dialect));
}
