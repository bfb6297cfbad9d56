// A value in generated code, and its conversions, which vanish where its kind is known.
import type * as js from "estree";
import { readNumeral } from "../../../../runtime/boodew/numerals.js";
import { isTrue, toText } from "../../../../runtime/boodew/values.js";
import * as b from "../../../codegen/js/builders.js";
import { lineOf, type Range } from "../../../source/file.js";
import { looksLikeCode } from "../lower/callees.js";
import type { Kind } from "../parse/signatures.js";
import type { Module } from "./module.js";

/** Engines limit the arguments of a call, so none gets more than these. */
export const MAX_ARGUMENTS = 100;

type Constant = string | number | boolean;

export interface Operand {
  code: js.Expression;
  kind?: Kind;
  constant?: Constant;
  /** The code has no effect, and gives the same value whenever it is evaluated. */
  isStable?: boolean;
  /** For the string that `int` gives: the number that it spells. */
  integer?: js.Expression;
  /** For a string that `..` or a block with holes makes: what it is joined from. */
  parts?: Operand[];
  /** If `code` remembers those parts: code for the plain string. */
  text?: js.Expression;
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

/** The string forms of some values, joined. If that may be run, it remembers its parts. */
export function joined(module: Module, operands: Operand[], at: Range): Operand {
  const parts = operands
    .flatMap((operand) => operand.parts ?? operand)
    .filter((part) => part.constant !== "");
  const pieces = (hole: (part: Operand) => js.Expression | string): (js.Expression | string)[] =>
    parts.map((part) => (part.constant === undefined ? hole(part) : toText(part.constant)));
  const outline = pieces(() => "^").join("");
  if (parts.every((part) => part.constant !== undefined)) return constant(outline);

  const text = b.from(at, b.template(pieces((part) => part.integer ?? asText(module, part, at))));
  const startsAsCode = parts[0].constant === undefined || looksLikeCode(outline);
  if (!module.program.needsFallback || !startsAsCode || parts.length > MAX_ARGUMENTS) {
    return { code: text, kind: "string", parts };
  }
  const [tag, quasi] = [module.linker.use("script"), b.template(pieces(({ code }) => code))];
  return { code: b.from(at, { type: "TaggedTemplateExpression", tag, quasi }), text, parts };
}
