// A list is mostly made by `= out ()` and a loop that pushes to it. Until that loop ends nothing else can see
// the list, so it may be built in whichever way is fastest.
import type { Flow } from "../../flow/flow.js";
import { hasWayOut } from "../../ir/effects.js";
import * as ir from "../../ir/nodes.js";
import type { Building, Loop, Node, Operation, Program, Variable } from "../../ir/types.js";

/** How many statements may stand between a list and its first use. */
const REACH = 8;

function mentionsIn(code: Node, variable: Variable): number {
  let count = 0;
  ir.walk(code, (node) => {
    if ((node.kind === "local" || node.kind === "assign") && node.variable === variable) count++;
  });
  return count;
}

function building(action: Building["action"], at: Node["at"], ...operands: Node[]): Node {
  return { kind: "building", at, operands, action };
}

/** Finds each statement that gives a variable an empty list, and the next one that mentions the variable. */
function eachNewList(
  program: Program,
  visit: (statements: Node[], made: number, used: number, list: Variable) => void,
): void {
  ir.walkAll(program, ({ kind, operands }) => {
    for (let made = kind === "sequence" ? operands.length - 1 : -1; made >= 0; made--) {
      const node = operands[made];
      if (node.kind !== "assign" || node.variable.isShared) continue;
      if (node.operands[0].kind !== "list" || node.operands[0].operands.length > 0) continue;
      const ahead = operands.slice(made + 1, made + 1 + REACH);
      const distance = ahead.findIndex((statement) => mentionsIn(statement, node.variable) > 0);
      if (distance >= 0) visit(operands, made, made + 1 + distance, node.variable);
    }
  });
}

/** CY has no command that reverses, so it pushes at the head. That would cost the list its plain array. */
export function buildForwards(program: Program, flow: Flow): void {
  if (!flow.commands.has("pushHead")) return;
  eachNewList(program, (statements, _, used, list) => {
    const statement = statements[used];
    const pushes: Operation[] = [];
    ir.walk(statement, (node) => {
      if (ir.isOperation(node, "pushHead") && ir.isRead(node.operands[0], list)) pushes.push(node);
    });
    const isLoop = ir.some(statement, ({ kind }) => kind === "loop" || kind === "repeat");
    const isLast = used === statements.length - 1;
    if (!isLoop || isLast || pushes.length < mentionsIn(statement, list) || hasWayOut(statement)) return;
    for (const push of pushes) push.name = "pushTail";
    const { at } = pushes[0];
    statements.splice(used + 1, 0, building("reverse", at, ir.local(at, list)));
  });
}

/** Makes the push a store, if the loop does nothing else with the list than one push in each of few passes. */
function fillByIndex(loop: Loop, list: Variable, flow: Flow): boolean {
  const [count, body] = loop.operands;
  const isBounded = loop.walk === "upward" && flow.valueOf(count).high < 2 ** 31;
  if (!isBounded || mentionsIn(loop, list) > 1 || hasWayOut(body)) return false;
  const convert = (node: Node, index: number, siblings: Node[]): boolean => {
    if (node.kind === "sequence") return node.operands.some(convert);
    if (!ir.isOperation(node, "pushTail") || !node.isNative || !ir.isRead(node.operands[0], list))
      return false;
    const [target, value] = node.operands;
    loop.variable ??= ir.temporary("i");
    siblings[index] = ir.inPlaceOf(
      node,
      building("put", node.at, target, ir.local(node.at, loop.variable), value),
    );
    return true;
  };
  return convert(body, 1, loop.operands);
}

/** The loops of the top level that no other loop repeats. */
function loopsRunOnce(node: Node): Node[] {
  if (node.kind === "loop") return [node];
  return node.kind === "repeat" ? [] : node.operands.flatMap(loopsRunOnce);
}

/** An empty array takes room for 17 elements at its first push, and is copied each time that it is full. */
export function sizeFirst(program: Program, flow: Flow): void {
  if (!flow.commands.has("pushTail")) return;
  const isShort = ({ operands }: Node): boolean => flow.valueOf(operands[0]).high <= flow.limits.shortList;
  const cheap = new Set(loopsRunOnce(program.root.body).filter(isShort));
  /** The steps that must come before `node`, if that is a loop that now fills the list. */
  const opening = (node: Node, list: Variable, at: Node["at"]): Node[] | undefined => {
    if (node.kind !== "loop" || cheap.has(node) || !fillByIndex(node, list, flow)) return undefined;
    const [size, count] = [ir.temporary("size"), node.operands[0]];
    node.operands[0] = ir.local(count.at, size);
    return [ir.assign(at, size, count), ir.assign(at, list, building("room", at, ir.local(count.at, size)))];
  };
  /** Goes to the first use of the list on each path. */
  const descend = (siblings: Node[], index: number, list: Variable): void => {
    const node = siblings[index];
    const steps = opening(node, list, node.at);
    const first = node.operands.findIndex((operand) => mentionsIn(operand, list) > 0);
    if (steps) {
      siblings[index] = ir.markStatement(ir.sequence(node.at, [...steps, node]), node.statement);
      node.statement = undefined;
    } else if (node.kind === "sequence" && first >= 0) descend(node.operands, first, list);
    else if (node.kind === "if" && first > 0) for (const arm of [1, 2]) descend(node.operands, arm, list);
  };
  eachNewList(program, (statements, made, used, list) => {
    const { at, statement } = statements[made];
    let next = statements[used];
    while (next.kind === "sequence") next = next.operands[0];
    const between = statements.slice(made + 1, used);
    const mayStartEarly =
      between.length === 0 || (next.operands[0]?.kind === "constant" && !between.some(hasWayOut));
    const steps = mayStartEarly && mentionsIn(next, list) > 0 && opening(next, list, at);
    if (steps) statements.splice(made, 1, steps[0], ir.markStatement(steps[1], statement));
    else descend(statements, used, list);
  });
}
