// Writes a node as an expression. Whatever needs statements is written before it.
import type * as js from "estree";
import { mayAssign } from "../../lower/ir/effects.js";
import { isInherited } from "../../lower/ir/keys.js";
import { temporary } from "../../lower/ir/nodes.js";
import type { Evaluation, Node, Wide } from "../../lower/ir/types.js";
import { sourceBytes } from "../../source/decode.js";
import * as b from "../js/builders.js";
import { callBlock, callInterpreter, invoke } from "./calls.js";
import { check } from "./checks.js";
import { entry, given, publish } from "./exports.js";
import { builder, format } from "./formats.js";
import { isOfKind } from "./kind-tests.js";
import { building } from "./lists.js";
import { hasKey, mapLiteral, unlessVacant } from "./maps.js";
import { operation } from "./operations.js";
import { isExpression } from "./shape.js";
import { write } from "./statements.js";
import type { Writer } from "./writer.js";

const OPPOSITES: Record<string, js.BinaryOperator | undefined> = {
  "===": "!==",
  "!==": "===",
  "==": "!=",
  "!=": "==",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

/** The opposite, for a place where only truthiness counts. */
export function negate(condition: js.Expression): js.Expression {
  if (condition.type === "UnaryExpression" && condition.operator === "!")
    return b.alsoFrom(condition.origin?.at, condition.argument);
  const opposite = condition.type === "BinaryExpression" && OPPOSITES[condition.operator];
  return opposite ? { ...condition, operator: opposite } : b.unary("!", condition);
}

function isFalse(value: js.Expression): boolean {
  return value.type === "Literal" && value.value === false;
}

/** The same, for a place where only truthiness counts. */
export function truthy(value: js.Expression): js.Expression {
  if (value.type === "LogicalExpression" && value.operator === "??" && isFalse(value.right))
    return b.alsoFrom(value.origin?.at, b.alsoFrom(value.right.origin?.at, value.left));
  const isConversion =
    value.type === "CallExpression" &&
    value.callee.type === "Identifier" &&
    value.callee.name === "Boolean" &&
    !value.callee.variable;
  return isConversion ? (value.arguments[0] as js.Expression) : value;
}

export function test(w: Writer, node: Node): js.Expression {
  const isNegation = node.kind === "operation" && node.name === "not" && node.on !== undefined;
  if (!isNegation) return truthy(expression(w, node));
  const opposite = negate(test(w, node.operands[0]));
  return opposite.origin ? b.alsoFrom(node.at, opposite) : b.from(node.at, opposite);
}

/** Whether `node` gives the same after the `later` nodes have been evaluated. */
function isStable(w: Writer, node: Node, later: Node[]): boolean {
  if (node.kind === "namespace")
    return w.routine.binding.kind !== "roaming" && w.routine.binding.kind !== "moving";
  if (node.kind !== "local") return node.kind === "constant" || node.kind === "block";
  return later.length < 16 && !later.some((each) => mayAssign(each, node.variable));
}

/** Evaluates the nodes in order. The values of the first `count` are kept, if something later may change them. */
export function operandsOf(
  w: Writer,
  nodes: Node[],
  count = nodes.findLastIndex((node) => !isExpression(node)),
): js.Expression[] {
  return nodes.map((node, index) => {
    const value = expression(w, node);
    const isHeld = value.type === "Identifier" && !isExpression(node);
    const isSafe = index >= count || isHeld || isStable(w, node, nodes.slice(index + 1, index + 17));
    return isSafe ? value : w.hold("operand", value)();
  });
}

function wide(w: Writer, { operator }: Wide, [first, second]: js.Expression[]): js.Expression {
  if (operator === "narrow") return w.helper("narrow", first);
  if (operator === "imul") return b.method(b.id("Math"), "imul", [first, second]);
  if (operator === "widen") return b.call(b.id("BigInt"), [first]);
  if (operator === "wrap") return b.method(b.id("BigInt"), "asIntN", [b.literal(64), first]);
  return b.binary(operator, first, second);
}

function evaluation(
  w: Writer,
  { kind, arity, site, at, culprits }: Evaluation,
  [first, ...rest]: js.Expression[],
): js.Expression {
  if (kind === "apply")
    return b.from(at, w.helper(arity === 0 ? "readWord" : "applyWord", first, ...rest), {
      operands: culprits,
    });
  return w.helper((["valueWord", "unaryWord", "binaryWord"] as const)[arity], first, b.literal(site));
}

/** For a node that can only be statements: they leave its value in a variable. */
function throughVariable(w: Writer, node: Node): js.Expression {
  const last = node.operands.at(-1);
  if (node.kind === "sequence" && last && !node.statement && !last.statement) {
    for (const step of node.operands.slice(0, -1)) write(w, step, { store: "drop", ends: [], breaks: [] });
    const value = expression(w, last);
    // A name that comes back from here counts as holding its value.
    const mayChange =
      value.type === "Identifier" &&
      last.kind !== "constant" &&
      !(last.kind === "local" && last.variable.isTemporary);
    return mayChange ? w.hold("value", value)() : value;
  }
  const variable = temporary("value");
  w.add(b.declare("let", [w.bind(variable)]));
  write(w, node, { store: { variable, at: node.at }, ends: [], breaks: [] });
  return b.id(w.module.nameOf(variable));
}

export function expression(w: Writer, node: Node): js.Expression {
  return b.from(node.at, unmarked(w, node));
}

function arm(w: Writer, node: Node): js.Expression {
  return b.alsoFrom(node.statement?.at, expression(w, node));
}

function unmarked(w: Writer, node: Node): js.Expression {
  const { linker } = w.module;
  const values = (): js.Expression[] => operandsOf(w, node.operands);
  switch (node.kind) {
    case "constant":
      return b.literal(node.value);
    case "block": {
      const routine = w.module.valueOf(node.block);
      return routine
        ? b.from(node.at, w.module.refer(routine), { name: routine.name })
        : linker.use("inertBlock");
    }
    case "local":
      return w.read(node.variable, node.at);
    case "get": {
      if (isInherited(node.name)) return w.helper("lookup", w.namespace(), b.literal(node.name));
      return unlessVacant(node, b.member(w.namespace(), node.name, { at: node.at, name: node.name }));
    }
    case "hasName":
      return w.helper("hasKey", w.namespace(), b.literal(node.name));
    case "hasKey":
      return hasKey(w, node);
    case "namespace":
      return w.namespace();
    case "cursor":
      return linker.use("_");
    case "arguments": {
      const path = b.literal(sourceBytes(node.at.source.name));
      return w.module.program.isModule ? b.array([path]) : w.helper("programArguments", path);
    }
    case "fill":
      return w.helper("fillFormat", ...values(), w.namespace());
    case "check":
      return check(w, node);
    case "spell":
      return w.helper("spell", ...values());
    case "is":
      return isOfKind(w, node.kinds, values()[0]);
    case "operation":
      return operation(w, node);
    case "list":
      return b.array(values());
    case "map":
      return mapLiteral(w, node);
    case "format": {
      const [[part], [hole]] = [node.parts, node.operands];
      const isSoleHole = node.parts.length === 1 && typeof part !== "string" && part.printf === undefined;
      return isSoleHole && hole.kind === "check" && hole.name === "asText"
        ? check(w, hole, "toText")
        : format(w, node, values());
    }
    case "call":
      return callBlock(w, node);
    case "invoke":
      return invoke(w, node);
    case "interpret":
      return callInterpreter(w, node);
    case "command":
    case "apply":
      return evaluation(w, node, values());
    case "entry":
      return entry(w, node);
    case "given":
      return given(w, node);
    case "publish":
      return publish(w, node);
    case "signal":
      return node.name === "didReturn" ? linker.use(node.name) : w.helper(node.name, ...values());
    case "builder":
      return builder(w, node);
    case "building":
      return building(node, values());
    case "wide":
      return wide(w, node, values());
    case "fail": {
      const call = w.helper("fail", b.literal(node.message), ...(node.culprit ? [b.literal(0)] : []));
      return b.from(node.at, call, { operands: node.culprit && [node.culprit] });
    }
    case "if":
    case "sequence":
    case "assume": {
      if (!isExpression(node)) return throughVariable(w, node);
      const [condition, then, otherwise] = node.operands;
      if (
        condition.kind === "local" &&
        otherwise?.kind === "local" &&
        condition.variable === otherwise.variable
      )
        return b.logical("&&", test(w, condition), arm(w, then));
      return node.kind === "if"
        ? b.conditional(test(w, condition), arm(w, then), arm(w, otherwise))
        : values()[0];
    }
    case "scope":
    case "exit":
    case "loop":
    case "repeat":
    case "define":
    case "assign":
    case "set":
    case "store":
    case "setCursor":
    case "enter":
    case "open":
      return throughVariable(w, node);
    case "clearing":
      throw new Error("a pass should have expanded this clearing");
  }
}
