// Kinds at work: a check that cannot fail goes, and a command whose operands can fit only one of its
// signatures becomes that signature's plain JavaScript, with a check on each operand that needs one.
import { spelledIndex } from "../../../../runtime/cy/words.js";
import { COMMANDS, type PlainName } from "../../../commands/commands.js";
import { ANY, BOOLEAN, type Kinds, LIST, MAP, NONE, NUMBER, STRING } from "../../../commands/kinds.js";
import type { Flow } from "../../flow/flow.js";
import { excludesZero } from "../../flow/interval.js";
import { feasibleSignatures } from "../../flow/operations.js";
import { CHECKED_KINDS, type CheckName } from "../../ir/checks.js";
import { isQuiet } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Format, Operation, Program } from "../../ir/types.js";

const CHECKS: Record<Kinds, CheckName | undefined> = {
  [NUMBER]: "asNumber",
  [STRING]: "asString",
  [BOOLEAN]: "asBoolean",
  [LIST]: "asList",
  [MAP]: "asMap",
};

/** Quicker checks for where only NOVALUE could fail. */
const FOR_PRESENCE: Partial<Record<CheckName, CheckName>> = {
  asMap: "presentMap",
  asTarget: "presentTarget",
};

/** The commands that have a form for known kinds which is worth a separate check. */
const WORTH_A_CHECK = new Set<PlainName>([
  ...(["equal", "unequal", "less", "atMost", "greater", "atLeast", "and", "or", "xor", "not"] as const),
  ...(["plus", "step", "sizeOf", "pushTail", "popTail", "startsWith", "endsWith", "print"] as const),
]);

export const ARITHMETIC: PlainName[] = ["plus", "minus", "mul", "div", "mod"];

export function removeProvenChecks(program: Program, flow: Flow): void {
  ir.rewriteAll(program, (node) => {
    if (node.kind === "format") specialiseHoles(node, flow);
    if (node.kind !== "check") return undefined;
    const [value] = node.operands;
    const unproven = flow.valueOf(value).kinds & ~CHECKED_KINDS[node.name];
    if (unproven === NONE) node.name = FOR_PRESENCE[node.name] ?? node.name;
    return unproven === 0 ? value : undefined;
  });
}

function specialiseHoles({ parts, operands }: Format, flow: Flow): void {
  parts
    .filter((part) => typeof part !== "string")
    .forEach((hole, index) => {
      const { kinds } = flow.valueOf(operands[index]);
      hole.isNumber = kinds === NUMBER;
      if (kinds === STRING) hole.printf = undefined;
    });
}

/** Makes sure of the operands' kinds. Gives false, and changes nothing, where checks cannot do that. */
export function requireKinds(node: Operation, required: Kinds[], flow: Flow): boolean {
  const { operands } = node;
  const kinds = operands.map((operand) => flow.valueOf(operand).kinds);
  const unproven = [...kinds.keys()].filter((index) => kinds[index] & ~required[index]);
  // A check comes before the later operands, so it must not be able to hold back an effect of theirs.
  const canCheck = (index: number): boolean =>
    CHECKS[kinds[index] & required[index]] !== undefined && operands.slice(index + 1).every(isQuiet);
  if (!unproven.every(canCheck)) return false;
  for (const index of unproven) {
    const kind = kinds[index] & required[index];
    const whole = CHECKS[kind] as CheckName;
    const forPresence = node.name === "step" && index === 0 ? "present" : (FOR_PRESENCE[whole] ?? whole);
    const name = kinds[index] === (kind | NONE) ? forPresence : whole;
    operands[index] = ir.check(node.at, name, operands[index], node.culprits[index] ?? node.at);
  }
  return true;
}

/** A literal key tells a list's step from a map's, unless it is a number that either may take. */
function stepSignature(node: Operation, flow: Flow): Kinds[] | undefined {
  const [container, key] = node.operands.map((operand) => flow.valueOf(operand).kinds);
  const literal = node.operands[1];
  const text = literal.kind === "constant" && typeof literal.value === "string" ? literal.value : undefined;
  const index = text === undefined ? undefined : spelledIndex(text);
  const mayBeList =
    container & LIST && key & (NUMBER | STRING) && (text === undefined || index !== undefined);
  if (container & MAP && key & STRING) return mayBeList ? undefined : [MAP, STRING];
  if (index !== undefined && mayBeList && Number.isSafeInteger(index)) {
    node.operands[1] = ir.constant(literal.at, index);
    return [LIST, NUMBER];
  }
  return mayBeList && !(key & STRING) ? [LIST, NUMBER] : undefined;
}

function specialise(node: Operation, flow: Flow): void {
  const values = node.operands.map((operand) => flow.valueOf(operand));
  const signatures = feasibleSignatures(node, values);
  const sole = signatures.length === 1 ? signatures[0].operands : undefined;
  const required = node.name === "step" ? stepSignature(node, flow) : sole;
  if (!required?.length || required[0] === ANY) return;
  const on = values[0].kinds & required[0];
  // Checked arithmetic finds a wrong kind by itself.
  const checksItself = on === NUMBER && ARITHMETIC.includes(node.name);
  const isProven = required.every((kinds, index) => !(values[index].kinds & ~kinds));
  // The general `-` would keep its map from being a table.
  const isWorthChecks = (node.name === "minus" && on === MAP) || WORTH_A_CHECK.has(node.name);
  if (checksItself || isProven || (isWorthChecks && requireKinds(node, required, flow))) node.on = on;
  if (checksItself && isProven)
    node.isSure = COMMANDS[node.name].effect !== "fails" || excludesZero(values[1]);
}

export function specialiseOperations(program: Program, flow: Flow): void {
  ir.rewriteAll(program, (node) => {
    if (node.kind === "operation" && node.on === undefined) specialise(node, flow);
    return undefined;
  });
}
