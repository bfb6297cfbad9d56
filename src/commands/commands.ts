import type { Kinds } from "./kinds.js";
import { type Effect, type Row, TABLE } from "./table.js";

export type Dialect = "cy" | "cy-classic";

export type CommandName = { [Group in keyof typeof TABLE]: keyof (typeof TABLE)[Group] }[keyof typeof TABLE];

export interface Signature {
  operands: Kinds[];
  result: Kinds;
}

export interface Command {
  name: CommandName;
  /** A heading for help texts. */
  group: string;
  /** Empty where the dialect lacks the command. */
  spelling: Record<Dialect, string>;
  /** The operands as help texts show them, with ` | ` between the forms of `?` and of `~`. */
  usage: string;
  signatures: Signature[];
  /** The number of operands in the first signature. */
  arity: number;
  effect: Effect;
  help: string;
}

function toCommand(group: string, name: string, [cy, classic, usage, rows, effect, help]: Row): Command {
  const signatures = rows.map((row) => ({ operands: row.slice(0, -1), result: row[row.length - 1] }));
  const spelling = { cy, "cy-classic": classic };
  const arity = signatures[0].operands.length;
  return { name: name as CommandName, group, spelling, usage, signatures, arity, effect, help };
}

const ALL = Object.entries<Record<string, Row>>(TABLE).flatMap(([group, rows]) =>
  Object.entries(rows).map(([name, row]) => toCommand(group, name, row)),
);

export const COMMANDS = Object.fromEntries(ALL.map((c) => [c.name, c])) as Record<CommandName, Command>;

function bySpelling(dialect: Dialect): ReadonlyMap<string, Command> {
  return new Map(ALL.filter((c) => c.spelling[dialect]).map((c) => [c.spelling[dialect], c]));
}

/** The commands of each dialect by their spelling, in the order of the table. */
export const SPELLINGS = { cy: bySpelling("cy"), "cy-classic": bySpelling("cy-classic") };

/** The kinds that an operand may have under any signature. */
export function operandKinds(command: Command, index: number): Kinds {
  return command.signatures.reduce((kinds, { operands }) => kinds | (operands[index] ?? 0), 0);
}

export function resultKinds(command: Command): Kinds {
  return command.signatures.reduce((kinds, { result }) => kinds | result, 0);
}
