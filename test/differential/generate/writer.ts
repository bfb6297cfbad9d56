// Fills templates for one moment of a run, with the names that are set just then and the kinds that they hold.
import type { Machine } from "../reference/machine.js";
import { type Block, SYMBOL } from "../reference/syntax.js";
import { type Kind, kindOf, type Value } from "../reference/values.js";
import type { Dice } from "./dice.js";
import type { Plan } from "./plan.js";
import { PLAIN_ROLES, ROLES, TESTS, USES } from "./vocabulary.js";

export interface Variable {
  symbol: string;
  value: Value;
  kind: Kind;
  role: string;
}

/** What the statements of one program have in common. */
export interface Memory {
  /** The symbol that the last statements were about. */
  focus: string;
  statements: string[];
  /** The names that each block has had at its start, with their roles. */
  parameters: Map<Block, [name: string, role: string][]>;
}

const HOLE = /((?:VAR_|NAME_|NEW_)?[A-Z]{2,}\d?)/;
const ROLE_OF = new Map(
  Object.entries(ROLES).flatMap(([role, [, names]]) => names.map((name) => [name, role])),
);

export function roleOf(name: string, value: Value): string {
  const [kind, role] = [kindOf(value), ROLE_OF.get(name)];
  return role && (ROLES[role][0] === kind || ROLES[role][0] === "*") ? role : PLAIN_ROLES[kind];
}

/** The names and the cursor, and the first few values that each of them holds. */
export function variablesOf({ namespace, cursor }: Machine): Variable[] {
  const variables: Variable[] = [];
  const add = (symbol: string, name: string, value: Value): void => {
    if (name !== "Args" && (symbol === "_" || SYMBOL.test(symbol)))
      variables.push({ symbol, value, kind: kindOf(value), role: roleOf(name, value) });
  };
  for (const [name, value] of namespace) if (!name.includes(".")) add(name, name, value);
  if (cursor !== undefined) add("_", "_", cursor);
  for (const { symbol, value, role } of [...variables]) {
    if (role === "records" || role === "blocks")
      add(`${symbol}.0`, "", (value as { value: Value }[])[0]?.value);
    if (role !== "record" && role !== "home") continue;
    for (const [key, held] of [...(value as Map<string, Value>)].slice(0, 5))
      add(`${symbol}.${key}`, key, held);
  }
  return variables;
}

/** Most variables hold numbers, so the kind is chosen first. */
function ofAnyKind(dice: Dice, variables: Variable[]): Variable | undefined {
  const kind = dice.pick([...new Set(variables.map((one) => one.kind))]);
  return dice.pick(variables.filter((one) => one.kind === kind));
}

const isName = ({ symbol }: Variable): boolean => /^[a-z]\w*$/i.test(symbol);
const keyText = (name: string): string => (SYMBOL.test(name) ? name : `"${name}"`);

