// For an engine whose stacks have no positions: each function keeps the number of the site that it is at,
// and tells it to an error on its way out. The store is to a local, so it costs little.
import type * as js from "estree";
import * as b from "./builders.js";
import type { Linker } from "./link.js";
import type { Mark } from "./print.js";
import { eachChild } from "./tree.js";

const SITE = "site$$";
const ERROR = "error$$";

/** Whether code that is made with `new Function` here has no positions in its stacks, as in Safari. */
export function lacksPositions(): boolean {
  return /^anonymous@$/m.test(new Function("return new Error().stack")());
}

/** The stamp comes after all the arguments, which may have sites of their own. */
function stampCall({ arguments: args }: js.CallExpression, stamp: js.Expression): void {
  const last = args.at(-1);
  if (!last || last.type === "SpreadElement") args.push(b.spread(b.sequence([stamp, b.array([])])));
  else if (last.type === "Identifier" || last.type === "Literal")
    args[args.length - 1] = b.sequence([stamp, last]);
  else args[args.length - 1] = b.member(b.array([last, stamp]), b.literal(0));
}

function guard(node: js.Function, linker: Linker): void {
  const block = node.body.type === "BlockStatement" ? node.body : b.block([b.returns(node.body)]);
  const rethrow: js.Statement = {
    type: "ThrowStatement",
    argument: linker.call("leaving", b.id(ERROR), b.id(SITE)),
  };
  const handler: js.CatchClause = { type: "CatchClause", param: b.id(ERROR), body: b.block([rethrow]) };
  const body = b.block([
    b.declare("let", [b.id(SITE), b.literal(0)]),
    { type: "TryStatement", block, handler },
  ]);
  Object.assign(node, { body, expression: false });
}

/** Changes `main` in place. Gives a mark for each site, whose `line` is minus its number. */
export function track(main: js.FunctionDeclaration, linker: Linker): Mark[] {
  // A node may stand in several places, and the code may be of any depth.
  const functionAround = new Map<js.Node, string>([[main, ""]]);
  for (const [node, outer] of functionAround) {
    const within = "params" in node ? (node.origin?.name ?? outer) : outer;
    eachChild(node, (child) => functionAround.set(child, within));
  }
  const marks: Mark[] = [];
  const stampOf = (node: js.Node): js.Expression | undefined => {
    const origin = node.origin ?? (node.starts && { at: node.starts });
    const within = functionAround.get(node);
    const site = origin && marks.push({ line: -1 - marks.length, column: 0, origin, within });
    return site ? b.assign(b.id(SITE), b.literal(site)) : undefined;
  };
  for (const node of [...functionAround.keys()].reverse()) {
    if (node.type === "CallExpression") {
      const stamp = stampOf(node);
      if (stamp) stampCall(node, stamp);
    } else if (node.type === "BlockStatement") {
      node.body = node.body.flatMap((statement) => {
        const stamp = stampOf(statement);
        return stamp ? [b.statement(stamp), statement] : statement;
      });
    } else if ("params" in node) guard(node, linker);
  }
  return marks;
}
