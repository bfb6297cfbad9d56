// Turns a planned program into JavaScript. An expression becomes an expression, after any statements that
// it needs; the files beside this one have the larger constructs.
import type * as js from "estree";
import type { Translation } from "../../../codegen/js/assemble.js";
import * as b from "../../../codegen/js/builders.js";
import type { Range } from "../../../source/file.js";
import { isOnly, NUMBER } from "../lower/flow-graph.js";
import type { Node, Scope } from "../lower/ir.js";
import type { Plan } from "../lower/plan.js";
import { Blocks } from "./blocks.js";
import { call, writeCall } from "./calls.js";
import { choiceValue, writeChoice } from "./choices.js";
import { mapLiteral, singleEntry, unpack } from "./maps.js";
import { operation } from "./operators.js";
import { Output, type Sink } from "./output.js";
import { Variables } from "./variables.js";

/** An expression is cut into constants at this depth, as engines cannot parse any depth. */
const MAX_DEPTH = 24;

/** A node of the program, or one that has been compiled already. */
export type Operand = Node | js.Expression;

function isNode(operand: Operand): operand is Node {
  return "at" in operand;
}

export class Generator {
  readonly out = new Output();
  readonly variables: Variables;
  readonly blocks = new Blocks(this);
  private depth = 0;

  constructor(readonly plan: Plan) {
    this.variables = new Variables(plan, this.out);
  }

  /** Whether evaluating a node cannot fail and has no effect. Looks only `depth` levels into it. */
  isPlain(node: Node, depth = 4): boolean {
    if (node.type === "operation" && depth > 0) {
      return [node.left, node.right].every(
        (side) => isOnly(this.plan.possible(side), NUMBER) && this.isPlain(side, depth - 1),
      );
    }
    if (node.type === "read") return this.plan.isSet(node);
    return node.type === "number" || node.type === "string" || node.type === "symbol";
  }

  operand(operand: Operand): js.Expression {
    return isNode(operand) ? this.value(operand) : operand;
  }

  /** Evaluates from left to right: what stands before an operand that needs statements is held. */
  operands(at: Range, operands: Operand[]): js.Expression[] {
    const { out } = this;
    const outer = out.statements;
    const values: js.Expression[] = [];
    let held = 0;
    for (let index = 0; index < operands.length; index++) {
      const operand = operands[index];
      const before = operands[index - 1];
      const needed: js.Statement[] = [];
      out.statements = needed;
      const value = isNode(operand) ? this.value(operand, before && keyName(before, operand)) : operand;
      out.statements = outer;
      for (; needed.length > 0 && held < index; held++) values[held] = out.hold(at, values[held]);
      out.addAll(needed);
      values.push(value);
    }
    return values;
  }

  /** `name` is for a block literal. */
  value(node: Node, name?: string): js.Expression {
    const { out } = this;
    let value: js.Expression;
    this.depth++;
    // The cases that recurse are here, to take few frames of the stack for each level.
    if (node.type === "operation") {
      const entry = singleEntry(this, node);
      const operands = this.operands(node.at, entry ?? [node.left, node.right]);
      value = entry ? out.call(node.at, "withEntry", operands) : operation(this, node, operands);
    } else if (node.type === "map") value = mapLiteral(this, node, this.operands(node.at, node.items));
    else if (node.type === "call") value = call(this, node);
    else if (node.type === "choice") value = choiceValue(this, node);
    else if (node.type === "unpack") value = unpack(this, node);
    else if (node.type === "block") value = this.blocks.literal(node.scope, name);
    else if (node.type === "assign") {
      value = this.variables.assign(node.target, this.value(node.value, node.target.name), node.at);
    } else value = this.leaf(node);
    const isLeaf = node.type === "read" || node.type === "argument";
    return this.depth-- % MAX_DEPTH === 0 && !isLeaf ? out.hold(node.at, value) : value;
  }

  private leaf(node: Node): js.Expression {
    const { out } = this;
    switch (node.type) {
      case "number":
        return out.fix(b.literal(node.value));
      case "string":
        return out.string(node.value);
      case "symbol":
        return out.symbol(node.value);
      case "badString":
        return out.fail(node.at, `\`${node.sequence}\` is no escape; fyt has only \\n, \\r, \\e and \\\\`);
      case "read":
        return this.variables.read(node);
      case "arguments":
        return this.blocks.allArguments(node.scope);
      case "argument":
        return this.blocks.argument(node.at, node.scope, node.index);
      default:
        throw new Error(`a ${node.type} is no leaf`);
    }
  }

  private write(node: Node, sink: Sink): void {
    const { out, variables } = this;
    if (node.type === "choice") writeChoice(this, node, sink);
    else if (node.type === "call") writeCall(this, node, sink);
    else if (
      node.type === "assign" &&
      node.target.scope.kind === "top" &&
      variables.isConstant(node.target)
    ) {
      const { name } = node.target;
      const [id, value] = [variables.declared(node.target), this.value(node.value, name)];
      const isFunction = value.type === "ArrowFunctionExpression" || value.type === "FunctionExpression";
      if (isFunction && value.body.type === "BlockStatement") {
        out.add(node.at, b.from(node.at, b.functionDeclaration(id, value.params, value.body.body), { name }));
      } else out.add(node.at, b.declare("const", [id, value]));
    } else if (!this.blocks.parameters.has(node)) out.add(node.at, sink(this.value(node)));
  }

  /** Writes the statements of a scope. The value of the last goes to `sink`. */
  writeBody({ body }: Scope, sink: Sink): void {
    const { out } = this;
    let remarks: string[] = [];
    body.forEach((statement, index) => {
      const start = out.statements.length;
      this.write(statement.value, index === body.length - 1 ? sink : out.drop);
      if (statement.remarks) remarks = remarks.concat(statement.remarks);
      const [first, last] = [out.statements[start], out.statements[out.statements.length - 1]];
      if (!first) return;
      if (remarks.length > 0) first.remarks = [remarks.join("\n")];
      if (statement.closingRemark) last.closingRemarks = [statement.closingRemark];
      remarks = [];
    });
  }
}

/** A block that follows a symbol, as a method does in a map, goes by that name. */
function keyName(before: Operand, node: Node): string | undefined {
  return node.type === "block" && before.type === "symbol" ? `!${before.value}` : undefined;
}

export function generate(plan: Plan): Translation {
  const generator = new Generator(plan);
  const { out } = generator;
  generator.writeBody(plan.program.scopes[0], plan.isEntry ? b.returns : out.drop);
  generator.blocks.writeDetached();
  return { body: [...out.hoisted, ...out.statements], linker: out.linker };
}
