// CY programs as a fast-check arbitrary. They always end, and most run to their last line.
import fc from "fast-check";
import { CALLS } from "./calls.js";
import { CONTROL, declare } from "./control.js";
import { type Piece, reductions, render, statement } from "./piece.js";
import { Dice, kindOf, makePlan, RANKS } from "./plan.js";
import { type Scope, Writer } from "./writer.js";

export interface Program {
  lang: "cy" | "cy-classic";
  source: string;
  root: Piece;
}

function toProgram(root: Piece, lang: Program["lang"]): Program {
  const source = render(root, lang === "cy-classic");
  return { lang, source, root, [fc.toStringMethod]: () => `a program in ${lang}\n\n${source}\n` } as Program;
}

function write(dice: Dice): Program {
  const plan = makePlan(dice);
  const writer = new Writer(dice, plan, { ...CONTROL, ...CALLS });
  const scope: Scope = {
    defined: new Set(),
    rank: "program",
    result: undefined,
    optional: true,
    height: 1,
    nesting: 3,
    loops: 0,
    keepsCursor: false,
  };
  const rank = (name: string): number => RANKS.indexOf(kindOf(name));
  const inOrder = plan.names.toSorted((a, b) => rank(a) - rank(b));
  const parts = inOrder.map((name) => statement(declare(writer, scope, name)));
  parts.push(...writer.statements(dice.between(6, 18), scope));
  // Only the last statements may end the program with a return.
  parts.push(...writer.statements(2, { ...scope, result: "any" }));
  const data = plan.names.filter((name) => ["number", "string", "list", "table"].includes(kindOf(name)));
  const shown = [...data, ...(plan.names.includes("o") ? ["o.a", "q.b"] : [])];
  parts.push(...dice.some(shown, 0.8).map((name) => statement([`;; ${name}`])));
  return toProgram({ kind: "", parts }, plan.classic ? "cy-classic" : "cy");
}

class Programs extends fc.Arbitrary<Program> {
  generate(random: fc.Random): fc.Value<Program> {
    return new fc.Value(write(new Dice(random)), 0);
  }

  canShrinkWithoutContext(_value: unknown): _value is Program {
    return false;
  }

  /** The context is the reduction that last worked. Going on from there saves trying the failures again. */
  shrink({ root, lang }: Program, context: unknown): fc.Stream<fc.Value<Program>> {
    const all = reductions(root);
    const order = all.map((_, step) => (Number(context) + step) % all.length);
    return fc.Stream.of(...order).map((index) => new fc.Value(toProgram(all[index](), lang), index));
  }
}

export const programs: fc.Arbitrary<Program> = new Programs();
