// A unit whose grouping depends on a value: all its readings, or else the likely one behind a guard.
import { BLOCK, BOOLEAN, STRING } from "../../commands/kinds.js";
import { plainArity } from "../../parse/arity.js";
import {
  type Application,
  type Course,
  type Expression,
  type Fork,
  isCommand,
  type Unit,
} from "../../parse/ast.js";
import { isOpen } from "../../parse/forks.js";
import type { CheckName } from "../ir/checks.js";
import * as ir from "../ir/nodes.js";
import type { Node, Variable } from "../ir/types.js";
import { lowerChecked, lowerExpression } from "./expression.js";
import type { Context } from "./lowering.js";
import { holdTarget } from "./path.js";

/** What a unit has evaluated ahead of a fork, for its readings to share. All is by the index of a token. */
export interface Held {
  values: Map<number, Variable>;
  /** The map and the key that a `=` has found. */
  targets: Map<number, [Variable, Variable]>;
  /** The site's token. A command before it waits for the site. */
  site: number;
}

/** The check that a command makes of an operand before it goes on to the next. */
function earlyCheck(command: Application, index: number): CheckName | undefined {
  switch (command.token.command.name) {
    case "call":
      return "asBlock";
    case "choose":
      return index === 0 ? "asCondition" : "asBlock";
    case "loop":
      return "asLoopable";
    case "eval":
      return index === 0 ? "asString" : undefined;
    case "map":
      return index % 2 === 0 ? "asString" : undefined;
    default:
      return undefined;
  }
}

function isConstant(expression: Expression): boolean {
  const { type } = expression;
  return (
    type === "literal" ||
    type === "name" ||
    type === "block" ||
    (isCommand(expression, "nothing") && !expression.evaluated)
  );
}

function mayEnter(node: Node): boolean {
  return node.kind === "enter" || (node.kind === "call" && node.operands[1].kind !== "map");
}

/** Evaluates the site's first operand, and all before it unless the order cannot matter. Fills `held`. */
function evaluateAhead({ site, spine }: Fork, held: Held, context: Context): Node[] {
  const hold = (expression: Expression, name: string, value: Node): Node => {
    const variable = ir.temporary(name);
    held.values.set(expression.token.index, variable);
    return ir.assign(expression.token, variable, value);
  };
  const { isCalm } = site.site ?? {};
  const waiting = (isCalm ? [] : spine).map((command, depth) => {
    const before = command.operands.slice(0, command.operands.indexOf(spine[depth + 1] ?? site));
    return before.flatMap((operand, index) => {
      if (isConstant(operand) || held.values.has(operand.token.index)) return [];
      const [given, check] = [lowerExpression(operand, context), earlyCheck(command, index)];
      // After the check, whatever was assumed of the command's arity would seem to hold.
      const isAssumed = index === 0 && command.site?.settlement === "assumed" && !command.site.choices;
      const value: Node = isAssumed
        ? { kind: "assume", at: command.token, operands: [given], site: command }
        : given;
      return hold(operand, "operand", check ? ir.check(command.token, check, value, operand.extent) : value);
    });
  });
  const [first] = site.operands;
  const value = lowerExpression(first, context, context.name);
  // A name is read again, so that what the test shows is known of the name itself.
  const last = value.kind === "get" ? [] : [hold(first, "subject", value)];
  const mayMove =
    context.lowering.hasEnter && [...waiting.flat(), ...last].some((step) => ir.some(step, mayEnter));
  return [
    ...waiting.flatMap((steps, depth) => [...holdTarget(spine[depth], held, mayMove), ...steps]),
    ...last,
  ];
}

/** Whether `count` operands follow the site's first. */
function takes(node: Application, count: number, context: Context): Node {
  const { token: at, operands, site } = node;
  const subject = (): Node => lowerChecked(at, "asString", operands[0], context);
  if (!site?.choices) {
    const isBlock = ir.is(at, BLOCK, lowerExpression(operands[0], context));
    return count === 0 ? isBlock : ir.proven(at, "not", BOOLEAN, isBlock);
  }
  return site.choices
    .filter(([, token]) => plainArity(token) === count)
    .map(([text]) => ir.proven(at, "equal", STRING, subject(), ir.constant(at, text)))
    .reduce((some, test) => ir.proven(at, "or", BOOLEAN, some, test));
}

/** `compile` lowers a unit that has no fork left. It is told if that is the last one of its reading. */
export function lowerCourse(
  { unit, fork, next }: Course,
  outer: Context,
  compile: (unit: Unit, context: Context, isLast: boolean) => Node,
): Node {
  if (!fork) {
    const node = compile(unit, outer, !next);
    return next
      ? ir.sequence(unit.first, [node, lowerCourse(next, { ...outer, held: undefined }, compile)])
      : node;
  }
  const { site } = fork;
  const at = site.token;
  const held = { values: new Map(outer.held?.values), targets: new Map(outer.held?.targets), site: at.index };
  const steps = evaluateAhead(fork, held, outer);
  const context = { ...outer, held, depth: outer.depth + 1 };
  const ways = Array.from(fork.ways, ([count, way]) => {
    const isCopy = outer.isCopy || count !== site.operands.length - 1;
    return { count, node: lowerCourse(way, { ...context, isCopy }, compile) };
  });
  const last = (ways.pop() as (typeof ways)[number]).node;
  const choice = ways.reduceRight(
    (otherwise, { count, node }) => ir.branch(at, takes(site, count, context), node, otherwise),
    last,
  );
  return ir.sequence(at, [...steps, choice]);
}

/** The reading that `unit` has where each of its sites is as it was guessed, and else `fallback`. */
export function lowerGuarded(
  unit: Unit,
  context: Context,
  compile: (context: Context) => Node,
  fallback: Node,
): Node {
  const meanings = new Map<Application, Variable>();
  let last: Variable | undefined;
  // None of them has another in its first operand, so this is the order in which they are reached.
  const guards = unit.sites.filter(isOpen).map((site) => {
    const { token: at, operands } = site;
    const arity = operands.length - 1;
    const isEval = at.command.name === "eval";
    const guard: Node = isEval
      ? {
          kind: "command",
          at,
          operands: [lowerExpression(operands[0], context)],
          arity,
          site: at.index,
          culprits: [],
        }
      : ir.branch(at, takes(site, arity, context), ir.constant(at, 1));
    const value = last ? ir.branch(at, ir.local(at, last), guard, ir.local(at, last)) : guard;
    last = ir.temporary(!isEval ? "holds" : arity > 0 ? "command" : "word");
    meanings.set(site, last);
    return ir.assign(at, last, value);
  });
  const holds = ir.local(unit.first, last as unknown as Variable);
  return ir.sequence(unit.first, [
    ...guards,
    ir.branch(unit.first, holds, compile({ ...context, meanings }), fallback),
  ]);
}
