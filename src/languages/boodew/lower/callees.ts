// Finds the literals that a program may run, and whether it can run anything else.
import { isOneWord, scan } from "../../../../runtime/boodew/scan.js";
import { MAX_NESTING } from "../../../source/limits.js";
import type { Excerpt } from "../parse/excerpt.js";
import { Parser } from "../parse/parse.js";
import { isBuiltinName, SIGNATURES } from "../parse/signatures.js";
import {
  type Builtin,
  type Literal,
  literalValue,
  type Node,
  type Program,
  type Routine,
  variableRead,
} from "../parse/tree.js";
import { Assignments, assignedLiteral } from "./assignments.js";

/** Tells code from prose, which would only clutter the output. The fallback runs what this misses. */
export function looksLikeCode(text: string): boolean {
  const heads = scan(text.slice(0, MAX_NESTING)).map(([head]) => head);
  return heads.some((head) => head.kind !== "word" || isBuiltinName(head.text));
}

/** Whether a jump in `node` may have its target outside it. */
function jumpsOut(node: Node, inLoop: boolean, inDo: boolean): boolean {
  const any = (nodes: Node[]): boolean => nodes.some((child) => child.acts && jumpsOut(child, inLoop, inDo));
  switch (node.type) {
    case "literal":
    case "deepGroup":
      return false;
    case "template":
      return any(node.holes);
    case "text":
      return any(node.statements);
    case "call":
      return any([node.head, ...node.args]);
    case "bareWord":
      return any(node.args);
    case "unclosed":
      return any(node.before);
  }
  const { name, operands, inlined } = node;
  if (name === "return" ? !inDo : !inLoop && (name === "break" || name === "continue")) return true;
  const loopBody = name === "loop" ? 2 : name === "while" ? 1 : -1;
  const leaves = (body: Node | undefined, position: number): boolean =>
    body !== undefined && jumpsOut(body, inLoop || position === loopBody, inDo || name === "do");
  return any(operands) || inlined.some(leaves);
}

export class CalleeFinder {
  private readonly parser = new Parser();
  private readonly routines = new Map<string, Routine>();
  readonly assignments = new Assignments();
  private readonly calledNames = new Set<string>();
  /** Literals that are stored, passed or returned, each with the variable that it is stored in. */
  private readonly escaping: [Literal, string | undefined][] = [];
  private needsFallback = false;
  private visited = 0;
  /** The statements that are surely code, as opposed to data that looks like it. */
  certain: Node[] = [];

  find(file: Excerpt): Program {
    const body = this.parser.code(file);
    this.visitNewStatements();
    this.certain = [...this.parser.statements];
    for (const name of this.calledNames) this.needsFallback ||= !this.assignments.areAllSeen(name);
    if (this.needsFallback) this.compileLikelyCode();
    else this.dropFixedPoints();
    const { needsFallback } = this;
    const routines = [...this.routines.values()].sort((a, b) => a.literal.at.start - b.literal.at.start);
    const callsMayJump = needsFallback || routines.some((routine) => jumpsOut(routine.body, false, false));
    return { body, routines, needsFallback, callsMayJump };
  }

  /** Compiling a routine adds its statements to the list, so this goes on until nothing is new. */
  private visitNewStatements(): void {
    const { statements } = this.parser;
    while (this.visited < statements.length) {
      const statement = statements[this.visited++];
      if (statement.type === "builtin") this.visitBuiltin(statement);
      if (statement.type === "deepGroup") this.noteRun(statement.text);
      if (statement.type !== "call") continue;
      this.noteRun(statement.head);
      for (const argument of statement.args) this.noteEscape(argument);
    }
  }

  private visitBuiltin(statement: Builtin): void {
    const { name, operands, inlined } = statement;
    if (operands.length === 0) return;
    for (const position of SIGNATURES[name].runs ?? []) {
      if (operands[position] && !inlined[position]) this.noteRun(operands[position]);
    }
    if (name === "var" || name === "loop") this.noteAssignment(statement);
    if (name === "^" || name === "return") this.noteEscape(operands[0]);
  }

  private noteEscape(value: Node | undefined, name?: string): void {
    if (value?.type === "literal") this.escaping.push([value, name]);
  }

  private noteAssignment(statement: Builtin): void {
    const name = literalValue(statement.operands[0]);
    const literal = assignedLiteral(statement);
    this.assignments.add(statement);
    this.noteEscape(literal, name);
    if (name !== undefined && this.calledNames.has(name)) this.compile(literal, name);
  }

  private noteRun(code: Node): void {
    const name = variableRead(code);
    if (name === undefined) this.compile(code.type === "literal" ? code : undefined, undefined);
    else if (!this.calledNames.has(name)) {
      this.calledNames.add(name);
      for (const assignment of this.assignments.to(name)) this.compile(assignedLiteral(assignment), name);
    }
  }

  private compile(literal: Literal | undefined, name: string | undefined): void {
    if (!literal || isBuiltinName(literal.value)) {
      this.needsFallback = true;
      return;
    }
    const known = this.routines.get(literal.value);
    if (known) known.hasTwin ||= known.literal !== literal;
    else {
      const body = this.parser.code(literal.excerpt, literal.isGroup);
      this.routines.set(literal.value, { name, literal, body });
    }
  }

  private compileLikelyCode(): void {
    for (const [literal, name] of this.escaping) {
      const { value, excerpt } = literal;
      if (isOneWord(value) || !this.parser.canAfford(excerpt) || !looksLikeCode(value)) continue;
      this.compile(literal, name);
      this.visitNewStatements();
    }
  }

  /** With no fallback every head is a routine, so only a routine's text can be a fixed point. */
  private dropFixedPoints(): void {
    for (const statement of this.parser.statements) {
      if (statement.type !== "call" || statement.fixedPoint === undefined) continue;
      if (!this.routines.has(statement.fixedPoint)) statement.fixedPoint = undefined;
    }
  }
}
