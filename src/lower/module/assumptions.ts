// How `?` and `~` group their operands in a module. Its source decides that, wherever it can: a value from
// JavaScript that would regroup them fails the command's check, and so no interpreter has to wait for one.
import { BLOCK } from "../../commands/kinds.js";
import { isLiteralBranch } from "../../parse/arity.js";
import type { Application } from "../../parse/ast.js";
import { blocksOf } from "../flow/places.js";
import { join, joinAll, NOTHING, ofRef, only, type Value } from "../flow/value.js";
import { walk } from "../ir/nodes.js";
import type { Analysed } from "../settle.js";

function withoutSurprises({ operands }: Application, value: Value): Value {
  const blocks = blocksOf(value);
  if (blocks.every(({ block }) => block)) return value;
  if (operands.length === 1) return only(value, BLOCK);
  if (!operands.slice(1).every(({ token }) => isLiteralBranch(token))) return value;
  return joinAll([only(value, ~BLOCK), ...blocks.filter(({ block }) => block).map(ofRef)]);
}

/** The first operands of the assumed sites, as far as they count. */
export function assumptionsOfModule({ program, flow }: Analysed): Map<Application, Value> {
  const general = new Set(
    program.blocks.flatMap((block) => (block.isGeneral ? [block.statements, block.pairs] : [])),
  );
  // A general copy knows nothing of its names, so where the block itself runs, that has the say.
  const own = new Map<Application, Value>();
  for (const routine of program.routines.filter((each) => !general.has(each))) {
    walk(routine.body, (node) => {
      if (node.kind === "assume" && flow.values.has(node))
        own.set(node.site, join(own.get(node.site) ?? NOTHING, flow.valueOf(node)));
    });
  }
  return new Map(
    Array.from(flow.assumptions, ([site, value]) => [
      site,
      site.site?.choices ? value : withoutSurprises(site, own.get(site) ?? value),
    ]),
  );
}
