// An unknown command is no error in Boodew, so a slip in a head would otherwise pass in silence.
import { colouredCommand, idleCommand, missingBracket } from "../../source/catalogue/boodew.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { findLookalike } from "../../source/lookalikes.js";
import { nearest } from "../../source/nearest.js";
import { quoted } from "../../source/problem.js";
import { isBuiltinName, SIGNATURES } from "./parse/signatures.js";
import type { BareWord, Node } from "./parse/tree.js";

const MAX_WARNINGS = 50;

function hintFor({ word, args }: BareWord, isVariable: (name: string) => boolean): string | undefined {
  const { text } = word.excerpt;
  // Alone, a word is most often meant as a value, unless it is a builtin and the rest of its statement.
  const isMeantAsCommand = args.length > 0 || isBuiltinName(text.split(/[^!-~]/, 1)[0]);
  if (!isMeantAsCommand) return undefined;
  const lookalike = findLookalike(word.at);
  if (lookalike)
    return `it holds ${lookalike.message.replace(/^this is |, which.*/g, "")}; ${lookalike.hint}`;
  if (args.length === 0) return undefined;
  if (isVariable(word.value)) return `to call the variable, write ${quoted(`($ ${text})`)}`;
  if (text.startsWith("#")) return "a comment starts with `#` and a space";
  const builtin = nearest(text, Object.keys(SIGNATURES));
  if (builtin) return `did you mean ${quoted(builtin)}?`;
  return "to keep words as text, put them in a block after `^`";
}

export function findWarnings(statements: Node[], isVariable: (name: string) => boolean): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const statement of statements) {
    if (warnings.length === MAX_WARNINGS) break;
    const { source, start } = statement.at;
    if (source.text.startsWith("\x1b[", start)) {
      warnings.push(colouredCommand(source.range(start, start + 2)));
      continue;
    }
    if (statement.type === "unclosed") warnings.push(missingBracket(statement.at, statement.missing));
    if (statement.type !== "bareWord") continue;
    const hint = hintFor(statement, isVariable);
    if (hint) warnings.push(idleCommand(statement.word.at, statement.word.excerpt.text, hint));
  }
  return warnings;
}
