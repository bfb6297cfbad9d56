// Words a wrong kind, and works out what was most likely meant.
import { isSymbol } from "../../runtime/cy/words.js";
import { BLOCK, BOOLEAN, describeKinds, LIST, MAP, NONE, NUMBER, STREAM, STRING } from "../commands/kinds.js";
import type { Node } from "../lower/ir/types.js";
import { type Application, type Expression, isCommand } from "../parse/ast.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { textOf } from "../source/file.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import type { Mismatch } from "./mismatch.js";

export interface Case extends Mismatch {
  node: Node;
  /** The command that fails, unless it is a path or a pair; and the operand as it is written. */
  owner: Application | undefined;
  written: Expression | undefined;
  isEvident: boolean;
  /** A name or a key that it may be a slip for. */
  near?: string;
}

function isKey({ node, owner, wanted, grounds }: Case): boolean {
  if (wanted !== STRING) return false;
  if (node.kind === "operation") return node.name === "step" || (node.name === "minus" && grounds.length > 1);
  return owner !== undefined && isCommand(owner, "map", "declare", "swap");
}

function need(problem: Case, findings: Findings): string {
  const { node, owner, wanted, found } = problem;
  if (isKey(problem)) return "a key of a map must be a string";
  if (node.kind === "check" && node.name === "asTarget") return "only a key of a map can be assigned";
  if (node.kind === "check" && node.name === "asText") return "a hole needs a number or a string";
  if (node.kind === "operation" && node.name === "step") {
    return wanted & MAP ? "a step needs a list or a map" : "an index of a list must be a number";
  }
  if (found === STREAM && node.kind === "operation" && node.name === "show")
    return "`;;` cannot show a stream";
  const who = owner ? quoted(owner.token.command.spelling[findings.dialect]) : "a select";
  return `${who} needs ${describeKinds(wanted)} here`;
}

function adviceOnNoValue({ operand, written, near }: Case, text: string, findings: Findings): string {
  if (near) return `did you mean ${quoted(near)}?`;
  if (operand.kind === "call" || operand.kind === "invoke") {
    return `a block gives a value only by a return; end it with ${quoted(`${findings.spell("return")} VALUE`)}`;
  }
  if (written && isCommand(written, "choose", "if", "select", "loop", "each", "while")) {
    return `its blocks give a value only by a return: ${quoted(`{ ${findings.spell("return")} VALUE }`)}`;
  }
  if (!isSymbol(text)) return "give it an operand that has a value";
  return `set it before this, or give a default: ${quoted(`${findings.spell("orElse")} ${text} DEFAULT`)}`;
}

function advice(problem: Case, findings: Findings): string {
  const { node, owner, written, wanted, found } = problem;
  const whole = textOf(problem.culprit);
  const text = whole.length <= 24 ? whole : "...";
  if (written && isCommand(written, "declare")) {
    const [declare, equal] = [quoted(findings.spell("declare")), quoted(findings.spell("equal"))];
    const negate = findings.dialect === "cy" ? "" : `; to negate, ${quoted(findings.spell("not"))}`;
    return `${declare} sets a name; to compare, write ${equal}${negate}`;
  }
  if (found === NONE) return adviceOnNoValue(problem, text, findings);
  const kinds = found & ~NONE;
  if (node.kind === "check" && node.name === "asTarget" && kinds === LIST) {
    return "a list's elements cannot be assigned: keep them in a map, or make a new list with `(<` and `(>`";
  }
  if (node.kind === "check" && node.name === "asText") {
    return "make a string of it first, and put the name of that in the hole";
  }
  if (kinds === STREAM && !(wanted & STREAM)) return "read from it with `<<`, and use what that gives";
  const toText =
    written?.type === "literal"
      ? quoted(`"${text}"`)
      : isSymbol(text) || text === "_"
        ? quoted(`%% "\\(${text})"`)
        : '`%% "\\(NAME)"`';
  if (owner?.token.command.name === "print") {
    const show = `${quoted(findings.spell("show") || findings.spell("showClassic"))} shows any value`;
    return kinds === NUMBER ? `${show}, or make a string of it: ${toText}` : show;
  }
  if (kinds === NUMBER && wanted === STRING) {
    return `make a string of it: ${toText}${isKey(problem) ? "" : "; or a number of a string, with `%~`"}`;
  }
  if (node.kind === "operation" && node.name === "step")
    return "`.0` is a step into a list, and `.key` into a map";
  if (kinds === STRING && wanted === NUMBER) {
    return `make a number of it: ${quoted(`%~ ${text}`)}; a hole of \`%%\` puts a number into a string`;
  }
  if (wanted === BOOLEAN && kinds & (NUMBER | STRING | LIST | MAP)) {
    return `only a boolean is true or false; compare it: ${quoted(`!= ${kinds & NUMBER ? "" : "$ "}${text} 0`)}`;
  }
  if (kinds === BOOLEAN && owner && isCommand(owner, "equal", "unequal")) {
    return "a boolean is a condition by itself, and `^` tells whether two differ";
  }
  if (kinds === BOOLEAN && owner && isCommand(owner, "loop")) {
    return `to repeat while it holds, test it inside the block: ${quoted(`~ { :- -. ${text} ... }`)}`;
  }
  if (wanted === BLOCK && !(owner && isCommand(owner, "call"))) {
    const open = findings.spell("shortBlock") || `{ ${findings.spell("return")}`;
    return `a branch is a block: ${quoted(`${open} ${text} }`)} gives this value, and \`.\` is an empty one`;
  }
  if (!owner || (node.kind === "check" && node.name === "asTarget"))
    return `give it ${describeKinds(wanted)}`;
  const { spelling, usage } = owner.token.command;
  return `it is written ${quoted(`${spelling[findings.dialect]} ${usage.split(" | ")[0]}`)}; check the operands and their order`;
}

export function explainMismatch(problem: Case, findings: Findings): Diagnostic {
  const { culprit, found, isEvident, written } = problem;
  const verb = written?.type === "application" && written.operands.length > 0 ? "gives" : "is";
  const always =
    isEvident || problem.operand.kind === "constant" ? verb : verb === "is" ? "is always" : "always gives";
  const kinds =
    found !== NONE && found & NONE ? `${describeKinds(found & ~NONE)} or NOVALUE` : describeKinds(found);
  const fact = `${quoted(textOf(culprit))} ${always} ${kinds}`;
  return problems.wrongKind(culprit, need(problem, findings), fact, advice(problem, findings));
}
