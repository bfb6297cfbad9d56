// Small builders of ESTree nodes. They build only what astring prints correctly.
import type * as js from "estree";
import type { Range } from "../../source/file.js";
import { escapeTemplate, quoteString } from "./escape.js";
import type { Name } from "./names.js";
import type { Origin } from "./tree.js";

/** Marks a node with the token that it comes from. The first mark stays, as it is the most exact. */
export function from<T extends js.Node>(at: Range, node: T, details?: Omit<Origin, "at">): T {
  node.origin ??= { at, ...details };
  return node;
}

/** Marks a node with a token that has left no code of its own. */
export function alsoFrom<T extends js.Node>(at: Range | undefined, node: T): T {
  if (at) node.alsoFrom = [at, ...(node.alsoFrom ?? [])];
  return node;
}

/** A string is a global, whose spelling is fixed. */
export function id(name: Name | string): js.Identifier {
  const variable = typeof name === "string" ? undefined : name;
  return { type: "Identifier", name: variable ? variable.wish : (name as string), variable };
}

export function literal(value: string | number | bigint | boolean | null | undefined): js.Expression {
  switch (typeof value) {
    case "undefined":
      return id("undefined");
    case "string":
      return { type: "Literal", value, raw: quoteString(value) };
    case "bigint":
      return value < 0n ? unary("-", literal(-value)) : { type: "Literal", value, bigint: String(value) };
    case "number":
      if (value < 0 || Object.is(value, -0)) return unary("-", literal(-value));
      return Number.isFinite(value) ? { type: "Literal", value } : id(String(value));
    default:
      return { type: "Literal", value };
  }
}

export function isUndefined(node: js.Node): boolean {
  return node.type === "Identifier" && node.name === "undefined" && !node.variable;
}

/** A template literal of texts and expressions in any order. */
export function template(parts: (string | js.Expression)[]): js.TemplateLiteral {
  const texts = [""];
  const expressions: js.Expression[] = [];
  for (const part of parts) {
    if (typeof part === "string") texts[texts.length - 1] += part;
    else {
      expressions.push(part);
      texts.push("");
    }
  }
  const quasis = texts.map((cooked, index): js.TemplateElement => {
    const value = { cooked, raw: escapeTemplate(cooked) };
    return { type: "TemplateElement", value, tail: index === expressions.length };
  });
  return { type: "TemplateLiteral", quasis, expressions };
}

export function array(elements: (js.Expression | js.SpreadElement)[]): js.ArrayExpression {
  return { type: "ArrayExpression", elements };
}

export function spread(argument: js.Expression): js.SpreadElement {
  return { type: "SpreadElement", argument };
}

function isPlainKey(key: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(key);
}

export function property(key: string, value: js.Expression): js.Property {
  // Written plainly, __proto__ would set the object's prototype.
  const computed = key === "__proto__";
  const shorthand = value.type === "Identifier" && value.name === key;
  const name = isPlainKey(key) && !computed ? id(key) : literal(key);
  return { type: "Property", key: name, value, kind: "init", method: false, shorthand, computed };
}

export function object(properties: js.Property[]): js.ObjectExpression {
  return { type: "ObjectExpression", properties };
}

/** `object.key` for a name, else `object[key]`. `origin` is that of a key that is a string. */
export function member(
  object: js.Expression,
  key: string | js.Expression,
  origin?: Origin,
): js.MemberExpression {
  const computed = typeof key !== "string" || !isPlainKey(key);
  const name = typeof key !== "string" ? key : computed ? literal(key) : id(key);
  if (origin) name.origin = origin;
  return { type: "MemberExpression", object, property: name, computed, optional: false };
}

export function call(callee: js.Expression, args: (js.Expression | js.SpreadElement)[]): js.CallExpression {
  return { type: "CallExpression", callee, arguments: args, optional: false };
}

export function method(object: js.Expression, name: string, args: js.Expression[]): js.CallExpression {
  return call(member(object, name), args);
}

