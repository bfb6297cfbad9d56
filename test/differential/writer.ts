// Fills templates in the order in which CY evaluates them, and tracks what is known at each point: which
// names are defined, and what kind of value the cursor holds.
import { EDGES, FAULTS, LITERALS, NAMES, PRINTF, RISKS } from "./grammar.js";
import { existsInClassic, type Part, type Piece, statement } from "./piece.js";
import { type Dice, isBelow, type Plan, RANKS } from "./plan.js";

export interface Scope {
  defined: Set<string>;
  /** The kind of the stored block that this code is in, or "program". */
  rank: string;
  /** The kind that a return gives here; undefined where the block must run to its end. */
  result: string | undefined;
  /** Whether a return may give NOVALUE instead. */
  optional: boolean;
  /** How many more levels of operands, and of blocks, may follow. */
  height: number;
  nesting: number;
  /** The number of loops around this code in its stored block. */
  loops: number;
  /** The code must leave a number in the cursor if it found one. */
  keepsCursor: boolean;
  /** How many more times the block may call itself. */
  recursions?: { left: number };
}

/** Gives undefined if it cannot be written here. `argument` is the rest of the hole's name. */
export type Form = (writer: Writer, scope: Scope, argument: string) => Part[] | undefined;

const HOLE = /([A-Z]{3,}(?:_[A-Z]+)?)/;

export class Writer {
  /** Every kind that the cursor may have held so far, the present one last. Undefined is "unknown". */
  cursors: (string | undefined)[] = [undefined];

  constructor(
    readonly dice: Dice,
    readonly plan: Plan,
    private readonly forms: Record<string, Form>,
  ) {}

  get cursor(): string | undefined {
    return this.cursors.at(-1);
  }

  set cursor(kind: string | undefined) {
    this.cursors.push(kind);
  }

  /** Writes code that may be skipped, or left at any point. */
  maybe<T>(write: () => T): T {
    const from = this.cursors.length - 1;
    const written = write();
    if (new Set(this.cursors.slice(from)).size > 1) this.cursor = undefined;
    return written;
  }

  variable(kind: string, scope: Scope): string | undefined {
    if (!isBelow(kind, scope.rank)) return undefined;
    return this.dice.pick(NAMES[kind].filter((name) => scope.defined.has(name)));
  }

  /** Fills every hole, or leaves no trace and gives undefined. */
  fill(template: string, scope: Scope): Part[] | undefined {
    if (this.plan.classic && !existsInClassic(template)) return undefined;
    const [known, defined] = [this.cursors.length, [...scope.defined]];
    const variables: Record<string, Part[] | undefined> = {};
    const parts: Part[] = [];
    for (const [index, text] of template.split(HOLE).entries()) {
      const filled = index % 2 === 0 ? [text] : (variables[text] ?? this.hole(text, scope));
      if (text.startsWith("VAR_")) variables[text] = filled;
      if (filled) {
        parts.push(...filled);
        continue;
      }
      this.cursors.length = known;
      for (const name of scope.defined) if (!defined.includes(name)) scope.defined.delete(name);
      return undefined;
    }
    return parts;
  }

  fillOne(templates: string[], scope: Scope): Part[] | undefined {
    for (let tries = 0; tries < 6 && templates.length > 0; tries++) {
      const parts = this.fill(this.dice.pick(templates), scope);
      if (parts) return parts;
    }
  }

  private hole(name: string, scope: Scope): Part[] | undefined {
    const [head, argument = ""] = name.toLowerCase().split("_");
    const { dice } = this;
    const one = (part: Part | undefined | false): Part[] | undefined => (part ? [part] : undefined);
    if (head === "var") return one(this.variable(argument, scope));
    if (head === "cursor") return one(this.cursor === argument && "_");
    if (head === "integer") return [String(dice.chance(0.8) ? dice.between(0, 9) : dice.between(-20, 300))];
    if (head === "divisor") return [dice.pick(["1", "-1", "2", "3", "7", "-5", "10", "256", "1000003"])];
    if (head === "edge") return [dice.pick(EDGES)];
    if (head === "printf") return [dice.pick(PRINTF)];
    if (head === "fault") return this.fillOne(FAULTS, scope);
    if (head === "risk") return dice.chance(0.6) ? this.fillOne(RISKS, scope) : undefined;
    if (!argument && (head in NAMES || head === "any")) {
      return isBelow(head, scope.rank)
        ? [this.value(head, { ...scope, height: scope.height - 1 })]
        : undefined;
    }
    return this.forms[head](this, scope, argument);
  }

  value(kind: string, scope: Scope): Piece {
    const grows = scope.height > 0 && this.dice.chance(0.7);
    const parts = (grows && this.fillOne(this.plan.templates[kind] ?? [], scope)) || this.atom(kind, scope);
    return { kind, parts };
  }

  private atom(kind: string, scope: Scope): Part[] {
    if (this.cursor === kind && this.dice.chance(0.4)) return ["_"];
    const counters = kind === "number" ? [...scope.defined].filter((name) => /^i[\d_]/.test(name)) : [];
    if (counters.length > 0 && this.dice.chance(0.3)) return [this.dice.pick(counters)];
    const name =
      kind in NAMES && this.dice.chance(RANKS.includes(kind) ? 0.85 : 0.7) && this.variable(kind, scope);
    if (name) return [name];
    const parts =
      kind in LITERALS ? this.fillOne(LITERALS[kind], scope) : this.forms.literal(this, scope, kind);
    if (!parts) throw new Error(`no literal of the kind ${kind}`);
    return parts;
  }

  statements(count: number, scope: Scope): Piece[] {
    return Array.from({ length: count }, () => {
      const start = { ...scope, height: this.dice.between(1, 3) };
      return statement(this.fillOne(this.plan.templates.statement, start) ?? [";; a"]);
    });
  }
}
