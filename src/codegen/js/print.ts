// Prints statements with astring, and notes where each marked node lands. astring maps only
// identifiers and literals by itself, so its printers are wrapped here.
import { GENERATOR, generate } from "astring";
import type * as js from "estree";
import type { Range } from "../../source/file.js";
import type { Brackets } from "./brackets.js";
import { commentLines } from "./escape.js";
import { definesFunction, hasRows, isWide, loneJump, longChain, recordRows } from "./layout.js";
import type { Origin } from "./tree.js";

export interface Mark {
  /** From 0, within the printed text. */
  line: number;
  /** From 0. */
  column: number;
  origin: Origin;
  /** Set where a stack frame can point: the source name of the function around, or "" at the top. */
  within?: string;
  /** A statement of the source starts here; or one only goes on here, and yields to any other mark. */
  role?: "start" | "filler";
}

interface State {
  write(code: string): void;
  indentLevel: number;
}

type Print = (this: Printers, node: js.Node, state: State) => void;
type Printers = Record<string, Print>;

const ASTRING = GENERATOR as unknown as Printers;
const FUNCTION = /Function/;
const FRAME_SITE = /Statement|Declaration|Function|CallExpression|NewExpression/;
/** A level takes ten stack frames, so blocks that lie deeper are printed once the stack has unwound. */
const LEVELS_AT_ONCE = 50;

export interface Printed {
  code: string;
  marks: Mark[];
  lines: number;
}

/** Statements that were left out, and how much had been printed before them. */
interface Postponed {
  body: js.Statement[];
  level: number;
  within: string;
  line: number;
  before: { code: number; marks: number };
}

/** An operator is mapped where it stands, which leaves its first operand a mapping of its own. */
function leadingOperand(node: js.Node): js.Node | undefined {
  if (node.type === "BinaryExpression" || node.type === "LogicalExpression") return node.left;
  return node.type === "ConditionalExpression" ? node.test : undefined;
}

class Printer {
  private readonly marks: Mark[] = [];
  private readonly postponed: Postponed[] = [];
  private code = "";
  private line = 0;
  private column = 0;
  private readonly printers: Printers = {};
  /** The origin of the operator that follows an operand. */
  private readonly followers = new Map<js.Node, Origin>();
  /** The conditional expressions that end their line. */
  private readonly chained = new Set<js.Node>();
  /** The statement of the source that is being printed. */
  private current: Range | undefined;

  /** The function whose body comes next. */
  private opening: js.Node | undefined;

  constructor(
    private readonly brackets: Brackets | undefined,
    private readonly firstLevel = 0,
    private within = "",
  ) {
    const own: Record<string, (node: never, state: State) => void> = {
      Program: (node: js.Program, state) => this.statements(node.body, state),
      BlockStatement: (node: js.BlockStatement, state) => this.block(node, state),
      IfStatement: (node: js.IfStatement, state) => this.ifStatement(node, state),
      ArrowFunctionExpression: (node: js.ArrowFunctionExpression, state) => this.arrow(node, state),
      ConditionalExpression: (node: js.ConditionalExpression, state) => this.conditional(node, state),
      LogicalExpression: (node: js.LogicalExpression, state) => this.logical(node, state),
      CallExpression: (node: js.CallExpression, state) => this.call(node, state),
      ArrayExpression: (node: js.ArrayExpression, state) => this.array(node, state),
      ObjectExpression: (node: js.ObjectExpression, state) => this.object(node, state),
    };
    for (const type of Object.keys(ASTRING)) {
      const print = (own[type] ?? ASTRING[type]) as Print;
      const [isSite, isFunction] = [FRAME_SITE.test(type), FUNCTION.test(type)];
      this.printers[type] = (node, state) => {
        const outer = this.within;
        if (isFunction) [this.within, this.opening] = [node.origin?.name ?? outer, node];
        if (node.alsoFrom) for (const at of node.alsoFrom) this.mark({ at }, false);
        if (node.starts) this.mark({ at: node.starts }, true, "start");
        const first = node.origin && leadingOperand(node);
        if (first) this.followers.set(first, node.origin as Origin);
        else if (node.origin) this.mark(node.origin, isSite);
        print.call(this.printers, node, state);
        const follower = this.followers.size > 0 && this.followers.get(node);
        if (follower) {
          this.followers.delete(node);
          this.mark(follower, false);
          this.marks[this.marks.length - 1].column++;
        }
        this.within = outer;
      };
    }
  }

