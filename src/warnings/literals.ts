// What is wrong in the very text of a path, a map, a format or a literal operand.
import { holeFault } from "../../runtime/cy/wordings.js";
import { pathSteps, spelledInteger } from "../../runtime/cy/words.js";
import { placedParts } from "../lower/build/format.js";
import type { Application, Expression } from "../parse/ast.js";
import type { StringToken } from "../parse/tokens.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { type Range, textOf } from "../source/file.js";
import { replace, withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import type { Statement } from "./syntax.js";

const STREAM_FORMATS = ["ln", "str", "b", "c", "s", "i", "l"];

function badPath(symbol: string, at: Range): Diagnostic | undefined {
  const fault = symbol.includes("..") ? pathSteps(symbol).find((step) => step.fault)?.fault : undefined;
  if (fault === undefined) return undefined;
  const warning = problems.badPath(at, fault);
  const mended = symbol.replace(/(?<!\.)\.\.(?=\d)/g, ".");
  return mended !== symbol && textOf(at) === symbol
    ? withFix(warning, `Write ${quoted(mended)}`, replace(at, mended))
    : warning;
}

function badHole(format: StringToken): Diagnostic | undefined {
  for (const part of placedParts(format)) {
    if (typeof part === "string") continue;
    const [{ symbol, closed }, at] = part;
    const fault = holeFault(symbol, closed);
    const hint = closed
      ? "a hole holds one name or path, with no spaces; compute the value first and give it a name"
      : "a hole is `\\(NAME)` or `\\(NAME:FORMAT)`";
    const found = fault ? problems.badHole(at, fault, hint) : badPath(symbol, at);
    if (found) return found;
  }
  return undefined;
}

function repeatedKey({ operands }: Application): Diagnostic | undefined {
  const seen = new Map<string, Range>();
  for (let index = 0; index < operands.length; index += 2) {
    const { type, token } = operands[index];
    const key = type === "name" ? token.text : token.kind === "string" ? token.value : undefined;
    if (key === undefined) continue;
    const first = seen.get(key);
    if (first) return problems.repeatedKey(token, textOf(token), first);
    seen.set(key, token);
  }
  return undefined;
}

function faultIn(expression: Expression, findings: Findings): Diagnostic | undefined {
  if (expression.type === "path") return badPath(expression.token.text, expression.token);
  if (expression.type !== "application") return undefined;
  const { name } = expression.token.command;
  const [first, second] = expression.operands.slice(0, 2).map(({ token }) => token);
  switch (name) {
    case "declare":
    case "swap":
      return first.kind === "symbol" ? badPath(first.text, first) : undefined;
    case "map":
      return repeatedKey(expression);
    case "format":
      return first.kind === "string" ? badHole(first) : undefined;
    case "toNumber":
      if (first.kind !== "string" || spelledInteger(first.value) !== undefined) return undefined;
      return problems.badNumeral(first, textOf(first));
    case "div":
    case "mod":
      if (second.kind !== "number" || second.value !== 0) return undefined;
      return problems.zeroDivisor(second, findings.spell(name));
    case "read":
    case "write":
      if (second.kind !== "string" || STREAM_FORMATS.includes(second.value)) return undefined;
      return problems.badStreamFormat(second, textOf(second));
    default:
      return undefined;
  }
}

export function checkLiterals({ start, expressions }: Statement, findings: Findings): void {
  for (const expression of expressions) {
    const fault = faultIn(expression, findings);
    if (fault) findings.add(start, fault);
  }
}
