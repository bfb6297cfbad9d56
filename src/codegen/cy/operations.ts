// Plain commands: JavaScript's own operators where the kinds are known, and else the runtime's function.
import type * as js from "estree";
import type { CommandName } from "../../commands/commands.js";
import { BOOLEAN, LIST, MAP, NUMBER, STRING } from "../../commands/kinds.js";
import { isPure } from "../../lower/ir/effects.js";
import { isOperation } from "../../lower/ir/nodes.js";
import type { Node, Operation } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { expression, negate, operandsOf, truthy } from "./expressions.js";
import { transfer } from "./formats.js";
import { onLists } from "./lists.js";
import { isMissing, onMaps, orVacant } from "./maps.js";
import type { Helper } from "./module.js";
import { hasCheckedFallback } from "./shape.js";
import type { Writer } from "./writer.js";

const COMPARISONS: Partial<Record<CommandName, js.BinaryOperator>> = {
  equal: "===",
  unequal: "!==",
  less: "<",
  atMost: "<=",
  greater: ">",
  atLeast: ">=",
  xor: "!==",
};

const ARITHMETIC: Partial<Record<CommandName, [js.BinaryOperator, Helper]>> = {
  plus: ["+", "add"],
  minus: ["-", "sub"],
  mul: ["*", "mul"],
  div: ["/", "div"],
  mod: ["%", "mod"],
};

function onNumbers(w: Writer, { name, safe }: Operation, [x, y]: js.Expression[]): js.Expression | undefined {
  if (name === "show" || name === "showClassic") return w.helper("showNumber", x);
  const [operator, checked] = ARITHMETIC[name] ?? [];
  if (!operator || !checked) return undefined;
  if (safe !== "result") return w.helper(safe ? "remainder" : checked, orVacant(x), orVacant(y));
  return name === "div" ? b.method(b.id("Math"), "trunc", [b.binary("/", x, y)]) : b.binary(operator, x, y);
}

function templateParts(text: js.Expression): (string | js.Expression)[] | undefined {
  if (text.type !== "TemplateLiteral") return text.type === "Literal" ? [text.value as string] : undefined;
  return text.quasis.flatMap(({ value }, index) => [value.cooked as string, text.expressions[index] ?? ""]);
}

/** One template for two texts, if one of them is a template and the other a template or a literal. */
function joinedTemplate(...texts: js.Expression[]): js.Expression | undefined {
  const [first, second] = texts.map(templateParts);
  if (!first || !second || texts.every(({ type }) => type === "Literal")) return undefined;
  const places = texts.flatMap(({ origin, alsoFrom = [] }) => [...(origin ? [origin.at] : []), ...alsoFrom]);
  return Object.assign(b.template([...first, ...second]), { alsoFrom: places });
}

function onStrings(
  w: Writer,
  { name }: Operation,
  [text, other]: js.Expression[],
): js.Expression | undefined {
  if (name === "plus") return joinedTemplate(text, other) ?? b.binary("+", text, other);
  if (name === "sizeOf") return b.member(text, "length");
  if (name === "startsWith" || name === "endsWith") return b.method(text, name, [other]);
  return name === "print" ? w.helper("println", text) : undefined;
}

/** `a || b || c`, where CY's prefix order gives `a || (b || c)`. */
function chained(operator: js.LogicalOperator, x: js.Expression, y: js.Expression): js.Expression {
  if (y.type !== "LogicalExpression" || y.operator !== operator) return b.logical(operator, x, y);
  return b.alsoFrom(y.origin?.at, { ...y, left: chained(operator, x, y.left), origin: undefined });
}

/** CY evaluates both operands, so JavaScript may skip the second only if nobody can tell. */
function logic(
  _: Writer,
  { at, name, operands }: Operation,
  [x, y]: js.Expression[],
): js.Expression | undefined {
  if (name !== "and" && name !== "or") return undefined;
  if (isPure(operands[1])) return chained(name === "and" ? "&&" : "||", x, y);
  return b.call(b.id("Boolean"), [b.from(at, b.binary(name === "and" ? "&" : "|", truthy(x), truthy(y)))]);
}

