// The checks of kinds that are left once the passes are done.
import type * as js from "estree";
import { MAP } from "../../commands/kinds.js";
import { CHECKED_KINDS, type CheckName, checksPresence } from "../../lower/ir/checks.js";
import { isOperation } from "../../lower/ir/nodes.js";
import type { Check, Node } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { expression } from "./expressions.js";
import { orVacant } from "./maps.js";
import type { Helper } from "./module.js";
import type { Writer } from "./writer.js";

/** With fewer steps in a row, each keeps its own check and its own message. */
const LONG_PATH = 2;

/** The literal keys of the plain steps that end in `node`, each of which only checks for NOVALUE, and their start. */
function plainPath(node: Node): [Node, (string | number)[]] {
  const [check, key] = node.operands;
  const isPlain = isOperation(node, "step") && (node.isNative || node.isOwnKey) && key.kind === "constant";
  if (!isPlain || check.kind !== "check" || check.name !== "present" || check.at.start !== node.at.start)
    return [node, []];
  const [inner] = check.operands;
  const [start, keys] = inner.at.start === node.at.start ? plainPath(inner) : [inner, []];
  return [start, [...keys, key.value as string | number]];
}

/** Whether `null` fails the check as NOVALUE does. A test for a map would let it through. */
function takesVacancy(name: CheckName): boolean {
  return checksPresence(name) || !(CHECKED_KINDS[name] & MAP);
}

export function check(
  w: Writer,
  { at, name, culprit, operands: [operand] }: Check,
  helper: Helper = name,
): js.Expression {
  const checked = (name: Helper, value: js.Expression): js.Expression =>
    b.from(at, w.helper(name, value), { operands: [culprit] });
  const [start, keys] =
    name === "present" && operand.at.start === at.start ? plainPath(operand) : [operand, []];
  if (keys.length < LONG_PATH) {
    const value = expression(w, operand);
    return checked(helper, takesVacancy(name) ? orVacant(value) : value);
  }
  const step = (value: js.Expression, key: string | number): js.Expression => ({
    ...b.member(value, typeof key === "string" ? key : b.literal(key)),
    optional: true,
  });
  const path = keys.reduce(step, orVacant(expression(w, start))) as js.MemberExpression;
  return checked("reached", { type: "ChainExpression", expression: path });
}
