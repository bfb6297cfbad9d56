// A helper that is exported too should not pay for all that a caller might hand it. So its entry lets in
// only the kinds that the module's own calls give, and leaves the others to the general copy.
import { type Kinds, NONE } from "../../commands/kinds.js";
import type { BlockToken } from "../../parse/tokens.js";
import { walk } from "../ir/nodes.js";
import type { Node, Parameter, Routine } from "../ir/types.js";
import type { Analysed } from "../settle.js";
import type { ModulePlan } from "./root.js";

export type Entries = Map<BlockToken, Parameter[]>;

/** For each routine, the kinds that the module's other routines give it under each name. */
function kindsGiven({ program, flow }: Analysed): Map<Routine, Map<string, Kinds>> {
  const given = new Map<Routine, Map<string, Kinds>>();
  const copies = new Set(
    program.blocks.flatMap(({ isGeneral, statements }) => (isGeneral ? statements : [])),
  );
  const entryCalls = new Set<Node>();
  walk(program.root.body, (node) => void (node.kind === "entry" && entryCalls.add(node.operands[0])));
  for (const caller of program.routines.filter((routine) => !copies.has(routine))) {
    walk(caller.body, (node) => {
      const [, map] = node.operands;
      if (node.kind !== "call" || map.kind !== "map" || entryCalls.has(node)) return;
      // A recursion mostly hands on what it was given, which says nothing.
      for (const callee of flow.callOf(node)?.callees.filter((each) => each !== caller) ?? []) {
        const kinds = given.get(callee) ?? new Map<string, Kinds>();
        given.set(callee, kinds);
        map.keys.forEach((key, index) => {
          kinds.set(key, (kinds.get(key) ?? 0) | flow.valueOf(map.operands[index]).kinds);
        });
      }
    });
  }
  return given;
}

/** Undefined if no entry can be made narrower. */
export function usualEntries(analysed: Analysed, entries: ModulePlan["entries"]): Entries | undefined {
  const { lowering } = analysed;
  const given = kindsGiven(analysed);
  let isNarrower = false;
  const narrowed = (token: BlockToken, parameter: Parameter): Parameter => {
    const { name, source, isOptional } = parameter;
    const usual = given.get(lowering.blockFor(token, "block").statements as Routine)?.get(name) ?? 0;
    const kinds = parameter.kinds & (source === "caller" && isOptional ? usual | NONE : usual);
    if (source === "top level" || kinds === parameter.kinds || (kinds & ~NONE) === 0) return parameter;
    isNarrower = true;
    return { ...parameter, kinds };
  };
  const result: Entries = new Map(
    Array.from(entries, ([token, parameters]) => [token, parameters.map((each) => narrowed(token, each))]),
  );
  return isNarrower ? result : undefined;
}