/** The holes that need more than a template. Each gives undefined where it does not fit. */
const FORMS: Record<string, (writer: Writer, height: number) => string | undefined> = {
  integer: ({ dice }) => `${dice.chance(0.8) ? dice.between(0, 9) : dice.between(-20, 300)}`,
  many: ({ dice }) => Array.from({ length: dice.between(20, 70) }, (_, i) => i).join(" "),
  it: ({ it }) => it?.symbol,
  same: (writer, height) => writer.it && writer.choose(writer.it.role, height),
  /** What IT holds, as a literal. */
  now: ({ it }) =>
    it?.kind === "n" ? `${it.value}` : /^[ !#-~]*$/.test(`${it?.value}`) ? `"${it?.value}"` : undefined,
  use: (writer, height) => writer.it && writer.fillOne(USES[writer.it.kind], height),
  /** A use of IT after a store, which may have changed its kind. */
  guess: (writer, height) => writer.fillOne(USES[writer.dice.pick<Kind>(["n", "s", "l", "m"])], height),
  tested: (writer, height) => writer.it && writer.fillOne(TESTS[writer.it.kind], height),
  /** A statement that the program already has. */
  again: ({ dice, memory }) => dice.pick(memory.statements),
  scalars: ({ variables }) =>
    variables.flatMap((v) => (isName(v) && "nstv".includes(v.kind) ? v.symbol : [])).join(" "),
  // The entries of a map: all names, some names, and some names and new values.
  everything: ({ names }) => names.map((name) => `${name} ${name}`).join(" "),
  keep: ({ dice, names }) =>
    dice
      .some(names, 0.4)
      .map((name) => `${name} ${name}`)
      .join(" "),
  pass(writer, height) {
    const { dice, names, variables } = writer;
    const roles = dice.some(["number", "index", "any", dice.pick(variables)?.role ?? "string"], 0.4);
    const entries = new Map(dice.some(names, 0.3).map((name): [string, string | undefined] => [name, name]));
    for (const role of roles) entries.set(writer.newName(role), writer.choose(role, height));
    return [...entries].flatMap(([name, value]) => (value ? `${name} ${value}` : [])).join(" ");
  },
  /** Entries like those that the block last named has had before. */
  arguments(writer, height) {
    const { dice, memory, names } = writer;
    const parameters = memory.parameters.get(writer.lastBlock as Block);
    if (!parameters) return FORMS.pass(writer, height);
    const entries = dice.some(parameters, 0.95).map(([name, role]) => {
      const isKept = names.includes(name) && dice.chance(role === "block" ? 0.9 : 0.5);
      return `${keyText(name)} ${isKept ? name : (writer.choose(dice.chance(0.05) ? "any" : role, height) ?? ".")}`;
    });
    return (dice.chance(0.3) ? dice.shuffle(entries) : entries).join(" ");
  },
};

export class Writer {
  readonly names: string[];
  it: Variable | undefined;
  lastBlock: Value;
  /** The symbols that the statement uses, and the assignments that must go before it. */
  used: string[] = [];
  private declarations = new Map<string, string>();

  constructor(
    readonly dice: Dice,
    private readonly plan: Plan,
    readonly memory: Memory,
    readonly variables: Variable[],
  ) {
    this.names = variables.filter(isName).map(({ symbol }) => symbol);
  }

  statement(templates: string[]): string | undefined {
    const { dice, variables, memory } = this;
    this.used = [];
    this.declarations = new Map();
    this.it =
      (dice.chance(0.7) && variables.find(({ symbol }) => symbol === memory.focus)) ||
      ofAnyKind(dice, variables);
    const text = this.fillOne(templates, dice.between(1, 3));
    return text && [...this.declarations].map(([name, value]) => `= ${name} ${value} `).join("") + text;
  }

  fillOne(templates: string[], height: number): string | undefined {
    for (let tries = 0; tries < 4; tries++) {
      const template = this.dice.pick(templates);
      const text =
        template !== undefined && this.plan.allows(template) ? this.fill(template, height) : undefined;
      if (text !== undefined) return text;
    }
  }

  private fill(template: string, height: number): string | undefined {
    const parts = template.split(HOLE);
    const fixed = new Map<string, string>();
    for (let at = 1; at < parts.length; at += 2) {
      const hole = parts[at];
      const text = fixed.get(hole) ?? this.hole(hole, height - 1);
      if (text === undefined) return undefined;
      if (/_|\d/.test(hole)) fixed.set(hole, text);
      if (hole === "IT" || hole.includes("_")) this.used.push(text);
      parts[at] = text;
    }
    return parts.join("");
  }

  private hole(hole: string, height: number): string | undefined {
    const [head, role] = hole.toLowerCase().replace(/\d/, "").split("_");
    if (!role) return head in FORMS ? FORMS[head](this, height) : this.choose(head, height);
    if (head === "new") return this.newName(role);
    return this.variable(role, head === "name") ?? this.declare(role);
  }

  /** A value in a role, or one of the templates of that name. */
  choose(name: string, height: number): string | undefined {
    const { dice, plan } = this;
    const [grown, literals] = [plan.templates[name], plan.literals[name]];
    if (!grown && !literals) throw new Error(`no template fills the hole ${name.toUpperCase()}`);
    if (!literals)
      return height < -2 ? undefined : this.fillOne(grown, name === "statement" ? height : height + 0.5);
    const text = grown && height > 0 && dice.chance(0.65) ? this.fillOne(grown, height) : undefined;
    const variable = text ?? (name in ROLES && dice.chance(0.7) ? this.variable(name, false) : undefined);
    return variable ?? (height < -3 ? undefined : this.fillOne(literals, height));
  }

  newName(role: string): string {
    const { dice, plan } = this;
    const names =
      ROLES[dice.chance(plan.blur) ? dice.pick(["number", "any", this.it?.role ?? "any"]) : role][1];
    return dice.pick(names);
  }

  private variable(role: string, mustBeName: boolean): string | undefined {
    const { dice, plan } = this;
    const [kind] = ROLES[role];
    const isLoose = role === "any" || dice.chance(plan.blur);
    const fits = (one: Variable): boolean =>
      one.role === role ||
      ((kind === "*" || one.kind === kind) && (isLoose || (role === "number" && one.role === "index"))) ||
      (role === "index" && one.symbol === "_" && one.kind === "n");
    const fitting = this.variables.filter(
      (one) => fits(one) && (isName(one) || (!mustBeName && dice.chance(0.6))),
    );
    const chosen = this.it && fitting.includes(this.it) && dice.chance(0.5) ? this.it : dice.pick(fitting);
    if (chosen?.kind === "b") this.lastBlock = chosen.value;
    return chosen?.symbol;
  }

  private declare(role: string): string | undefined {
    const known = ROLES[role][1].find((name) => this.declarations.has(name));
    if (known || this.dice.chance(0.4)) return known;
    const [name, value] = [this.newName(role), this.choose(role, -1)];
    if (value === undefined) return undefined;
    this.declarations.set(name, value);
    this.lastBlock = undefined;
    return name;
  }
}