/** If all that may fail in a step is the check of a variable, writes that check, and gives the step without it. */
function checkedAhead(w: Writer, node: Node): Node {
  const [check, ...rest] = node.operands;
  if (!isOperation(node, "step") || check.kind !== "check" || check.operands[0].kind !== "local") return node;
  const step = { ...node, operands: [check.operands[0], ...rest] };
  if (!isPure(step)) return node;
  w.add(b.statement(expression(w, check)));
  return step;
}

/** A run of `.|`. Its operands that may fail are evaluated first, as `??` would skip them. */
function withFallbacks(w: Writer, node: Node): js.Expression {
  const links = [node];
  while (isOperation(links[links.length - 1].operands[1], "orElse"))
    links.push(links[links.length - 1].operands[1]);
  const choices = [...links.map(({ operands }) => operands[0]), links[links.length - 1].operands[1]];
  const values = choices.map((given, index) => {
    const choice = checkedAhead(w, given);
    const value = expression(w, choice);
    if (!isPure(choice)) return w.hold(index === 0 ? "first" : "fallback", value)();
    return index < links.length ? orVacant(value) : value;
  });
  return values.reduce((first, second, index) => b.from(links[index - 1].at, b.logical("??", first, second)));
}

const BY_KIND = {
  [NUMBER]: onNumbers,
  [STRING]: onStrings,
  [BOOLEAN]: logic,
  [LIST]: onLists,
  [MAP]: onMaps,
};

function stepByDigits(w: Writer, container: js.Expression, key: js.Expression): js.Expression | undefined {
  const isIndex =
    key.type === "Literal" && typeof key.value === "string" && /^(?:0|[1-9]\d{0,8})$/.test(key.value);
  return isIndex
    ? w.helper("stepTo", container, { ...b.literal(Number(key.value)), origin: key.origin })
    : undefined;
}

function specialised(w: Writer, node: Operation, operands: js.Expression[]): js.Expression | undefined {
  const { name, on } = node;
  const [x, y] = operands;
  if (name === "isNoValue") return isMissing(x);
  if (name === "orElse") return isPure(node.operands[1]) ? chained("??", orVacant(x), y) : undefined;
  if (name === "read" || name === "write") return transfer(w, name, operands, node.isBorrowed);
  if (node.isCounted) return w.helper("countWords", x);
  if (node.table) return onMaps(w, node, operands);
  if (on === undefined) return name === "step" ? stepByDigits(w, x, y) : undefined;
  if (name === "not") return x.type === "BinaryExpression" && on === BOOLEAN ? negate(x) : b.unary("!", x);
  const comparison = COMPARISONS[name];
  return comparison ? b.binary(comparison, x, y) : BY_KIND[on as keyof typeof BY_KIND]?.(w, node, operands);
}

function fusedRemainder(w: Writer, node: Operation, form: NonNullable<Operation["fused"]>): js.Expression {
  const [dividend, modulus] = node.operands;
  const product = form === "mulMod" ? dividend : dividend.operands[form === "mulAddMod" ? 0 : 1];
  const terms = dividend.operands.flatMap((term) => (term === product ? term.operands : term));
  const code = w.helper(form, ...operandsOf(w, [...terms, modulus]));
  for (const { at } of new Set([product, dividend])) b.alsoFrom(at, code);
  return b.from(node.at, code, { operands: node.culprits });
}

export function operation(w: Writer, node: Operation): js.Expression {
  if (hasCheckedFallback(node)) return withFallbacks(w, node);
  const [first] = node.operands;
  if (node.name === "toNumber" && first.kind === "spell")
    return b.from(node.at, w.helper("unspell", expression(w, first.operands[0])), {
      operands: node.culprits,
    });
  if (node.fused) return fusedRemainder(w, node, node.fused);
  const operands = operandsOf(w, node.operands);
  const code = specialised(w, node, operands) ?? w.helper(node.name, ...operands);
  const marked = code.type === "UnaryExpression" && code.operator === "void" ? code.argument : code;
  b.from(node.at, marked, { operands: node.culprits });
  return code;
}
