// Shows how a program groups: a statement to a line, and each command in brackets with its operands.
import type { FormatOptions } from "../api.js";
import { type Recursion, unwind } from "../languages/recursion.js";
import { settle } from "../lower/settle.js";
import type { Application, Expression, Unit } from "../parse/ast.js";
import { tokenize } from "../parse/tokenize.js";
import type { BlockToken } from "../parse/tokens.js";
import { withSource } from "../pipeline.js";
import { type Diagnostic, hasErrors } from "../source/diagnostic.js";
import { type Range, textOf } from "../source/file.js";
import { diagnose } from "../warnings/index.js";
import { type Mark, type MarkedOutline, markSites } from "./explain-sites.js";
import { speedReport } from "./explain-speed.js";

export interface Explanation {
  /** Undefined if there is an error among the diagnostics. */
  text: string | undefined;
  diagnostics: Diagnostic[];
}

/** Every bracket of ASCII is a command of CY. */
const [OPEN, CLOSE] = ["\u27e8", "\u27e9"];
const ARROW = "\u2190";

/** Keeps the text linear in the size of the program. */
const MAX_INDENT = 40;

function isOnOneLine({ source }: Range, from: number, to: number): boolean {
  return source.position(from).line === source.position(to).line;
}

function describe({ command, mode, reason }: Mark): string {
  return `${command} ${mode}${reason ? ` (${reason})` : ""}`;
}

class Listing {
  private readonly lines: string[] = [];
  private readonly counts = { static: 0, guarded: 0, interpreted: 0 };
  private words: string[] = [];
  private marks: Mark[] = [];
  private indent = 0;

  constructor(private readonly program: MarkedOutline) {}

  print(root: BlockToken, report: string[]): string {
    for (const unit of this.unitsOf(root)) unwind(this.statement(unit, 0));
    this.startLine(0);
    const summary = Object.entries(this.counts).map(([mode, count]) => `${count} ${mode}`);
    return `${[...this.lines, ...report, "", summary.join(", ")].join("\n").trimStart()}\n`;
  }

  private unitsOf(block: BlockToken): Unit[] {
    return this.program.outline.get(block)?.units ?? [];
  }

  private startLine(indent: number): void {
    if (this.words.length > 0) {
      const notes = this.marks.length > 0 ? `  ${ARROW} ${this.marks.map(describe).join(", ")}` : "";
      this.lines.push("  ".repeat(Math.min(this.indent, MAX_INDENT)) + this.words.join(" ") + notes);
    }
    [this.words, this.marks, this.indent] = [[], [], indent];
  }

  private *statement({ first, parts }: Unit, indent: number): Recursion<void> {
    for (const comment of first.comments) {
      this.startLine(indent);
      this.words.push(textOf(comment));
    }
    this.startLine(indent);
    for (const part of parts) yield this.expression(part);
  }

  private *expression(node: Expression): Recursion<void> {
    for (const mark of this.program.marks.get(node) ?? []) {
      this.marks.push(mark);
      this.counts[mark.mode]++;
    }
    if (node.type === "block") yield this.block(node.token);
    else if (node.type === "application") yield this.application(node);
    else if (node.type === "fault" && node.reason === "missing-operand") this.words.push("\u2026missing");
    else if (node.type === "fault" && node.reason === "never-closed") this.words.push("\u2026unclosed");
    else this.words.push(textOf(node.extent));
  }

  private *block(block: BlockToken): Recursion<void> {
    const { indent } = this;
    const units = this.unitsOf(block);
    this.words.push(textOf(block));
    if (units.length <= 1 && isOnOneLine(block, block.start, block.close.start)) {
      for (const part of units[0]?.parts ?? []) yield this.expression(part);
    } else {
      for (const unit of units) yield this.statement(unit, indent + 1);
      this.startLine(indent);
    }
    this.words.push("}");
  }

  /** An operand that starts a line in the source does so here. A list or a map has its own brackets. */
  private *application({ token, operands, extent }: Application): Recursion<void> {
    const { indent } = this;
    const closer = token.command.name === "list" ? ")" : token.command.name === "map" ? "]" : undefined;
    const isBracketed = !closer && operands.length > 0;
    this.words.push((isBracketed ? OPEN : "") + textOf(token));
    let end = token.end;
    for (const operand of operands) {
      if (operand.extent.start >= end && !isOnOneLine(token, end, operand.extent.start)) {
        this.startLine(indent + 1);
      }
      yield this.expression(operand);
      end = Math.max(end, operand.extent.end);
    }
    const last = operands.at(-1);
    if (isBracketed) this.words[this.words.length - 1] += CLOSE;
    else if (closer && !(last?.type === "fault" && last.reason === "never-closed")) {
      if (!isOnOneLine(token, end, extent.end)) this.startLine(indent);
      this.words.push(closer);
    }
  }
}

export function explain(input: string | Uint8Array, options: FormatOptions = {}): Explanation {
  const { result, diagnostics } = withSource(input, options, (source, found) => {
    const tree = tokenize(source, found, options.lang);
    if (hasErrors(found)) return undefined;
    const settled = settle(tree);
    const listing = new Listing(markSites(settled));
    found.push(...diagnose(settled, [], options));
    return listing.print(tree.root, speedReport(settled));
  });
  return { text: result, diagnostics };
}