export function construct(callee: js.Expression, args: js.Expression[]): js.NewExpression {
  return { type: "NewExpression", callee, arguments: args };
}

export function unary(operator: js.UnaryOperator, argument: js.Expression): js.UnaryExpression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function binary(
  operator: js.BinaryOperator,
  left: js.Expression,
  right: js.Expression,
): js.Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(
  operator: js.LogicalOperator,
  left: js.Expression,
  right: js.Expression,
): js.Expression {
  return { type: "LogicalExpression", operator, left, right };
}

export function conditional(test: js.Expression, yes: js.Expression, no: js.Expression): js.Expression {
  return { type: "ConditionalExpression", test, consequent: yes, alternate: no };
}

export function sequence(expressions: js.Expression[]): js.Expression {
  return { type: "SequenceExpression", expressions };
}

export type Target = js.Identifier | js.MemberExpression;

export function assign(
  left: Target,
  right: js.Expression,
  operator: js.AssignmentOperator = "=",
): js.AssignmentExpression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function update(operator: js.UpdateOperator, argument: Target): js.UpdateExpression {
  return { type: "UpdateExpression", operator, argument, prefix: false };
}

export function arrow(
  params: js.Pattern[],
  body: js.Expression | js.Statement[],
): js.ArrowFunctionExpression {
  return Array.isArray(body)
    ? { type: "ArrowFunctionExpression", params, body: block(body), expression: false }
    : { type: "ArrowFunctionExpression", params, body, expression: true };
}

export function functionDeclaration(
  name: js.Identifier,
  params: js.Pattern[],
  body: js.Statement[],
): js.FunctionDeclaration {
  return { type: "FunctionDeclaration", id: name, params, body: block(body) };
}

export function statement(expression: js.Expression): js.ExpressionStatement {
  return { type: "ExpressionStatement", expression };
}

export function declare(
  kind: "let" | "const",
  ...bindings: [js.Pattern, js.Expression?][]
): js.VariableDeclaration {
  const declarations = bindings.map(
    ([name, init]): js.VariableDeclarator => ({ type: "VariableDeclarator", id: name, init: init ?? null }),
  );
  return { type: "VariableDeclaration", kind, declarations };
}

export function block(body: js.Statement[]): js.BlockStatement {
  return { type: "BlockStatement", body };
}

/** Branches are always blocks, so that an `else` cannot move to an inner `if`. */
export function ifElse(test: js.Expression, yes: js.Statement[], no: js.Statement[] = []): js.IfStatement {
  const chained = no.length === 1 && no[0].type === "IfStatement" && !no[0].remarks && !no[0].closingRemarks;
  const alternate = chained ? no[0] : no.length > 0 ? block(no) : null;
  return { type: "IfStatement", test, consequent: block(yes), alternate };
}

export function whileLoop(test: js.Expression, body: js.Statement[]): js.WhileStatement {
  return { type: "WhileStatement", test, body: block(body) };
}

export function forLoop(
  init: js.VariableDeclaration | js.Expression | null,
  test: js.Expression | null,
  next: js.Expression | null,
  body: js.Statement[],
): js.ForStatement {
  return { type: "ForStatement", init, test, update: next, body: block(body) };
}

export function forOf(
  left: js.VariableDeclaration | js.Identifier,
  right: js.Expression,
  body: js.Statement[],
): js.ForOfStatement {
  return { type: "ForOfStatement", left, right, body: block(body), await: false };
}

export function labelled(label: Name, body: js.Statement): js.LabeledStatement {
  return { type: "LabeledStatement", label: id(label), body };
}

export function breakFrom(label?: Name): js.BreakStatement {
  return { type: "BreakStatement", label: label ? id(label) : null };
}

export function continueWith(label?: Name): js.ContinueStatement {
  return { type: "ContinueStatement", label: label ? id(label) : null };
}

export function returns(argument?: js.Expression): js.ReturnStatement {
  return { type: "ReturnStatement", argument: argument ?? null };
}
