// Calls, conditions and loops. A literal branch or body is lowered in place.
import { BLOCK, BOOLEAN } from "../../commands/kinds.js";
import {
  type Application,
  type Expression,
  expressionsIn,
  isCommand,
  type Reading,
} from "../../parse/ast.js";
import type { Range } from "../../source/file.js";
import * as ir from "../ir/nodes.js";
import type { Label, Node } from "../ir/types.js";
import { lowerBlock } from "./block.js";
import { lowerChecked, lowerExpression } from "./expression.js";
import type { Context } from "./lowering.js";

const SMALL_BLOCK = 16;

/** Runs a block's value in the current namespace. With `loop`, a return in the block ends that loop. */
function run(at: Range, block: Node, reading: Reading, loop?: Label): Node {
  const operands = [block, ir.simple("namespace", at)];
  const call: Node = { kind: "call", at, operands, reading, isBranch: true, isLoopBody: loop !== undefined };
  return loop ? ir.exit(at, loop, call, "returned") : call;
}

/** Undefined unless the operand is `.` or a literal block that is not nested too deeply. */
function inline(operand: Expression, reading: Reading, context: Context, loop?: Label): Node | undefined {
  if (isCommand(operand, "nothing") && !operand.evaluated) return ir.constant(operand.token);
  if (operand.type !== "block" || context.depth >= context.lowering.limits.depth - 8) return undefined;
  const { tokens } = operand.token;
  // Copies within copies would multiply.
  if (context.isCopy && (tokens.length > SMALL_BLOCK || tokens.some(({ kind }) => kind === "block")))
    return undefined;
  const label = loop ?? { name: reading === "pairs" ? "select" : "branch" };
  const body = lowerBlock(operand.token, reading, label, context);
  return loop ? body : ir.scope(operand.token, label, body);
}

/** Evaluates `subject` and then the branch operands, and gives `use` the code that runs each branch. */
export function lowerBranches(
  at: Range,
  subject: Node,
  branches: Expression[],
  context: Context,
  use: (subject: Node, runs: Node[]) => Node,
  loop?: Label,
): Node {
  const evaluations: Node[] = [];
  const runs = branches.map((branch) => {
    const inlined = inline(branch, "statements", context, loop);
    if (inlined) return inlined;
    const held = ir.temporary("branch");
    const block = lowerExpression(branch, context, context.name);
    evaluations.push(ir.assign(at, held, ir.check(at, "asBlock", block, branch.extent)));
    return run(at, ir.local(at, held), "statements", loop);
  });
  if (evaluations.length === 0) return use(subject, runs);
  return ir.holding(at, "subject", subject, (held) => ir.sequence(at, [...evaluations, use(held(), runs)]));
}

export function lowerCall({ token: at, operands: [block, map] }: Application, context: Context): Node {
  const operands = [lowerChecked(at, "asBlock", block, context), lowerExpression(map, context)];
  // A reading that has failed by then must not shape how the block is called.
  if (context.isCopy && isCommand(map, "map") && map.operands.at(-1)?.type === "fault")
    return ir.sequence(at, operands);
  const isSurelyMap = operands[1].kind === "map" || operands[1].kind === "namespace";
  if (!isSurelyMap) operands[1] = ir.check(at, "asMap", operands[1], map.extent);
  return { kind: "call", at, operands, reading: "statements" };
}

/** `?` and `~` do one thing with a block and another with any other value. */
function byArity(
  node: Application,
  context: Context,
  onBlock: (block: Node) => Node,
  onValue: (value: Node) => Node,
): Node {
  const { token: at, operands, site } = node;
  const value = lowerExpression(operands[0], context, context.name);
  if (site?.settlement === "either") {
    const test = (held: () => Node): Node =>
      ir.branch(at, ir.is(at, BLOCK, held()), onBlock(held()), onValue(held()));
    // A name is read again, so that what the test shows is known of the name itself.
    return value.kind === "get" ? test(() => ({ ...value })) : ir.holding(at, "subject", value, test);
  }
  const subject: Node =
    site?.settlement === "assumed" ? { kind: "assume", at, operands: [value], site: node } : value;
  return operands.length > 1
    ? onValue(subject)
    : onBlock(ir.check(at, "asBlock", subject, operands[0].extent));
}

