// Plain commands: JavaScript's own operators where the kinds are known, and else the runtime's function.
import type * as js from "estree";
import type { CommandName } from "../../commands/commands.js";
import { BOOLEAN, LIST, MAP, NUMBER, STRING } from "../../commands/kinds.js";
import { isPure } from "../../lower/ir/effects.js";
import type { Operation } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { negate, operandsOf } from "./expressions.js";
import { transfer } from "./formats.js";
import type { Helper } from "./module.js";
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

/** `map.key` for a literal key, else `map[key]`. */
export function property(map: js.Expression, key: js.Expression): js.MemberExpression {
  return key.type === "Literal" && typeof key.value === "string"
    ? b.member(map, key.value, key.origin)
    : b.member(map, key);
}

function onNumbers(w: Writer, { name, safe }: Operation, [x, y]: js.Expression[]): js.Expression | undefined {
  if (name === "show" || name === "showClassic") return w.helper("showNumber", x);
  const [operator, checked] = ARITHMETIC[name] ?? [];
  if (!operator || !checked) return undefined;
  if (safe !== "result") return w.helper(safe ? "remainder" : checked, x, y);
  return name === "div" ? b.method(b.id("Math"), "trunc", [b.binary("/", x, y)]) : b.binary(operator, x, y);
}

function onStrings(
  w: Writer,
  { name }: Operation,
  [text, other]: js.Expression[],
): js.Expression | undefined {
  if (name === "plus") return b.binary("+", text, other);
  if (name === "sizeOf") return b.member(text, "length");
  if (name === "startsWith" || name === "endsWith") return b.method(text, name, [other]);
  return name === "print" ? w.helper("println", text) : undefined;
}

function onLists(
  w: Writer,
  { name, isNative }: Operation,
  [list, other]: js.Expression[],
): js.Expression | undefined {
  switch (name) {
    case "plus":
      return w.helper("joinLists", list, other);
    case "minus":
      return w.helper("removeAt", list, other);
    case "sizeOf":
      return isNative ? b.member(list, "length") : w.helper("lengthOf", list);
    case "step":
      if (isNative) return b.member(list, other);
      return other.type === "Literal" && other.value === 0
        ? w.helper("firstOf", list)
        : w.helper("elementAt", list, other);
    case "pushTail":
      return isNative ? b.unary("void", b.method(list, "push", [other])) : undefined;
    case "popTail":
      return isNative ? b.method(list, "pop", []) : undefined;
    case "contains":
      return isNative ? b.method(list, "includes", [other]) : undefined;
    default:
      return undefined;
  }
}

function onTables(w: Writer, { name, table: sort }: Operation, [table, key]: js.Expression[]): js.Expression {
  if (sort !== "map") return w.helper(sort === "flags" ? "flagAt" : "byteAt", table, key);
  if (name === "step") return b.method(table, "get", [key]);
  if (name === "nonEmpty") return w.helper("nonEmptyTable", table);
  return name === "minus" ? w.helper("removeEntry", table, key) : b.member(table, "size");
}

function onMaps(
  w: Writer,
  { name, isOwnKey }: Operation,
  [map, key]: js.Expression[],
): js.Expression | undefined {
  if (name === "step") return isOwnKey ? property(map, key) : w.helper("lookup", map, key);
  if (name === "minus") return w.helper("removeKey", map, key);
  return name === "sizeOf" ? w.helper("countKeys", map) : undefined;
}

/** CY evaluates both operands, so JavaScript may skip the second only if nobody can tell. */
function logic(w: Writer, { name, operands }: Operation, [x, y]: js.Expression[]): js.Expression | undefined {
  if (name !== "and" && name !== "or") return undefined;
  if (isPure(operands[1])) return b.logical(name === "and" ? "&&" : "||", x, y);
  return w.helper(name === "and" ? "both" : "either", x, y);
}

const BY_KIND = {
  [NUMBER]: onNumbers,
  [STRING]: onStrings,
  [BOOLEAN]: logic,
  [LIST]: onLists,
  [MAP]: onMaps,
};

function specialised(w: Writer, node: Operation, operands: js.Expression[]): js.Expression | undefined {
  const { name, on } = node;
  const [x, y] = operands;
  if (name === "isNoValue") return b.binary("===", x, b.literal(undefined));
  if (name === "orElse") return isPure(node.operands[1]) ? b.logical("??", x, y) : undefined;
  if (name === "read" || name === "write") return transfer(w, name, operands);
  if (node.table) return onTables(w, node, operands);
  if (on === undefined) return undefined;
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
  if (node.fused) return fusedRemainder(w, node, node.fused);
  const operands = operandsOf(w, node.operands);
  const code = specialised(w, node, operands) ?? w.helper(node.name, ...operands);
  const marked = code.type === "UnaryExpression" && code.operator === "void" ? code.argument : code;
  b.from(node.at, marked, { operands: node.culprits });
  return code;
}
