// The IR as text: a statement to a line, and each other node as `kind detail(operands)`. What passes have
// proven of a node follows its name in square brackets.

import { decodeUtf8 } from "../../../runtime/shared/bytes.js";
import { describeKinds } from "../../commands/kinds.js";
import { isNoValue } from "./nodes.js";
import type { Code, Label, Node, Routine, Variable } from "./types.js";

function quoted(bytes: string): string {
  return JSON.stringify(decodeUtf8(bytes));
}

function spelled(key: string): string {
  return /^\w+$/.test(key) ? key : quoted(key);
}

function proven(node: Node): string {
  const facts = Object.entries(node).flatMap(([field, value]) => {
    if (field === "on" && value) return describeKinds(value);
    if (value === true) return field;
    return ["safe", "fused", "table", "walk"].includes(field) && value ? `${field} ${value}` : [];
  });
  return facts.length > 0 ? `[${facts.join(", ")}]` : "";
}

class Printer {
  private readonly names = new Map<object, string>();
  private readonly counts = new Map<string, number>();

  /** Different things with one name are numbered. */
  private nameOf(thing: Variable | Label | Routine, sign = ""): string {
    const known = this.names.get(thing);
    if (known) return known;
    const stem = sign + spelled(thing.name || "main");
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    this.names.set(thing, count > 1 ? `${stem}'${count}` : stem);
    return this.nameOf(thing);
  }

  private variable(variable: Variable): string {
    return this.nameOf(variable, variable.isTemporary ? "%" : "");
  }

  routine(routine: Routine): string {
    const { binding, body, signals } = routine;
    for (const stem of this.counts.keys()) if (/^[%#]/.test(stem)) this.counts.delete(stem);
    const how =
      binding.kind === "owner"
        ? `owner(${[...binding.parameters.values()].map((each) => this.variable(each)).join(", ")})`
        : binding.kind === "guest"
          ? `guest of ${this.nameOf(binding.host, "@")}`
          : binding.kind;
    return `${this.nameOf(routine, "@")}: ${how}${signals ? ", signals" : ""} ${this.node(body, "")}\n`;
  }

  private braces(node: Node, indent: string): string {
    const statements = node.kind === "sequence" ? node.operands : [node];
    const shown = isNoValue(statements[statements.length - 1]) ? statements.slice(0, -1) : statements;
    const lines = shown.map((statement) => `${indent}  ${this.node(statement, `${indent}  `)}\n`);
    return lines.length > 0 ? `{\n${lines.join("")}${indent}}` : "{}";
  }

  private node(node: Node, indent: string): string {
    const [first, second, third] = node.operands;
    const inner = (operand: Node): string => this.node(operand, indent);
    const applied = (head: string, keys: string[] = []): string => {
      const labels = node.operands.map((_, index) => keys.at(index - node.operands.length));
      const operands = node.operands.map(
        (operand, i) => (labels[i] === undefined ? "" : `${spelled(labels[i])}: `) + inner(operand),
      );
      return head + proven(node) + (operands.length > 0 ? `(${operands.join(", ")})` : "");
    };
    switch (node.kind) {
      case "constant":
        return typeof node.value === "string" ? quoted(node.value) : `${node.value ?? "NOVALUE"}`;
      case "local":
        return this.variable(node.variable);
      case "assign":
        return `${this.variable(node.variable)} = ${inner(first)}`;
      case "get":
        return `__.${spelled(node.name)}`;
      case "set":
        return `__.${spelled(node.name)} = ${inner(first)}`;
      case "sequence":
        return this.braces(node, indent);
      case "scope":
        return `${this.nameOf(node.label, "#")} ${this.braces(first, indent)}`;
      case "exit":
        return applied(
          `exit ${this.nameOf(node.label, "#")}${node.when === "always" ? "" : ` if ${node.when}`} `,
        );
      case "if":
        return `if ${inner(first)} ${this.braces(second, indent)}${isNoValue(third) ? "" : ` else ${this.braces(third, indent)}`}`;
      case "loop":
        return `loop${proven(node)} ${node.variable ? `${this.variable(node.variable)} in ` : ""}${inner(first)} ${this.braces(second, indent)}`;
      case "repeat":
        return `repeat ${this.braces(first, indent)}`;
      case "block":
      case "define": {
        const routine = node.block.statements ?? node.block.pairs;
        return `${node.kind} ${routine ? this.nameOf(routine, "@") : spelled(node.block.name)}`;
      }
      case "map":
        return applied("map", node.keys);
      case "invoke":
        return applied("invoke", node.names);
      case "call":
        return applied(node.reading === "pairs" ? "select" : "call");
      case "format":
        return applied(
          `format ${quoted(node.parts.map((part) => (typeof part === "string" ? part : `{${part.printf ?? ""}}`)).join(""))}`,
        );
      case "is":
        return applied(`is[${describeKinds(node.kinds)}]`);
      case "hasName":
        return `hasName ${spelled(node.name)}`;
      case "fail":
        return `fail ${JSON.stringify(node.message)}`;
      case "interpret":
        return applied(`interpret ${node.reading} from token ${node.start}`);
      case "builder":
      case "building":
        return applied(`${node.kind} ${node.action}`);
      case "wide":
        return applied(`wide ${node.operator}`);
      default:
        return applied("name" in node ? node.name : node.kind);
    }
  }
}

export function printProgram({ routines }: Code): string {
  const printer = new Printer();
  return routines.map((routine) => printer.routine(routine)).join("\n");
}
