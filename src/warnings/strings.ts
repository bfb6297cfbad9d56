// Strings that are written for another language: with its escapes, or with its holes.
import { holeFault } from "../../runtime/cy/wordings.js";
import { placedParts } from "../lower/build/format.js";
import { type Expression, isCommand } from "../parse/ast.js";
import type { StringToken } from "../parse/tokens.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic, Edit } from "../source/diagnostic.js";
import { type Range, textOf } from "../source/file.js";
import { before, replace, withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import type { Statement, Syntax } from "./syntax.js";

const FOREIGN_HOLE = /[$#\\]?\{([A-Za-z_][\w.]*)\}|(?<!\\)\$?\(([A-Za-z_][\w.]*)\)|\$([A-Za-z]\w*)/g;

function rangeOf({ source, start }: StringToken, { index, 0: text }: RegExpExecArray): Range {
  return source.range(start + index, start + index + text.length);
}

/** A last `\n` is needless where the command ends the line itself. */
function escapes(token: StringToken, endsLine: boolean): Diagnostic | undefined {
  const text = textOf(token);
  const found = [...text.matchAll(/\\[nt]/g)];
  // A path of Windows, a drawing, or the code of another language.
  if (found.length === 0 || /\\[^nt(]|\b[A-Za-z]:\\|.["'].*["']./.test(text)) return undefined;
  const newline = ({ index }: RegExpExecArray): string => (endsLine && index === text.length - 3 ? "" : "\n");
  const edits = found.map((match) =>
    replace(rangeOf(token, match), match[0] === "\\n" ? newline(match) : "\t"),
  );
  const warning = problems.noEscapes(rangeOf(token, found[0]), found[0][0]);
  return withFix(warning, "Write the character itself", edits);
}

/** Where nothing fills it yet, a hole needs a `%%` too. */
function filled(token: StringToken, isFormat: boolean): Edit[] {
  return isFormat ? [] : [before(token, "%% ")];
}

function unfilledHole(token: StringToken): Diagnostic | undefined {
  for (const part of token.value.includes("\\(") ? placedParts(token) : []) {
    if (typeof part === "string" || holeFault(part[0].symbol, part[0].closed)) continue;
    const [{ start, end }, at] = part;
    const warning = problems.unfilledHole(
      at,
      token.value.slice(start, end),
      "only `%%` fills holes; write it before the string",
    );
    return withFix(warning, "Fill the holes with `%%`", ...filled(token, false));
  }
  return undefined;
}

function foreignHole(token: StringToken, isFormat: boolean, syntax: Syntax): Diagnostic | undefined {
  const text = textOf(token);
  if (text.includes("\\(")) return undefined;
  const holes = [...text.matchAll(FOREIGN_HOLE)].flatMap((match) => {
    const path = match[1] ?? match[2] ?? match[3];
    const isKnown = path[0] === "_" || syntax.names.has(path.split(".")[0]);
    const hasBraces = match[1] !== undefined;
    const isClear = isFormat ? isKnown || hasBraces : isKnown && hasBraces;
    return isClear ? [{ at: rangeOf(token, match), hole: `\\(${path})` }] : [];
  });
  if (holes.length > 0) {
    const [{ at, hole }] = holes;
    const hint = `a hole is written ${quoted(hole)}${isFormat ? "" : ", and `%%` before the string fills it"}`;
    const edits = holes.map((each) => replace(each.at, each.hole));
    return withFix(
      problems.unfilledHole(at, textOf(at), hint),
      `Write ${quoted(hole)}`,
      ...filled(token, isFormat),
      edits,
    );
  }
  const other = isFormat && /%\d*[ds]|\$?\{[^}]*\}/.exec(text);
  const hint = "a hole is `\\(NAME)`, and holds one name or path; nothing follows the string";
  return other ? problems.unfilledHole(rangeOf(token, other), other[0], hint) : undefined;
}

/** Any other string may be data, or a format that is filled later. */
function isPrinted(text: Expression, syntax: Syntax): boolean {
  const owner = syntax.parentOf(text);
  if (!owner || isCommand(owner, "print", "write")) return owner !== undefined;
  return isCommand(owner, "plus") && isPrinted(owner, syntax);
}

export function checkStrings({ start, expressions }: Statement, syntax: Syntax, findings: Findings): void {
  for (const expression of expressions) {
    const { token } = expression;
    if (token.kind !== "string" || expression.evaluated || !/[\\{$(%]/.test(token.value)) continue;
    const owner = syntax.parentOf(expression);
    const isFormat = owner !== undefined && isCommand(owner, "format");
    if (!isFormat && !isPrinted(expression, syntax)) continue;
    const printer = isFormat ? syntax.parentOf(owner) : owner;
    const endsLine = printer !== undefined && isCommand(printer, "print");
    const fault =
      (isFormat ? undefined : unfilledHole(token)) ??
      foreignHole(token, isFormat, syntax) ??
      escapes(token, endsLine);
    if (fault) findings.add(start, fault);
  }
}