  print(body: js.Statement[]): Printed {
    const program: js.Program = { type: "Program", sourceType: "script", body };
    const startingIndentLevel = this.firstLevel;
    generate(program, { generator: this.printers as never, output: this as never, startingIndentLevel });
    return this.postponed.length > 0
      ? this.withPostponed()
      : { code: this.code, marks: this.marks, lines: this.line };
  }

  private withPostponed(): Printed {
    const whole: Printed = { code: "", marks: [], lines: this.line };
    let done = { code: 0, marks: 0 };
    const copyUpTo = (end: Postponed["before"]): void => {
      const shift = whole.lines - this.line;
      whole.code += this.code.slice(done.code, end.code);
      for (const mark of this.marks.slice(done.marks, end.marks))
        whole.marks.push({ ...mark, line: mark.line + shift });
      done = end;
    };
    for (const { body, level, within, line, before } of this.postponed) {
      copyUpTo(before);
      const inner = new Printer(this.brackets, level, within).print(body);
      const shift = line + whole.lines - this.line;
      for (const mark of inner.marks) whole.marks.push({ ...mark, line: mark.line + shift });
      whole.code += inner.code;
      whole.lines += inner.lines;
    }
    copyUpTo({ code: this.code.length, marks: this.marks.length });
    return whole;
  }

  write(code: string): void {
    this.code += code;
    // Literals are escaped, so a newline always ends the piece that it is in.
    if (code.endsWith("\n")) {
      this.line++;
      this.column = 0;
    } else this.column += code.length;
  }

  private mark(origin: Origin, isSite: boolean, role?: Mark["role"]): void {
    this.marks.push({
      line: this.line,
      column: this.column,
      origin,
      within: isSite ? this.within : undefined,
      role,
    });
  }

  private node(node: js.Node, state: State): void {
    this.printers[node.type](node, state);
  }

  private list(nodes: js.Node[], state: State): void {
    nodes.forEach((node, index) => {
      if (index > 0) this.write(", ");
      this.node(node, state);
    });
  }

  private comments(remarks: string[] | undefined, indent: string): void {
    for (const line of remarks?.flatMap(commentLines) ?? []) this.write(`${indent}//${line}\n`);
  }

  private statements(body: js.Node[], state: State): void {
    const indent = "  ".repeat(state.indentLevel);
    const outer = this.current;
    body.forEach((node, index) => {
      const standsApart =
        node.remarks || definesFunction(node) || (index > 0 && definesFunction(body[index - 1]));
      if (index > 0 && standsApart) this.write("\n");
      this.comments(node.remarks, indent);
      this.write(indent);
      const own = node.starts ?? node.origin?.at;
      if (!own && this.current) this.mark({ at: this.current }, false, "filler");
      this.current = own ?? this.current;
      this.node(node, state);
      const closing = node.closingRemarks?.flatMap(commentLines) ?? [];
      this.write(closing.length === 1 ? ` //${closing[0]}\n` : "\n");
      if (closing.length > 1) this.comments(node.closingRemarks, indent);
    });
    this.current = outer;
  }

  private block(node: js.BlockStatement, state: State): void {
    const isBody = this.opening && "body" in this.opening && this.opening.body === node;
    const head = (isBody ? this.opening : this.marks.at(-1))?.origin?.at;
    const { line, column } = this;
    const [inside, postponed] = [this.marks.length, this.postponed.length];
    this.write("{");
    if (node.body.length > 0) this.indented(node, state);
    if (node.ends) for (const at of node.ends) this.mark({ at }, false);
    else if (head && this.brackets && inside < this.marks.length) {
      const [first, last] = [this.marks[inside], this.marks[this.marks.length - 1]];
      const { open, close } = this.brackets.find(head, first.origin.at, last.origin.at);
      // What is postponed has counted the marks before it.
      if (open && !isBody && postponed === this.postponed.length) {
        this.marks.splice(inside, 0, { line, column, origin: { at: open }, role: "filler" });
      }
      if (close) this.mark({ at: close }, false, "filler");
    }
    this.write("}");
  }

