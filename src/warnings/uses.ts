// Lists the nodes of a routine, each with the conditions that it stands under.
import type { Flow } from "../lower/flow/flow.js";
import type { Label, Loop, Node, Routine } from "../lower/ir/types.js";
import { behindPresence, behindTest, LIKELY, type Reach, SELECTED, SURE } from "./reach.js";

/** A routine, or an arm of a test or the body of a loop in it. */
export interface Region {
  outer: Region | undefined;
  reach: Reach;
  /** The innermost loop around it that sets the cursor. */
  loop: Loop | undefined;
}

export interface Use {
  node: Node;
  parent: Node | undefined;
  routine: Routine;
  /** Where its statement starts. */
  statement: number;
  region: Region;
  /** From the start of its routine. */
  reach: Reach;
  /** Where the last return before it stands, of any block. */
  lastExit: number;
  /** The name whose new value it is a part of. */
  assigning: string | undefined;
}

const UNLISTED = new Set<Node["kind"]>(["constant", "sequence", "scope", "if", "local", "assign", "list"]);

const BRANCHING = new Set<Node["kind"]>(["if", "scope", "sequence", "clearing"]);

/** Adds them to `uses` in the order of evaluation. */
export function listUses(routine: Routine, flow: Flow, uses: Use[]): void {
  /** The open scopes that may have been left, and the reach that this leaves to what follows. */
  const left = new Map<Label, Reach>();
  let lastExit = -1;

  /** Gives the least reach behind any test in `node`. */
  const visit = (
    node: Node,
    parent: Node | undefined,
    from: number,
    region: Region,
    name?: string,
  ): Reach => {
    const statement = node.statement?.at.start ?? from;
    const assigning = node.kind === "set" ? node.name : name;
    const test = node.kind === "if" ? behindTest(node.operands[0], flow) : SURE;
    let least = test;
    const { operands } = node;
    for (let index = 0; index < operands.length; index++) {
      let inner = region;
      if (index > 0 && (node.kind === "if" || node.kind === "loop")) {
        const reach = Math.min(region.reach, node.kind === "if" ? test : LIKELY);
        const loop = node.kind === "loop" ? node : region.loop;
        if (test !== SURE || node.kind === "loop") inner = { outer: region, reach, loop };
      }
      least = Math.min(least, visit(operands[index], node, statement, inner, assigning));
    }
    if (!UNLISTED.has(node.kind)) {
      const reach = left.size > 0 ? Math.min(region.reach, ...left.values()) : region.reach;
      uses.push({ node, parent, routine, statement, region, reach, lastExit, assigning });
    }
    if (node.kind === "scope") left.delete(node.label);
    else if (node.kind === "exit") {
      const [value] = node.operands;
      const own =
        node.when === "always"
          ? LIKELY
          : BRANCHING.has(value.kind)
            ? least
            : node.when === "true"
              ? SELECTED
              : behindPresence(value, flow);
      left.set(node.label, Math.min(left.get(node.label) ?? LIKELY, region.reach, own));
      least = Math.min(least, own);
      lastExit = node.at.start;
    }
    return least;
  };
  visit(routine.body, undefined, -1, { outer: undefined, reach: SURE, loop: undefined });
}
