// The statements or the pairs of a block, with the hand-over to the interpreter where one needs it.
import { BLOCK, BOOLEAN, NONE, NUMBER } from "../../commands/kinds.js";
import { type Application, type Expression, expressionsIn, type Reading, type Unit } from "../../parse/ast.js";
import type { BlockToken } from "../../parse/tokens.js";
import type { Range } from "../../source/file.js";
import { statementMarks } from "./comments.js";
import type { Interpret, Label, Node, Variable } from "../ir/types.js";
import { lowerBranches } from "./control.js";
import { lowerExpression } from "./expression.js";
import type { Context } from "./lowering.js";
import * as ir from "../ir/nodes.js";

export function mayReturn({ short, tokens }: BlockToken): boolean {
  return short || tokens.some((token) => token.kind === "command" && token.command.returns);
}

function needsInterpreter({ sites }: Unit): boolean {
  return sites.some(({ site }) => site?.settlement === "guarded" || site?.settlement === "interpreted");
}

function interpret(at: Range, reading: Interpret["reading"], start = 0, stops: number[] = []): Interpret {
  return { kind: "interpret", at, operands: [], reading, start, stops };
}

/** The blocks of an interpreted unit are compiled all the same, but for the pairs of a select. */
function blocksIn(unit: Unit, context: Context): Node[] {
  const selects = new Set(
    unit.sites.flatMap(({ token, operands }) => (token.command.name === "choose" ? operands[0] : [])),
  );
  const blocks = [...expressionsIn(unit.parts)].filter((part) => part.type === "block" && !selects.has(part));
  return blocks.map((block) => lowerExpression(block, context));
}

function guardOf(site: Application, context: Context, commands: Map<Application, Variable>): Node {
  const { token, operands } = site;
  const subject = lowerExpression(operands[0], context);
  if (token.command.name !== "eval") {
    const isBlock = ir.is(token, BLOCK, subject);
    return operands.length === 1 ? isBlock : ir.proven(token, "not", BOOLEAN, isBlock);
  }
  const command: Node = {
    kind: "command",
    at: token,
    operands: [subject],
    arity: operands.length - 1,
    culprits: [],
  };
  const found = ir.temporary("command");
  commands.set(site, found);
  const isFound = ir.proven(token, "not", BOOLEAN, ir.is(token, NONE, ir.local(token, found)));
  return ir.sequence(token, [ir.assign(token, found, command), isFound]);
}

/** The compiled unit where its guards hold, and else `fallback` around a call of the interpreter. */
function guarded(
  unit: Unit,
  call: Interpret,
  context: Context,
  compile: (context: Context) => Node,
  fallback = (node: Node): Node => node,
): Node {
  if (!needsInterpreter(unit)) return compile(context);
  if (unit.sites.some(({ site }) => site?.settlement === "interpreted")) {
    return fallback({ ...call, operands: blocksIn(unit, context) });
  }
  const commands = new Map<Application, Variable>();
  // A site is listed before those in its operands, but none that is guarded has another in its first.
  const guards = unit.sites
    .filter(({ site }) => site?.settlement === "guarded")
    .map((site) => guardOf(site, context, commands));
  const test = guards.reduceRight((rest, guard) =>
    ir.branch(guard.at, guard, rest, ir.constant(guard.at, false)),
  );
  return ir.branch(unit.first, test, compile({ ...context, commands }), fallback(call));
}

function lowerStatement(expression: Expression, label: Label, context: Context): Node {
  if (expression.type === "application" && !expression.evaluated) {
    const when = expression.token.command.returns;
    if (when) return ir.exit(expression.token, label, lowerExpression(expression.operands[0], context), when);
  }
  return lowerExpression(expression, context);
}

