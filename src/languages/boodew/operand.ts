// A value in generated code, and its conversions, which vanish where its kind is known.
import type * as js from "estree";
import { readNumeral } from "../../../runtime/boodew/numerals.js";
import { isTrue, toText } from "../../../runtime/boodew/values.js";
import * as b from "../../codegen/js/builders.js";
import { lineOf, type Range } from "../../source/file.js";
import type { Module } from "./module.js";
import type { Kind } from "./signatures.js";

type Constant = string | number | boolean;

export interface Operand {
  code: js.Expression;
  kind?: Kind;
  constant?: Constant;
  /** The code has no effect, and gives the same value whenever it is evaluated. */
  isStable?: boolean;
  /** For the string that `int` gives: the number that it spells. */
  integer?: js.Expression;
  /** For a block with holes that may be run: its plain string. */
  text?: js.Expression;
  /** For a constant followed by one other value, as in `(.. row ($ i))`: those two. */
  indexed?: { prefix: string; suffix: Operand };
  /** For `$ NAME`: the variable, and the place of that statement. */
  read?: { variable: js.Expression; at: Range };
}

export function constant(value: Constant, code: js.Expression = b.literal(value)): Operand {
  return { code, kind: typeof value as Kind, constant: value, isStable: true };
}

function constantNumber({ constant }: Operand): number | undefined {
  const number = typeof constant === "string" ? readNumeral(constant) : constant;
  return number === undefined || typeof number === "string" ? undefined : Number(number);
}

/** Whether converting it to a number cannot fail. */
export function isNumeric(operand: Operand): boolean {
  const { kind, integer } = operand;
  return kind === "number" || kind === "boolean" || Boolean(integer) || constantNumber(operand) !== undefined;
}

/** `at` is the statement that needs the number. */
export function asNumber(module: Module, operand: Operand, at: Range): js.Expression {
  const { code, kind, integer, read } = operand;
  const known = constantNumber(operand);
  if (known !== undefined) return b.literal(known);
  if (kind === "number" || integer) return integer ?? code;
  // One call stands for both statements, so an error in either must belong to the same line.
  if (read && lineOf(read.at) === lineOf(at)) return b.from(read.at, b.method(read.variable, "number", []));
  return module.call(at, "toNumber", code);
}

export function asInteger(module: Module, operand: Operand, at: Range): js.Expression {
  const known = constantNumber(operand);
  if (known !== undefined && Object.is(known | 0, known)) return b.literal(known);
  return operand.integer ?? module.call(at, "toInteger", asNumber(module, operand, at));
}

export function asText(module: Module, { code, kind, constant, text }: Operand, at: Range): js.Expression {
  if (kind === "string" || text) return text ?? code;
  return constant === undefined ? module.call(at, "toText", code) : b.literal(toText(constant));
}

export function asCondition(module: Module, { code, kind, constant }: Operand, at: Range): js.Expression {
  if (constant !== undefined) return b.literal(isTrue(constant));
  return kind === "boolean" ? code : module.call(at, "isTrue", code);
}

/** The string forms of some values, joined. */
export function joined(module: Module, parts: Operand[], at: Range): Operand {
  const pieces = parts.map((part) =>
    part.constant === undefined ? (part.integer ?? asText(module, part, at)) : toText(part.constant),
  );
  if (pieces.every((piece) => typeof piece === "string")) return constant(pieces.join(""));
  const [first, suffix, ...rest] = parts.filter((part) => part.constant !== "");
  const isIndexed = typeof first.constant === "string" && suffix && rest.length === 0;
  const indexed = isIndexed ? { prefix: first.constant as string, suffix } : undefined;
  return { code: b.from(at, b.template(pieces)), kind: "string", indexed };
}
