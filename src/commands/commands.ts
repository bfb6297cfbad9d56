import type { Kinds } from "./kinds.js";
import { type Effect, type Returns, type Row, TABLE } from "./table.js";

export type Dialect = "cy" | "cy-classic";

type Table = typeof TABLE;
type NameWith<E extends Effect> = {
  [Group in keyof Table]: {
    [Name in keyof Table[Group]]: Table[Group][Name] extends { 4: E } ? Name : never;
  }[keyof Table[Group]];
}[keyof Table];

/** A plain command only calls the runtime function that has its name. A special one has its own lowering. */
export type PlainName = NameWith<Exclude<Effect, "special">>;
export type SpecialName = NameWith<"special">;
export type CommandName = PlainName | SpecialName;

export interface Signature {
  operands: Kinds[];
  result: Kinds;
}

interface Description {
  /** A heading for help texts. */
  group: string;
  /** Empty where the dialect lacks the command. */
  spelling: Record<Dialect, string>;
  /** The operands as help texts show them, with ` | ` between the forms of `?` and of `~`. */
  usage: string;
  signatures: Signature[];
  /** The number of operands in the first signature. */
  arity: number;
  help: string;
  returns: Returns | undefined;
}

export type Command = Description &
  ({ name: PlainName; effect: Exclude<Effect, "special"> } | { name: SpecialName; effect: "special" });

function toCommand(group: string, name: string, row: Row): Command {
  const [cy, classic, usage, rows, effect, help, returns] = row;
  const signatures = rows.map((kinds) => ({ operands: kinds.slice(0, -1), result: kinds[kinds.length - 1] }));
  const spelling = { cy, "cy-classic": classic };
  const arity = signatures[0].operands.length;
  return { name, group, spelling, usage, signatures, arity, effect, help, returns } as Command;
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

/** The special commands that only make or read a value. Any other may do anything. */
export const ONLY_GIVING: ReadonlySet<CommandName> = new Set<SpecialName>([
  "namespace",
  "cursor",
  "nothing",
  "list",
  "listEnd",
  "map",
  "mapEnd",
]);

/** The kinds that an operand may have under any signature. */
export function operandKinds(command: Command, index: number): Kinds {
  return command.signatures.reduce((kinds, { operands }) => kinds | (operands[index] ?? 0), 0);
}

export function resultKinds(command: Command): Kinds {
  return command.signatures.reduce((kinds, { result }) => kinds | result, 0);
}
