// How each `?`, `~` and eval of a program is compiled, and why.
import { BLOCK } from "../commands/kinds.js";
import { walkAll } from "../lower/ir/nodes.js";
import type { Analysed } from "../lower/settle.js";
import { type Application, type Expression, expressionsIn, type Unit } from "../parse/ast.js";
import { type BlockOutline, parseOutline } from "../parse/outline.js";
import type { BlockToken } from "../parse/tokens.js";
import type { Range } from "../source/file.js";

export interface Mark {
  command: string;
  mode: "static" | "guarded" | "interpreted";
  reason?: string;
}

type Verdict = Omit<Mark, "command">;

const NEVER_RUN: Verdict = { mode: "static", reason: "its block never runs" };
const IN_SELECT: Verdict = { mode: "interpreted", reason: "it is in a select that is interpreted" };

/** The tokens of the sites that still test at run time whether their first operand is a block. */
function undecidedTests({ program, flow }: Analysed): Set<Range> {
  const tokens = new Set<Range>();
  walkAll(program, (node) => {
    const value = node.kind === "is" && node.kinds === BLOCK ? flow.values.get(node) : undefined;
    if (value && value.truth === undefined) tokens.add(node.at);
  });
  return tokens;
}

function guardReason({ token, operands }: Application): string {
  const count = operands.length - 1;
  if (token.command.name === "eval") {
    return `its string is not known, and is tested for ${["a name or a value", "a command with 1 operand", "a command with 2 operands"][count]}`;
  }
  return `its first operand may or may not be a block, and is expected ${count === 0 ? "" : "not "}to be one`;
}

function isInterpreted({ sites }: Unit): boolean {
  return sites.some(({ site }) => site?.settlement === "interpreted");
}

function verdictOn(node: Application, inInterpreted: boolean, undecided: Set<Range>): Verdict {
  const { settlement, reason = "another part of its statement is" } = node.site ?? {};
  if (inInterpreted) return { mode: "interpreted", reason };
  if (settlement === "guarded")
    return { mode: "guarded", reason: `${guardReason(node)}; else it is interpreted` };
  if (settlement === "forked" && node.site?.choices)
    return { mode: "guarded", reason: "its strings differ in arity, and each reading is compiled" };
  if ((settlement === "either" || settlement === "forked") && undecided.has(node.token)) {
    return { mode: "guarded", reason: "its first operand may or may not be a block, and both are compiled" };
  }
  return { mode: "static" };
}

export interface MarkedOutline {
  outline: Map<BlockToken, BlockOutline>;
  marks: Map<Expression, Mark[]>;
}

export function markSites(settled: Analysed): MarkedOutline {
  const { parser } = settled.lowering;
  // The outline parses the other blocks too, so this must be asked first.
  const compiled = new Set([...parser.parsed.statements.keys(), ...parser.parsed.pairs.keys()]);
  const outline = parseOutline(parser.tree, parser);
  const undecided = undecidedTests(settled);
  const uncompiled = new Map<BlockToken, Verdict>();
  const marks = new Map<Expression, Mark[]>();

  for (const [block, { units }] of outline) {
    units.forEach((unit, index) => {
      const isSkipped = block.short && index > 0 && !parser.parsed.pairs.has(block);
      const whole = uncompiled.get(block) ?? (isSkipped ? NEVER_RUN : undefined);
      const interpreted = isInterpreted(unit);
      for (const node of expressionsIn(unit.parts)) {
        if (node.type === "block" && !compiled.has(node.token)) {
          uncompiled.set(node.token, whole ?? (interpreted ? IN_SELECT : NEVER_RUN));
        }
        const own: Mark[] = node.evaluated ? [{ command: "eval", mode: "static" }] : [];
        if (node.type === "application" && node.site) {
          const { name, spelling } = node.token.command;
          const command = name === "eval" ? name : spelling.cy;
          own.push({ command, ...(whole ?? verdictOn(node, interpreted, undecided)) });
        }
        if (own.length > 0) marks.set(node, own);
      }
    });
  }
  return { outline, marks };
}