export function lowerChoice(node: Application, context: Context): Node {
  const { token: at } = node;
  const [first, ...branches] = node.operands;
  const select =
    branches.length === 0 && first.type === "block" ? inline(first, "pairs", context) : undefined;
  // The first test of a select stands for its command in the source map.
  const firstTest = select?.operands[0].operands[0];
  if (firstTest?.kind === "if") firstTest.at = at;
  const choose = (value: Node): Node => {
    const test = ir.check(at, node.site ? "asCondition" : "asBoolean", value, first.extent);
    return lowerBranches(at, test, branches, context, (held, [then, otherwise]) =>
      ir.branch(at, held, then, otherwise),
    );
  };
  return select ?? byArity(node, context, (block) => run(at, block, "pairs"), choose);
}

function repeat(at: Range, label: Label, body: Node): Node {
  return ir.scope(at, label, { kind: "repeat", at, operands: [body] });
}

/** `subject` reads a temporary, which decides afterwards whether the cursor is cleared. */
function loopOver(at: Range, label: Label, subject: Node, body: Node): Node {
  return ir.holding(at, "subject", subject, (held) => {
    const loop: Node = { kind: "loop", at, operands: [held(), body], walk: "any", publishes: true };
    return ir.simple("clearing", at, ir.scope(at, label, ir.sequence(at, [loop, ir.constant(at)])), held());
  });
}

export function lowerLoop(node: Application, context: Context): Node {
  const { token: at } = node;
  const [first, ...body] = node.operands;
  const [endless, counted] = [{ name: "loop" }, { name: "loop" }];
  const inlined =
    body.length === 0 && first.type === "block" && inline(first, "statements", context, endless);
  if (inlined) return repeat(at, endless, inlined);
  return byArity(
    node,
    context,
    (block) =>
      ir.holding(at, "body", block, (held) => repeat(at, endless, run(at, held(), "statements", endless))),
    (value) => {
      const subject = ir.check(at, node.site ? "asLoopable" : "asList", value, first.extent);
      return lowerBranches(
        at,
        subject,
        body,
        context,
        (held, [pass]) => loopOver(at, counted, held, pass),
        counted,
      );
    },
  );
}

export function lowerWhile({ token: at, operands: [condition, body] }: Application, context: Context): Node {
  const label = { name: "loop" };
  const test = lowerChecked(at, "asBoolean", condition, context);
  const pass = (held: Node, [run]: Node[]): Node =>
    ir.sequence(at, [
      ir.branch(at, ir.proven(at, "not", BOOLEAN, held), ir.exit(at, label, ir.constant(at))),
      run,
    ]);
  return repeat(at, label, lowerBranches(at, test, [body], context, pass, label));
}

export function lowerComprehension(
  { token: at, operands: [list, each] }: Application,
  context: Context,
): Node {
  return ir.holding(at, "result", { kind: "list", at, operands: [] }, (result) => {
    const keep = (value: Node): Node => ir.operation(at, "pushTail", [result(), value]);
    const body =
      at.command.name === "collect"
        ? keep(lowerExpression(each, context))
        : ir.holding(at, "element", ir.simple("cursor", at), (element) =>
            ir.branch(at, lowerChecked(at, "asBoolean", each, context), keep(element())),
          );
    const steps = [loopOver(at, { name: "loop" }, lowerChecked(at, "asList", list, context), body)];
    // An operand that is malformed cannot be skipped either.
    const fault = expressionsIn([each]).find(
      (part) => part.type === "fault" && part.reason !== "needs-symbol",
    );
    return ir.sequence(at, [...steps, fault ? lowerExpression(fault, context) : result()]);
  });
}