function lowerStatements(block: BlockToken, units: Unit[], label: Label, context: Context): Node {
  const marks = statementMarks(block, units);
  const [resume, rest] = [ir.temporary("resume"), { name: "rest" }];
  const stoppedAt = (at: Range, name: "less" | "atMost" | "greater", index: number): Node =>
    ir.proven(at, name, NUMBER, ir.local(at, resume), ir.constant(at, index));
  const { resumePoints } = context.lowering.limits;
  let resumable = 0;

  const statements = units.map((unit, index) => {
    const at = unit.first;
    const compile = (inner: Context): Node => lowerStatement(unit.parts[0], label, inner);
    let node: Node;
    if (needsInterpreter(unit)) {
      const stops = units.slice(index + 1, index + 1 + resumePoints).map(({ first }) => first.index);
      node = guarded(unit, interpret(at, "statements", at.index, stops), context, compile, (call) => {
        const steps = [
          ir.assign(at, resume, call),
          ir.branch(at, stoppedAt(at, "less", 0), ir.exit(at, label, interpret(at, "result"))),
        ];
        if (index + resumePoints < units.length - 1) {
          steps.push(
            ir.branch(
              at,
              stoppedAt(at, "greater", stops[stops.length - 1]),
              ir.exit(at, rest, ir.constant(at)),
            ),
          );
        }
        return ir.sequence(at, steps);
      });
    } else node = compile(context);
    if (resumable-- > 0) node = ir.branch(at, stoppedAt(at, "atMost", at.index), node);
    if (needsInterpreter(unit)) resumable = resumePoints;
    return ir.markStatement(node, marks[index]);
  });

  const body = ir.sequence(block, [...statements, ir.constant(block)]);
  if (!units.some(needsInterpreter)) return body;
  const start = units.slice(0, -1).some(needsInterpreter)
    ? [ir.assign(block, resume, ir.constant(block, 0))]
    : [];
  return ir.scope(block, rest, ir.sequence(block, [...start, body]));
}

function lowerPair(
  block: BlockToken,
  { parts: [condition, then] }: Unit,
  context: Context,
  finish: (run: Node) => Node,
  otherwise: Node,
): Node {
  const test = ir.check(block, "asBoolean", lowerExpression(condition, context), condition.extent);
  // A chain of `else` is deeper than it looks.
  const inner = { ...context, depth: context.depth + 4 };
  return lowerBranches(condition.token, test, [then], inner, (held, [run]) =>
    ir.branch(condition.token, held, finish(run), otherwise),
  );
}

function lowerPairs(block: BlockToken, units: Unit[], label: Label, context: Context): Node {
  const marks = statementMarks(block, units);
  const marked = (node: Node, index: number): Node => Object.assign(node, { statement: marks[index] });

  if (units.length <= context.lowering.limits.chainedPairs && !units.some(needsInterpreter)) {
    const chain = units.reduceRight(
      (otherwise, unit, index) =>
        marked(
          lowerPair(block, unit, context, (run) => run, otherwise),
          index,
        ),
      ir.constant(block),
    );
    return ir.exit(block, label, chain);
  }
  const pairs = units.map((unit, index) => {
    const finish = (node: Node): Node => ir.exit(unit.first, label, node);
    const compile = (inner: Context): Node => lowerPair(block, unit, inner, finish, ir.constant(unit.first));
    return marked(
      guarded(unit, interpret(unit.first, "pairs", unit.first.index), context, compile, finish),
      index,
    );
  });
  return ir.sequence(block, [...pairs, ir.constant(block)]);
}

/** The body of a block, whose returns leave `label`. */
export function lowerBlock(block: BlockToken, reading: Reading, label: Label, outer: Context): Node {
  const units = outer.lowering.parser.unitsOf(block, reading);
  const context = { ...outer, depth: outer.depth + 1 };
  if (reading === "pairs") return lowerPairs(block, units, label, context);
  if (!block.short || units.length === 0) return lowerStatements(block, units, label, context);

  const [unit] = units;
  const call = interpret(unit.first, "value", unit.first.index);
  const value = guarded(unit, call, context, (inner) => lowerExpression(unit.parts[0], inner));
  return Object.assign(ir.exit(unit.first, label, value), { statement: statementMarks(block, [unit])[0] });
}