  private indented(node: js.BlockStatement, state: State): void {
    this.write("\n");
    const level = ++state.indentLevel;
    if (level - this.firstLevel < LEVELS_AT_ONCE) this.statements(node.body, state);
    else {
      const before = { code: this.code.length, marks: this.marks.length };
      this.postponed.push({ body: node.body, level, within: this.within, line: this.line, before });
    }
    this.write("  ".repeat(--state.indentLevel));
  }

  /** Without the parenthesis, a debugger would give the parameter the name that is mapped for the function. */
  private arrow(node: js.ArrowFunctionExpression, state: State): void {
    const [open, close] = node.body.type === "ObjectExpression" ? "()" : ["", ""];
    this.write("(");
    this.list(node.params, state);
    this.write(`) => ${open}`);
    this.node(node.body, state);
    this.write(close);
  }

  private ifStatement(node: js.IfStatement, state: State): void {
    const jump = loneJump(node);
    ASTRING.IfStatement.call(this.printers, jump ? { ...node, consequent: jump } : node, state);
  }

  private conditional(node: js.ConditionalExpression, state: State): void {
    if (!this.chained.has(node)) for (const link of longChain(node)) this.chained.add(link);
    if (!this.chained.has(node)) {
      ASTRING.ConditionalExpression.call(this.printers, node, state);
      return;
    }
    this.node(node.test, state);
    this.write(" ? ");
    this.node(node.consequent, state);
    this.write("\n");
    this.write(`${"  ".repeat(state.indentLevel + 1)}: `);
    this.node(node.alternate, state);
  }

  /** astring would write `(a ?? b) ?? c`. */
  private logical(node: js.LogicalExpression, state: State): void {
    const { operator, left } = node;
    const isChain = operator === "??" && left.type === "LogicalExpression" && left.operator === "??";
    if (isChain) this.node(left, state);
    const rest: js.LogicalExpression = isChain ? { ...node, left: { type: "Identifier", name: "" } } : node;
    ASTRING.LogicalExpression.call(this.printers, rest, state);
  }

  /** Engines place a call at its name or at its parenthesis, so both are marked as the call's own. */
  private call(node: js.CallExpression, state: State): void {
    const { callee, origin } = node;
    if (origin && callee.type === "MemberExpression" && !callee.computed) callee.property.origin ??= origin;
    const isPrimary = /^(Identifier|MemberExpression|CallExpression)$/.test(callee.type);
    if (!isPrimary) this.write("(");
    this.node(callee, state);
    if (!isPrimary) this.write(")");
    if (origin && callee.type !== "Identifier") {
      const last = this.marks[this.marks.length - 1];
      if (last.origin === origin) last.within = this.within;
      else this.mark(origin, true);
    }
    this.write("(");
    this.list(node.arguments, state);
    this.write(")");
  }

  private array(node: js.ArrayExpression, state: State): void {
    if (!hasRows(node)) {
      ASTRING.ArrayExpression.call(this.printers, node, state);
      return;
    }
    this.write("[\n");
    state.indentLevel++;
    for (const row of node.elements as js.Node[]) {
      this.write("  ".repeat(state.indentLevel));
      this.node(row, state);
      this.write(",\n");
    }
    this.write(`${"  ".repeat(--state.indentLevel)}]`);
  }

  private object(node: js.ObjectExpression, state: State): void {
    const { properties } = node;
    const rows = recordRows(node);
    if (rows) {
      this.write("{\n");
      state.indentLevel++;
      for (const row of rows) {
        this.write("  ".repeat(state.indentLevel));
        this.list(row, state);
        this.write(",\n");
      }
      this.write(`${"  ".repeat(--state.indentLevel)}}`);
      return;
    }
    if (properties.length === 0 || isWide(node)) {
      ASTRING.ObjectExpression.call(this.printers, node, state);
      return;
    }
    this.write("{ ");
    this.list(properties, state);
    this.write(" }");
  }
}

export function linesIn(code: string): number {
  let lines = 0;
  for (let at = code.indexOf("\n"); at >= 0; at = code.indexOf("\n", at + 1)) lines++;
  return lines;
}

export function print(body: js.Statement[], brackets?: Brackets): Printed {
  return new Printer(brackets).print(body);
}
