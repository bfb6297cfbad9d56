// The statements or the pairs of a block, with the hand-over to the interpreter where one needs it.
import { BOOLEAN, NUMBER } from "../../commands/kinds.js";
import { evidentKinds } from "../../parse/arity.js";
import { type Course, type Expression, expressionsIn, type Reading, type Unit } from "../../parse/ast.js";
import { isOpen } from "../../parse/forks.js";
import type { BlockToken } from "../../parse/tokens.js";
import type { Range } from "../../source/file.js";
import * as ir from "../ir/nodes.js";
import type { Interpret, Label, Node } from "../ir/types.js";
import { statementMarks } from "./comments.js";
import { lowerBranches } from "./control.js";
import { lowerExpression } from "./expression.js";
import type { Context } from "./lowering.js";
import { lowerCourse, lowerGuarded } from "./readings.js";

export function mayReturn({ short, tokens }: BlockToken): boolean {
  return short || tokens.some((token) => token.kind === "command" && token.command.returns);
}

function needsInterpreter({ sites }: Unit): boolean {
  return sites.some(isOpen);
}

function interpret(at: Range, reading: Interpret["reading"], start = 0, stops: number[] = []): Interpret {
  return { kind: "interpret", at, operands: [], reading, start, stops };
}

/** The blocks of an interpreted unit are compiled all the same, but for the pairs of a select. */
function blocksIn(unit: Unit, context: Context): Node[] {
  const selects = new Set(
    unit.sites.flatMap(({ token, operands }) => (token.command.name === "choose" ? operands[0] : [])),
  );
  const blocks = expressionsIn(unit.parts).filter((part) => part.type === "block" && !selects.has(part));
  return blocks.map((block) => lowerExpression(block, context));
}

/** Lowers a unit, with `fallback` around a call of the interpreter where it needs one. */
function lowerUnit(
  unit: Unit,
  call: Interpret,
  context: Context,
  compile: (unit: Unit, context: Context, isLast: boolean) => Node,
  fallback = (node: Node): Node => node,
): Node {
  if (!needsInterpreter(unit)) return lowerCourse(unit.course ?? { unit }, context, compile);
  if (unit.sites.some(({ site }) => site?.settlement === "interpreted"))
    return fallback({ ...call, operands: blocksIn(unit, context) });
  return lowerGuarded(unit, context, (inner) => compile(unit, inner, true), fallback(call));
}

/** The index of the token after the longest reading. */
function furthestEnd({ unit, fork, next }: Course): number {
  const rest = fork ? [...fork.ways.values()] : next ? [next] : undefined;
  return rest ? Math.max(...rest.map(furthestEnd)) : unit.isDoomed ? 0 : unit.end;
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
  /** A statement before this token may have been taken by an earlier one. */
  let reach = 0;

  const statements = units.map((unit, index) => {
    const at = unit.first;
    const compile = (leg: Unit, inner: Context, isLast: boolean): Node => {
      const node = lowerStatement(leg.parts[0], label, inner);
      const takesMore = isLast && !leg.isDoomed && leg.end > unit.end;
      return takesMore ? ir.sequence(at, [node, ir.assign(at, resume, ir.constant(at, leg.end))]) : node;
    };
    const following = needsInterpreter(unit) ? units.slice(index + 1, index + 1 + resumePoints) : [];
    const stops = following.map(({ first }) => first.index);
    const handBack = (call: Node): Node => {
      const steps = [
        ir.assign(at, resume, call),
        ir.branch(at, stoppedAt(at, "less", 0), ir.exit(at, label, interpret(at, "result"))),
      ];
      if (index + resumePoints < units.length - 1)
        steps.push(
          ir.branch(at, stoppedAt(at, "greater", stops.at(-1) ?? 0), ir.exit(at, rest, ir.constant(at))),
        );
      return ir.sequence(at, steps);
    };
    let node = lowerUnit(unit, interpret(at, "statements", at.index, stops), context, compile, handBack);
    if (at.index < reach) node = ir.branch(at, stoppedAt(at, "atMost", at.index), node);
    const end = unit.course ? furthestEnd(unit.course) : (following.at(-1)?.end ?? 0);
    if (end > unit.end) reach = Math.max(reach, end);
    return ir.markStatement(node, marks[index]);
  });

  const start = reach > 0 ? [ir.assign(block, resume, ir.constant(block, 0))] : [];
  const body = ir.sequence(block, [...start, ...statements, ir.constant(block)]);
  return units.some(needsInterpreter) ? ir.scope(block, rest, body) : body;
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

  if (
    units.length <= context.lowering.limits.chainedPairs &&
    !units.some((unit) => unit.course || needsInterpreter(unit))
  ) {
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
    const compile = (leg: Unit, inner: Context): Node =>
      lowerPair(block, leg, inner, finish, ir.constant(unit.first));
    return marked(
      lowerUnit(unit, interpret(unit.first, "pairs", unit.first.index), context, compile, finish),
      index,
    );
  });
  return ir.sequence(block, [...pairs, ir.constant(block)]);
}

/** The body of a block, whose returns leave `label`. */
export function lowerBlock(block: BlockToken, reading: Reading, label: Label, outer: Context): Node {
  const units = outer.lowering.parser.unitsOf(block, reading);
  const context = { ...outer, depth: outer.depth + 1, held: undefined };
  if (reading === "pairs") {
    // A block that was never meant as a select mostly fails at its first pair.
    const last = units.findIndex(({ parts }) => !(evidentKinds(parts[0]) & BOOLEAN));
    return lowerPairs(block, last >= 0 ? units.slice(0, last + 1) : units, label, context);
  }
  if (!block.short || units.length === 0) return lowerStatements(block, units, label, context);

  const [unit] = units;
  const call = interpret(unit.first, "value", unit.first.index);
  const value = lowerUnit(unit, call, context, (leg, inner) => lowerExpression(leg.parts[0], inner));
  return Object.assign(ir.exit(unit.first, label, value), { statement: statementMarks(block, [unit])[0] });
}
